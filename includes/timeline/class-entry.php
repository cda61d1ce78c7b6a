<?php
/**
 * A draft, a staged removal, or a live block that has an end.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * One line in a list of a content's drafts and schedules.
 *
 * @internal
 */
final class Entry {
	public const DRAFT     = 'draft';
	public const STAGED    = 'staged';
	public const SCHEDULED = 'scheduled';
	public const ENDING    = 'ending';
	public const REMOVAL   = 'removal';

	public const LIVE_UNCHANGED = 'unchanged';
	public const LIVE_CHANGED   = 'changed';
	public const LIVE_GONE      = 'gone';

	/**
	 * Describes an entry.
	 *
	 * @param string      $reference    Twenty letters and digits that name it within its content.
	 * @param Block       $block        Its name, and its place in the opened content.
	 * @param Fields      $fields       Its dates, and what is wrong with them.
	 * @param bool        $inside_draft Whether a draft around it hides it whatever its own state.
	 * @param string|null $live_status  For a staged change, one of the `LIVE_` constants.
	 */
	public function __construct(
		public readonly string $reference,
		public readonly Block $block,
		public readonly Fields $fields,
		public readonly bool $inside_draft,
		public readonly ?string $live_status
	) {}

	/**
	 * Gives the state. A staged change with a date is scheduled; a draft whose schedule cannot run is not.
	 */
	public function state(): string {
		return match ( true ) {
			$this->fields->is_removal        => self::REMOVAL,
			! $this->fields->is_draft        => self::ENDING,
			null !== $this->fields->due_at() => self::SCHEDULED,
			null !== $this->fields->replaces => self::STAGED,
			default                          => self::DRAFT,
		};
	}
}
