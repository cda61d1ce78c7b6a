<?php
/**
 * The steps of the search benchmark: `php search.php SITE_FOLDER STEP COUNT [PHRASE]`. Each prints JSON.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Search;

use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use RuntimeException;
use WP_Query;

use function DraftBlocks\lazy;
use function DraftBlocks\load;

const WORDS = 'the of and to in is that for it as with was on be by at this have from or one had not but what all were when we there '
	. 'can an your which their said if do will each about how up out them then she many some so these would other into has more her '
	. 'two like him see time could no make than first been its who now people my made over did down only way find use may water long '
	. 'little very after words called just where most know';

/**
 * Adds posts of twenty paragraphs and 10 KB. One paragraph of each, at any place, is a draft.
 *
 * @param int $count How many.
 */
function seed_posts( int $count ): int {
	$words = explode( ' ', WORDS );
	$state = 1;
	$below = static function ( int $limit ) use ( &$state ): int {
		$state = $state * 48271 % 2147483647;

		return $state % $limit;
	};
	for ( $number = 0; $number < $count; $number++ ) {
		$draft  = $below( 20 );
		$blocks = array();
		for ( $index = 0; $index < 20; $index++ ) {
			$text     = implode( ' ', array_map( static fn (): string => $words[ $below( count( $words ) ) ], range( 1, 98 ) ) );
			$blocks[] = get_comment_delimited_block_content(
				'core/paragraph',
				$index === $draft ? array( 'isBlockDraft' => true ) : array(),
				"\n<p>$text</p>\n"
			);
		}
		Storage\execute(
			'INSERT INTO %i (post_content, post_title, post_date, post_excerpt, to_ping, pinged, '
				. "post_content_filtered) VALUES (%s, %s, %s, '', '', '', '')",
			Storage\database()->posts,
			Storage\seal( implode( "\n\n", $blocks ) ),
			"Post $number",
			gmdate( 'Y-m-d H:i:s', 1600000000 + $number * HOUR_IN_SECONDS )
		);
	}

	return $count;
}

/**
 * Reads the CPU time of this process and the database together, in milliseconds. Only Linux tells the database's.
 */
function cpu_time(): float {
	static $database = null;
	// phpcs:disable WordPress.WP.AlternativeFunctions -- Local files.
	$database ??= (int) file_get_contents( Storage\select_column( 'SELECT @@pid_file' )[0] );
	$threads    = array_map(
		static fn ( string $file ): int => (int) file_get_contents( $file ),
		array_filter( (array) glob( "/proc/$database/task/*/schedstat" ) )
	);
	// phpcs:enable
	$usage = getrusage();

	return array_sum( $threads ) / 1e6 + ( $usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec'] ) * 1e3 + (
		$usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec']
	) / 1e3;
}

/**
 * Searches once, with empty caches of posts.
 *
 * @param string $phrase  What to search for.
 * @param bool   $is_ours Whether the plugin corrects the search.
 * @return array{elapsed: float, cpu: float, memory: int}
 * @throws RuntimeException When nothing is found.
 */
function search_once( string $phrase, bool $is_ours ): array {
	remove_filter( 'query', array( Rendering\Search::class, 'correct' ), 1 );
	( $is_ours ? 'add_filter' : 'remove_filter' )( 'post_search_columns', lazy( 'Rendering\watch_search' ), 10, 3 );
	array_map( 'wp_cache_flush_group', array( 'posts', 'post-queries', 'post_meta', 'term-queries', 'category_relationships' ) );
	if ( function_exists( 'memory_reset_peak_usage' ) ) {
		memory_reset_peak_usage();
	}

	list( $memory, $cpu, $start ) = array( memory_get_usage(), cpu_time(), hrtime( true ) );
	if ( ( new WP_Query( array( 's' => $phrase ) ) )->found_posts < 1000 ) {
		throw new RuntimeException( 'The search found too few posts.' );
	}

	return array(
		'elapsed' => ( hrtime( true ) - $start ) / 1e6,
		'cpu'     => cpu_time() - $cpu,
		'memory'  => memory_get_peak_usage() - $memory,
	);
}

/**
 * Searches with the plugin and without, in alternating order. The first round fills the caches, and is dropped.
 *
 * @param int    $rounds How many rounds to keep.
 * @param string $phrase What to search for.
 * @return list<array<string, mixed>>
 */
function compare_searches( int $rounds, string $phrase ): array {
	$pairs = array();
	for ( $round = 0; $round <= $rounds; $round++ ) {
		foreach ( 0 === $round % 2 ? array( 'ours', 'base' ) : array( 'base', 'ours' ) as $side ) {
			$pairs[ $round ][ $side ] = search_once( $phrase, 'ours' === $side );
		}
	}

	return array_slice( $pairs, 1 );
}

$_SERVER['HTTP_HOST'] = 'example.org';
require $argv[1] . '/wp-load.php';
load( 'storage' );

echo wp_json_encode( 'seed' === $argv[2] ? seed_posts( (int) $argv[3] ) : compare_searches( (int) $argv[3], $argv[4] ) );
