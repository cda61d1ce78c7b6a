<?php
/**
 * Tells whether any release needs attention. This is all of the feature that a visitor loads until one does.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use function DraftBlocks\load;

// The earliest time at which a release starts, ends or has work left. It is autoloaded, and absent when there is none.
const DUE_OPTION = 'draft_blocks_releases_due';

/**
 * Starts and ends the releases that are due, before the request reads any content.
 *
 * @internal
 */
function catch_up(): void {
	if ( ( wp_load_alloptions()[ DUE_OPTION ] ?? PHP_INT_MAX ) <= time() && ! wp_installing() && ! defined( 'WP_CLI' ) ) {
		load( 'releases' );
		run_for_visitor();
	}
}
