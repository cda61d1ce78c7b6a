<?php
/**
 * Makes scheduled posts on the benchmark's site, and times running one. See schedules.ts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Sources;
use DraftBlocks\Storage;

use function DraftBlocks\Bench\timed;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
\DraftBlocks\load( 'sources' );
remove_all_actions( 'shutdown' );

/**
 * Stores a post with a staged change, and queues it.
 *
 * @param int $time When the change is due.
 * @return int The post.
 */
function add_post( int $time ): int {
	$date = Content\write_date( $time );
	$text = '<!-- wp:paragraph {"metadata":{"draftBlocks":{"id":"a"}}} --><p>Stale</p><!-- /wp:paragraph -->'
		. '<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"draftBlocks":{"replaces":"a",'
		. "\"publishAt\":\"$date\"}}} --><p>Fresh</p><!-- /wp:paragraph -->";
	$db   = Storage\database();
	$db->insert(
		$db->posts,
		array(
			'post_content' => Storage\seal( $text ),
			'post_name'    => uniqid( 'post-' ),
			'post_date'    => '2020-01-01 00:00:00',
			'post_type'    => 'post',
		)
	);
	$id = $db->insert_id;
	Sources\follow_content( Storage\Source::post( $id ) );

	return $id;
}

/**
 * Times the run of one post that has come due.
 *
 * @return array{elapsed: float, cpu: float}
 */
function time_one_run(): array {
	add_post( time() - 1 );
	wp_cache_flush();

	return timed( static fn (): int => Queue\run_worker( INF ) );
}

$count = (int) $argv[3];
echo wp_json_encode(
	array_map(
		match ( $argv[2] ) {
			'due'     => static fn (): string => (string) get_permalink( add_post( time() - 30 ) ),
			'waiting' => static fn ( int $number ): int => add_post( time() + DAY_IN_SECONDS + $number ),
			'run'     => time_one_run( ... ),
		},
		range( 1, $count )
	)
);
