<?php
/**
 * One thing that a person asks the server to do.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * What is to be done to which entry.
 *
 * @internal
 */
final class Request {
	// What rescheduling can change.
	public const FIELDS = array( ...Fields::DATES, 'release' );

	/**
	 * Describes a request.
	 *
	 * @param string               $action `Change::PUBLISHED`, `Change::DISCARDED` or `Change::RESCHEDULED`.
	 * @param string               $target Names the entry: its reference within a source, or its id on the site.
	 * @param array<string, mixed> $fields For rescheduling, any of `FIELDS`. A date is ISO 8601 with a zone. Null removes one; one left out stays.
	 */
	public function __construct(
		public readonly string $action,
		public readonly string $target,
		public readonly array $fields = array()
	) {}

	/**
	 * Gives the same request under another name for its entry.
	 *
	 * @param string $target The name.
	 */
	public function with_target( string $target ): self {
		return new self( $this->action, $target, $this->fields );
	}
}
