<?php
/**
 * Long work, with a progress bar.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_CLI\Utils;

defined( 'ABSPATH' ) || exit;

/**
 * Runs batches to their end, with a progress bar and flat memory.
 *
 * @internal
 *
 * @param string                    $label What is being done.
 * @param int                       $total The highest position.
 * @param callable(int): (int|null) $step  Gets a position, from 0, and gives the next; null at the end.
 */
function with_progress( string $label, int $total, callable $step ): void {
	/**
	 * In a pipe it is a stand-in with the same methods.
	 *
	 * @var \cli\progress\Bar $bar
	 */
	$bar = Utils\make_progress_bar( $label, max( 1, $total ) );
	for ( $position = 0; null !== $position; $position = $next ) {
		$next = $step( $position );
		$bar->tick( max( 0, ( $next ?? $total ) - $position ) );
		Storage\limit_memory();
	}
	$bar->finish();
}

/**
 * Visits every source that may hold drafts or schedules, revisions included.
 *
 * @internal
 *
 * @param string                 $label What is being done.
 * @param callable(Source): void $visit The work for one.
 */
function for_each_source( string $label, callable $visit ): void {
	$work = static function ( array $sources ) use ( $visit ): void {
		// A search-and-replace writes past a persistent cache.
		wp_cache_delete_multiple( array_column( $sources, 'id' ), 'posts' );
		array_map( $visit, $sources );
	};
	$step = static function ( int $position ) use ( $work ): ?int {
		$next = Storage\run_batches( $position, 0, $work );

		return Storage\BATCHES_DONE === $next ? null : $next;
	};

	Storage\forget_option( 'widget_block' );
	with_progress( $label, Storage\last_position(), $step );
}
