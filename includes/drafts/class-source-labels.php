<?php
/**
 * What a list says about a source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage\Source;

defined( 'ABSPATH' ) || exit;

/**
 * Worked out once for all its entries, so that a long list need not keep their posts in memory.
 *
 * @internal
 */
final class Source_Labels {
	/**
	 * From `source_title()`.
	 *
	 * @var string
	 */
	public readonly string $title;

	/**
	 * From `preview_url()`.
	 *
	 * @var string|null
	 */
	public readonly ?string $preview_url;

	/**
	 * From `edit_url()`.
	 *
	 * @var string|null
	 */
	public readonly ?string $edit_url;

	/**
	 * Describes a source for the current user.
	 *
	 * @param Source $source Any source.
	 */
	public function __construct( public readonly Source $source ) {
		$this->title       = source_title( $source );
		$this->preview_url = preview_url( $source );
		$this->edit_url    = edit_url( $source );
	}
}
