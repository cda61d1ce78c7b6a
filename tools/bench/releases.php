<?php
/**
 * One step of releases.ts or changes.ts. It prints its result as JSON.
 *
 * Usage: php releases.php FOLDER seed PAGES | menu list|link | remember | rewind | launch ID ADDRESS | publish ID | revert ID
 * | changes ID | stage ID
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use RuntimeException;
use WP_Navigation_Fallback;
use WP_REST_Request;
use WP_Theme_JSON_Resolver;

use function DraftBlocks\Bench\sections;
use function DraftBlocks\Bench\timed;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
require __DIR__ . '/sections.php';
\DraftBlocks\load( 'releases' );
remove_all_actions( 'shutdown' );
wp_set_current_user( 1 );

/**
 * Makes a release that changes a paragraph in each of some pages of two sections, and adds a line to the header.
 *
 * @param int $count How many pages.
 * @return array{id: string, link: string}
 */
function seed( int $count ): array {
	$id     = Releases\create_release( array( 'name' => "$count pages" ) )->id;
	$block  = static fn ( string $text, array $attributes = array() ): string
		=> get_comment_delimited_block_content( 'core/paragraph', $attributes, "<p>$text</p>" ) . "\n\n";
	$member = static fn ( array $fields ): array
		=> array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => $fields + array( 'release' => $id ) ) );
	$text   = sections( 2 )
		. $block( 'Stale', array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'a' ) ) ) )
		. $block( 'Fresh', $member( array( 'replaces' => 'a' ) ) );

	$db = Storage\database();
	$db->query( 'START TRANSACTION' );
	for ( $number = 0; $number < $count; $number++ ) {
		$db->insert(
			$db->posts,
			array(
				'post_content' => Storage\seal( $text ),
				'post_name'    => "page-$count-$number",
				'post_title'   => "Page $number",
				'post_date'    => '2020-01-01 00:00:00',
				'post_type'    => 'page',
				'post_author'  => 1,
			)
		);
		$last = $db->insert_id;
		Drafts\index_source( Storage\Source::post( $last ) );
	}
	$link = (string) get_permalink( $last ?? 0 );
	$db->query( 'COMMIT' );

	$header = get_block_template( get_stylesheet() . '//header', 'wp_template_part' );
	wp_insert_post(
		array(
			'ID'           => (int) $header?->wp_id,
			'post_type'    => 'wp_template_part',
			'post_name'    => 'header',
			'post_title'   => 'Header',
			'post_status'  => 'publish',
			'post_content' => wp_slash( $header?->content . $block( 'Banner', $member( array() ) ) ),
			'tax_input'    => array( 'wp_theme' => array( get_stylesheet() ) ),
		)
	);

	return compact( 'id', 'link' );
}

/**
 * Stages a title for each of a release's pages, a tagline and a colour, one request each, and measures that.
 *
 * @param string $id The release's id.
 * @return array{elapsed: float, cpu: float}
 */
function stage( string $id ): array {
	$requests = array( '/wp/v2/settings' => array( 'description' => 'Hurry' ) );
	$styles   = rest_get_route_for_post( WP_Theme_JSON_Resolver::get_user_global_styles_post_id() );

	$requests[ $styles ]['styles']['color']['text'] = '#d00000';
	foreach ( Releases\post_ids( array_keys( Releases\count_marks( $id ) ) ) as $post ) {
		$requests += 'page' === get_post_type( $post ) ? array( "/wp/v2/pages/$post" => array( 'title' => "Sale $post" ) ) : array();
	}
	$stage = static fn ( string $route, array $values ): mixed => Releases\stage_values( $id, $route, $values );

	return timed( static fn () => array_map( $stage, array_keys( $requests ), $requests ) );
}

/**
 * Fills the header's menu.
 *
 * @param string $kind `list` for the theme's own Page List, or `link` for one link.
 */
function set_menu( string $kind ): int {
	return wp_update_post(
		array(
			'ID'           => WP_Navigation_Fallback::get_fallback()->ID ?? 0,
			'post_content' => 'list' === $kind ? '<!-- wp:page-list /-->' : '<!-- wp:navigation-link {"label":"Home","url":"/"} /-->',
		)
	);
}

/**
 * Copies the options, where releases and the queue are stored.
 */
function remember(): int {
	return Storage\execute( 'CREATE OR REPLACE TABLE remembered SELECT * FROM %i', Storage\database()->options );
}

/**
 * Puts them back, which undoes a start that no worker has written.
 */
function rewind_options(): int {
	return Storage\execute( 'REPLACE INTO %i SELECT * FROM remembered', Storage\database()->options );
}

/**
 * Lets a release start by its date, sends one visitor, and waits until the worker has written its last page.
 *
 * @param string $id      The release's id.
 * @param string $address The page that is visited.
 * @return float The seconds since the start.
 * @throws RuntimeException If that takes a minute.
 */
function launch( string $id, string $address ): float {
	$start = time() + 5;
	Releases\edit_release( $id, array( 'publishAt' => gmdate( 'c', $start ) ) );
	time_sleep_until( $start );
	wp_remote_get( $address, array( 'timeout' => 60 ) );

	while ( microtime( true ) < $start + 60 ) {
		$release = Release::find( $id );
		if ( Release::LIVE === $release?->status && null === $release->job ) {
			return microtime( true ) - $start;
		}
		usleep( 50000 );
	}
	throw new RuntimeException( 'The worker did not finish.' );
}

/**
 * Publishes or reverts a release to its last page, and measures that.
 *
 * @param string $action `publish` or `revert`.
 * @param string $id     The release's id.
 * @return array{elapsed: float, cpu: float, memory: int}
 * @throws RuntimeException If it does not finish.
 */
function run( string $action, string $id ): array {
	$change = 'publish' === $action ? Releases\publish_release( ... ) : Releases\revert_release( ... );
	// With the worker's lock, so that the workers that visitors wake leave every page to this process.
	$time  = timed( static fn () => Storage\unless_locked( 'worker', 60, static fn () => $change( $id, false, INF ) ) );
	$after = Release::find( $id );
	if ( null === $after || null !== $after->job || ( 'publish' === $action ? Release::LIVE : Release::REVERTED ) !== $after->status ) {
		throw new RuntimeException( (string) wp_json_encode( $after ) );
	}

	return $time + array( 'memory' => memory_get_peak_usage() );
}

/**
 * Times the second page of a release's changes. The first has loaded the code and the theme's settings.
 *
 * @param string $id The release's id.
 * @return array{elapsed: float, cpu: float}
 */
function time_changes( string $id ): array {
	$list = static function ( int $page ) use ( $id ): void {
		$request = new WP_REST_Request( 'GET', "/draft-blocks/v1/releases/$id/changes" );
		$request->set_param( 'page', $page );
		if ( 50 !== count( (array) rest_do_request( $request )->get_data() ) ) {
			throw new RuntimeException( 'The page is not full.' );
		}
	};
	$list( 1 );

	return timed( static fn () => $list( 2 ) );
}

echo wp_json_encode(
	match ( $argv[2] ) {
		'seed'     => seed( (int) $argv[3] ),
		'stage'    => stage( $argv[3] ),
		'menu'     => set_menu( $argv[3] ),
		'remember' => remember(),
		'rewind'   => rewind_options(),
		'launch'   => launch( $argv[3], $argv[4] ),
		'changes'  => time_changes( $argv[3] ),
		default    => run( $argv[2], $argv[3] ),
	}
);
