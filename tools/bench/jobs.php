<?php
/**
 * One step of jobs.ts. It prints its result as JSON.
 *
 * Usage: php jobs.php FOLDER seed POSTS SECTIONS | change ACTION SECTIONS checks|none ROUNDS
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use DraftBlocks\Settings;
use RuntimeException;
use WP_REST_Request;

const CHECKS = array(
	'draft-blocks/image-alt',
	'draft-blocks/empty-elements',
	'draft-blocks/heading-levels',
	'draft-blocks/draft-anchors',
);

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
require __DIR__ . '/sections.php';
require __DIR__ . '/many-posts.php';
\DraftBlocks\load( 'releases' );
wp_set_current_user( 1 );

/**
 * Makes a request to one of the plugin's routes.
 *
 * @param string       $method The HTTP method.
 * @param string       $path   What follows the namespace.
 * @param array<mixed> $params Its parameters.
 * @return array<mixed> The answer.
 * @throws RuntimeException If it fails, or a part of it does.
 */
function ask( string $method, string $path, array $params ): array {
	$request = new WP_REST_Request( $method, "/draft-blocks/v1$path" );
	$request->set_query_params( $params );
	$response = rest_do_request( $request );
	$answer   = (array) $response->get_data();
	if ( $response->is_error() || array() !== array_filter( array_column( $answer, 'error' ) ) ) {
		throw new RuntimeException( (string) wp_json_encode( $answer ) );
	}

	return $answer;
}

/**
 * Gives the site other posts, and indexes them. Every fifth section is a draft, and each post has one member of a release.
 *
 * @param int $posts    How many.
 * @param int $sections How long each is.
 * @return string The release's id.
 */
function seed_posts( int $posts, int $sections ): string {
	$release = ask( 'POST', '/releases', array( 'name' => 'Sale' ) )['id'];
	$member  = array( 'metadata' => array( 'draftBlocks' => compact( 'release' ) ) );
	$member  = as_draft( get_comment_delimited_block_content( 'core/paragraph', $member, '<p>Half price</p>' ) );
	replace_posts( $posts, sections( $sections, 'sections' ) . "\n\n$member" );

	return $release;
}

/**
 * Times one batch that changes every draft of a new post, which has one in each section.
 *
 * @param string $action   `publish`, `discard` or `reschedule`.
 * @param int    $sections How long the post is.
 * @return array{elapsed: float, cpu: float}
 */
function time_change( string $action, int $sections ): array {
	$post    = wp_insert_post(
		array(
			'post_status'  => 'publish',
			'post_content' => wp_slash( sections( $sections, 'paragraphs' ) ),
		)
	);
	$ids     = array_column( ask( 'GET', '/drafts', compact( 'post' ) + array( 'per_page' => 100 ) ), 'id' );
	$fields  = compact( 'action' ) + ( 'reschedule' === $action ? array( 'publishAt' => '2090-01-01T00:00:00Z' ) : array() );
	$changes = array_map( static fn ( string $id ): array => compact( 'id' ) + $fields, $ids );

	return timed( static fn (): array => ask( 'POST', '/drafts/batch', array( 'changes' => $changes ) ) );
}

if ( 'seed' === $argv[2] ) {
	echo wp_json_encode( seed_posts( (int) $argv[3], (int) $argv[4] ) );
} else {
	$levels = array_fill_keys( 'checks' === $argv[5] ? CHECKS : array(), 'required' );
	update_option( Settings\OPTION, array( 'levels' => array( 'post' => $levels ) ) );
	$round = static fn (): array => time_change( $argv[3], (int) $argv[4] );
	// The first round fills PHP's caches.
	echo wp_json_encode( array_slice( array_map( $round, range( 0, (int) $argv[6] ) ), 1 ) );
}
