<?php
/**
 * Runs first in each request to the benchmark's site. It leaves the plugin out when a cookie says so, and appends what
 * the request cost to the response when the header `X-Bench` names a task.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use DraftBlocks\Storage;

// PHP's default. Test sites look at every file's date in every request, which no live site does.
ini_set( 'opcache.revalidate_freq', '2' ); // phpcs:ignore WordPress.PHP.IniSet.Risky

// Each save then finds as many revisions as the one before.
define( 'WP_POST_REVISIONS', 3 );

require_once $_SERVER['DOCUMENT_ROOT'] . '/wp-includes/plugin.php';

add_filter(
	'option_active_plugins',
	static fn ( array $plugins ): array => match ( $_COOKIE['bench_plugin'] ?? '' ) {
		'off'   => array(),
		'empty' => array( 'empty.php' ),
		default => $plugins,
	}
);

// Moves the plugin's clock for one visitor. The worker that such a visitor wakes finds nothing due.
if ( isset( $_COOKIE['bench_seconds_ahead'] ) ) {
	add_filter( 'draft_blocks_now', static fn ( float $time ): float => $time + (int) $_COOKIE['bench_seconds_ahead'] );
}

/**
 * Reads the clock and this process's CPU time, in milliseconds.
 *
 * @return array{elapsed: float, cpu: float}
 */
function clocks(): array {
	$usage = getrusage();

	return array(
		'elapsed' => hrtime( true ) / 1e6,
		'cpu'     => ( $usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec'] ) * 1e3 + (
			$usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec']
		) / 1e3,
	);
}

/**
 * Times some work, in milliseconds.
 *
 * @param callable(): mixed $work The work.
 * @return array{elapsed: float, cpu: float}
 */
function timed( callable $work ): array {
	$before = clocks();
	$work();
	$after = clocks();

	return array(
		'elapsed' => $after['elapsed'] - $before['elapsed'],
		'cpu'     => $after['cpu'] - $before['cpu'],
	);
}

/**
 * Starts to measure.
 *
 * @return callable(): void Prints the cost since then, on a line of its own.
 */
function start(): callable {
	if ( function_exists( 'memory_reset_peak_usage' ) ) {
		memory_reset_peak_usage();
	}
	$memory = memory_get_usage();
	$before = clocks();

	return static function () use ( $before, $memory ): void {
		$after = clocks();
		$cost  = array(
			'elapsed' => $after['elapsed'] - $before['elapsed'],
			'cpu'     => $after['cpu'] - $before['cpu'],
			'memory'  => memory_get_peak_usage() - $memory,
			'queries' => get_num_queries(),
			'files'   => array_values( preg_filter( '~^.*/plugins/draft-blocks/~', '', get_included_files() ) ),
		);
		echo "\n", wp_json_encode( $cost );
	};
}

/**
 * Measures one task on the post that was asked for, in place of showing it.
 *
 * @param string $task `update` or `seal`. Both work on the request's body.
 */
function run_task( string $task ): never {
	$content = (string) file_get_contents( 'php://input' );
	$run     = match ( $task ) {
		'update' => static fn (): int => wp_update_post(
			array(
				'ID'           => get_queried_object_id(),
				// As from a form, so that required checks run.
				'user_ID'      => get_current_user_id(),
				'post_content' => wp_slash( $content ),
			)
		),
		'seal'   => static fn (): string => Storage\open( Storage\seal( $content ) ) === $content ? 'same' : 'different',
	};
	if ( 'seal' === $task ) {
		\DraftBlocks\load( 'storage' );
	}

	$finish = start();
	$result = $run();
	ob_start();
	$finish();
	exit( $result . ob_get_clean() );
}

( static function ( ?string $task ): void {
	if ( 'request' === $task ) {
		// Registered during shutdown, so that it follows WordPress's own.
		register_shutdown_function( 'register_shutdown_function', start() );
	} elseif ( null !== $task ) {
		add_action( 'template_redirect', static fn () => run_task( $task ) );
	}
} )( $_SERVER['HTTP_X_BENCH'] ?? null );
