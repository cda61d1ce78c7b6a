<?php
/**
 * One step of overview.ts. It prints its result as JSON.
 *
 * Usage: php overview.php FOLDER seed POSTS | rebuild | list ROUNDS
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use RuntimeException;
use WP_REST_Request;

const AUTHORS  = 20;
const VARIANTS = 50;

$_SERVER['HTTP_HOST']   = 'example.org';
$_SERVER['REQUEST_URI'] = '/';
require $argv[1] . '/wp-load.php';
\DraftBlocks\load( 'overview' );

/**
 * Writes a paragraph of ordinary length.
 *
 * @param string       $word       Its first word.
 * @param array<mixed> $attributes Its attributes.
 */
function paragraph( string $word, array $attributes = array() ): string {
	return get_comment_delimited_block_content(
		'core/paragraph',
		$attributes,
		"<p>$word " . str_repeat( 'and a few more words ', 8 ) . '</p>'
	)
		. "\n\n";
}

/**
 * Adds published posts of six paragraphs, by 20 authors, up to a total. Every tenth also has two drafts and a schedule.
 *
 * @param int $total How many there are afterwards.
 */
function seed( int $total ): int {
	global $wpdb;
	for ( $n = count_users()['total_users']; $n <= AUTHORS; $n++ ) {
		( new \WP_User( wp_create_user( "author$n", wp_generate_password() ) ) )->set_role( 'author' );
	}
	$wpdb->query( 'CREATE TEMPORARY TABLE variants (n int PRIMARY KEY, live text, drafts text)' );
	for ( $n = 0; $n < VARIANTS; $n++ ) {
		$draft  = array( 'isBlockDraft' => true );
		$later  = $draft + array(
			'metadata' => array( 'draftBlocks' => array( 'publishAt' => gmdate( 'c', time() + ( $n + 1 ) * WEEK_IN_SECONDS ) ) ),
		);
		$live   = str_repeat( paragraph( "topic{$n}x" ), 6 );
		$drafts = Storage\seal( paragraph( "topic{$n}x", $draft ) . paragraph( 'second', $draft ) . paragraph( 'third', $later ) );
		$wpdb->insert( 'variants', compact( 'n', 'live', 'drafts' ) );
	}

	$first = 1 + (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type = 'post'" );
	$date  = "'2020-01-01' + INTERVAL seq MINUTE";
	$wpdb->query(
		"INSERT INTO $wpdb->posts (post_author, post_date, post_date_gmt, post_modified, post_modified_gmt, post_title, post_name,
			post_content, post_excerpt, to_ping, pinged, post_content_filtered)
		SELECT 2 + seq DIV 10 % " . AUTHORS . ", $date, $date, $date, $date, CONCAT('Post ', seq), CONCAT('post-', seq),
			CONCAT(live, IF(seq % 10, '', drafts)), '', '', '', ''
		FROM seq_{$first}_to_$total JOIN variants ON n = seq DIV 10 % " . VARIANTS . ' ORDER BY seq'
	);
	$wpdb->query( "ANALYZE TABLE $wpdb->posts" );

	return (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type = 'post'" );
}

/**
 * Rebuilds the index, and notes the most memory in use after any batch, and the process's peak.
 *
 * @return array<string, float|int>
 */
function rebuild(): array {
	global $wpdb;
	$start = microtime( true );
	$base  = memory_get_usage();
	$held  = 0;
	Drafts\start_rebuild();
	do {
		$complete = Drafts\continue_rebuild()['complete'];
		$held     = max( $held, memory_get_usage() - $base );
	} while ( ! $complete );
	$seconds = microtime( true ) - $start;
	$rows    = (int) $wpdb->get_var( 'SELECT COUNT(*) FROM ' . Drafts\table() );

	return compact( 'seconds', 'held', 'rows' ) + array( 'peak' => memory_get_peak_usage() );
}

/**
 * Times a REST request from cold caches, without the start-up that both sides would share.
 *
 * @param string       $method The HTTP method.
 * @param string       $route  The route.
 * @param array<mixed> $params Its parameters.
 * @throws RuntimeException If it fails or finds nothing.
 */
function time_request( string $method, string $route, array $params ): float {
	$request = new WP_REST_Request( $method, $route );
	$request->set_query_params( $params );
	wp_cache_flush();
	wp_load_alloptions();

	$start    = hrtime( true );
	$response = rest_do_request( $request );
	$json     = wp_json_encode( rest_get_server()->response_to_data( $response, false ) );
	$time     = ( hrtime( true ) - $start ) / 1e6;

	return 200 === $response->get_status() && '[]' !== $json ? $time : throw new RuntimeException( "$route: $json" );
}

/**
 * Times two things in alternating order, after a round that warms both up.
 *
 * @param int               $rounds How often.
 * @param callable(): float $ours   Gives milliseconds.
 * @param callable(): float $base   Gives milliseconds.
 * @return list<array{ours: float, base: float}>
 */
function alternate( int $rounds, callable $ours, callable $base ): array {
	$sides = compact( 'ours', 'base' );
	$run   = static fn ( int $round ): array => array_map( 'call_user_func', $round % 2 ? array_reverse( $sides ) : $sides );

	return array_slice( array_map( $run, range( 0, $rounds ) ), 1 );
}

/**
 * Compares pages of the list with core's pages of posts.
 *
 * @param int $rounds How often.
 * @return array<string, list<array{ours: float, base: float}>>
 */
function compare_lists( int $rounds ): array {
	$results = array();
	foreach ( array( 'administrator', 'author' ) as $index => $role ) {
		wp_set_current_user( $index + 1 );
		$last  = (int) rest_do_request( '/draft-blocks/v1/drafts' )->get_headers()['X-WP-TotalPages'];
		$cases = array(
			'first page'     => array( array(), array() ),
			'last page'      => array( array( 'page' => $last ), array() ),
			'100 to a page'  => array( array( 'per_page' => 100 ), array( 'per_page' => 100 ) ),
			'one state'      => array( array( 'state' => 'scheduled' ), array() ),
			'one block type' => array( array( 'type' => 'core/paragraph' ), array() ),
			'by schedule'    => array( array( 'orderby' => 'due' ), array() ),
			'by title'       => array( array( 'orderby' => 'title' ), array( 'orderby' => 'title' ) ),
			'search'         => array( array( 'search' => 'topic0x' ), array( 'search' => 'topic0x' ) ),
		);
		foreach ( $cases as $name => list( $ours, $base ) ) {
			$results[ "$role, $name" ] = alternate(
				$rounds,
				static fn () => time_request( 'GET', '/draft-blocks/v1/drafts', $ours ),
				static fn () => time_request( 'GET', '/wp/v2/posts', $base )
			);
		}
	}

	return $results;
}

echo wp_json_encode(
	match ( $argv[2] ) {
		'seed'    => seed( (int) $argv[3] ),
		'rebuild' => rebuild(),
		'list'    => compare_lists( (int) $argv[3] ),
	}
);
