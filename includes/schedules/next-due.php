<?php
/**
 * Tells whether any schedule is due. This is all of the feature that a visitor loads until one is.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use function DraftBlocks\load;

// The earliest time on the agenda, or `never`. It is autoloaded, so a request learns for free that nothing is due.
const NEXT_OPTION = 'draft_blocks_next_due';

/**
 * Reads the earliest time on the agenda, with no query: `get_option()` would make one for a missing option.
 *
 * @internal
 */
function next_due(): ?int {
	$next = wp_load_alloptions()[ NEXT_OPTION ] ?? null;

	return is_numeric( $next ) ? (int) $next : null;
}

/**
 * Runs what is due before the request reads any content. When nothing is due, this costs one array look-up.
 *
 * @internal
 */
function catch_up(): void {
	// WP-CLI changes nothing unasked, or a dry run would have nothing to show.
	if ( ( next_due() ?? PHP_INT_MAX ) <= time() && ! wp_installing() && ! defined( 'WP_CLI' ) ) {
		load( 'schedules' );
		run_for_visitor();
	}
}
