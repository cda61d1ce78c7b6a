<?php
/**
 * One step of growth.ts. It prints its result as JSON.
 *
 * Usage: php growth.php FOLDER members|posts|releases|links COUNT ROUNDS
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Growth;

use DraftBlocks\Preview\Share_Link;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use RuntimeException;
use WP_REST_Request;

use function DraftBlocks\Bench\timed;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
\DraftBlocks\load( 'preview' );
remove_all_actions( 'shutdown' );
wp_set_current_user( 1 );

/**
 * Makes a request to the releases' routes.
 *
 * @param string       $method The HTTP method.
 * @param string       $path   What follows `/releases`.
 * @param array<mixed> $params Its parameters.
 * @return array<mixed> The answer.
 * @throws RuntimeException If it fails.
 */
function send( string $method, string $path, array $params = array() ): array {
	$request = new WP_REST_Request( $method, "/draft-blocks/v1/releases$path" );
	$request->set_query_params( $params );
	$response = rest_do_request( $request );

	return $response->is_error() ? throw new RuntimeException( (string) wp_json_encode( $response ) ) : (array) $response->get_data();
}

/**
 * Makes a release, and a page in which it changes some paragraphs.
 *
 * @param int $count How many paragraphs.
 * @return string The release's id.
 */
function add_release( int $count ): string {
	$release = send( 'POST', '', array( 'name' => 'Sale' ) )['id'];
	$content = '';
	for ( $number = 0; $number < $count; $number++ ) {
		$content .= <<<HTML
			<!-- wp:paragraph {"metadata":{"draftBlocks":{"id":"a$number"}}} --><p>Stale $number</p><!-- /wp:paragraph -->
			<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"draftBlocks":{"replaces":"a$number","release":"$release"}}} -->
			<p>Fresh $number</p><!-- /wp:paragraph -->
			HTML;
	}
	add_page( 'publish', "Page of $release", $content );

	return $release;
}

/**
 * Makes a page.
 *
 * @param string $status  Its status.
 * @param string $title   Its title.
 * @param string $content Its content.
 */
function add_page( string $status, string $title, string $content ): int {
	return wp_insert_post(
		array(
			'post_type'    => 'page',
			'post_status'  => $status,
			'post_title'   => $title,
			'post_content' => wp_slash( $content ),
		)
	);
}

/**
 * Times dating, publishing and reverting a release.
 *
 * @param string $id The release's id.
 * @return array{elapsed: float, cpu: float}
 */
function time_life( string $id ): array {
	$live = static function () use ( $id ): void {
		send( 'PATCH', "/$id", array( 'publishAt' => '2090-01-01T00:00:00Z' ) );
		foreach ( array( Releases\publish_release( $id, false, INF ), Releases\revert_release( $id, false, INF ) ) as $release ) {
			if ( is_wp_error( $release ) || null !== $release->job ) {
				throw new RuntimeException( (string) wp_json_encode( $release ) );
			}
		}
	};

	return timed( $live );
}

/**
 * Does that for a release of whole posts with one title.
 *
 * @param int $count How many posts.
 * @return array{elapsed: float, cpu: float}
 */
function time_whole_posts( int $count ): array {
	$title = uniqid( 'Offer ' );
	$posts = array_map( static fn (): int => add_page( 'draft', $title, 'Half price' ), range( 1, $count ) );

	return time_life( send( 'POST', '', array( 'name' => $title ) + compact( 'posts' ) )['id'] );
}

/**
 * Times a list of all releases, each with a page.
 *
 * @param int $count How many there are.
 * @return array{elapsed: float, cpu: float}
 */
function time_list( int $count ): array {
	for ( $number = Release::count(); $number < $count; $number++ ) {
		add_release( 1 );
	}
	wp_cache_flush();

	return timed( static fn (): array => send( 'GET', '' ) );
}

/**
 * Times a visit by a share link.
 *
 * @param int $count How many links the site has.
 * @return array{elapsed: float, cpu: float}
 * @throws RuntimeException If the link does not show the release.
 */
function time_link( int $count ): array {
	$release = Release::find( add_release( 1 ) ) ?? throw new RuntimeException( 'There is no release.' );
	$stored  = count( Storage\select_options( Storage\name_starts_with( Share_Link::PREFIX ) ) );
	for ( ; $stored < $count; $stored++ ) {
		Share_Link::create( $release );
	}

	$address = home_url( "/page-of-$release->id/?draft-blocks-share=" . Share_Link::create( $release )[1] );
	$options = array(
		'timeout' => 60,
		'headers' => array( 'X-Bench' => 'request' ),
	);
	$page    = wp_remote_retrieve_body( wp_remote_get( $address, $options ) );
	if ( ! str_contains( $page, 'Fresh 0' ) ) {
		throw new RuntimeException( 'The link does not show the release.' );
	}

	// probe.php has put the cost on the last line.
	return json_decode( (string) strrchr( $page, "\n" ), true );
}

$count = (int) $argv[3];
$round = match ( $argv[2] ) {
	'members'  => static fn (): array => time_life( add_release( $count ) ),
	'posts'    => static fn (): array => time_whole_posts( $count ),
	'releases' => static fn (): array => time_list( $count ),
	'links'    => static fn (): array => time_link( $count ),
};
// The first round fills PHP's caches.
echo wp_json_encode( array_slice( array_map( $round, range( 0, (int) $argv[4] ) ), 1 ) );
