<?php
/**
 * One step of releases.ts. It prints its result as JSON.
 *
 * Usage: php releases.php FOLDER seed PAGES | publish ID | revert ID
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use RuntimeException;

use function DraftBlocks\Bench\clocks;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
\DraftBlocks\load( 'releases' );
remove_all_actions( 'shutdown' );
wp_set_current_user( 1 );

/**
 * Makes a release that changes one of twenty paragraphs in each of some pages, and adds a line to the header.
 *
 * @param int $count How many pages.
 * @return array{id: string, links: list<string>}
 */
function seed( int $count ): array {
	$id     = Releases\create_release( array( 'name' => "$count pages" ) )->id;
	$block  = static fn ( string $text, array $attributes = array() ): string => get_comment_delimited_block_content( 'core/paragraph', $attributes, "<p>$text</p>" ) . "\n\n";
	$member = static fn ( array $fields ): array => array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => $fields + array( 'release' => $id ) ) );
	$text   = str_repeat( $block( str_repeat( 'A few more words. ', 10 ) ), 19 )
		. $block( 'Stale', array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'a' ) ) ) )
		. $block( 'Fresh', $member( array( 'replaces' => 'a' ) ) );

	$db    = Storage\database();
	$links = array();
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
		$links[] = home_url( "/page-$count-$number/" );
		Drafts\index_source( Storage\Source::post( $db->insert_id ) );
	}
	$db->query( 'COMMIT' );

	// The theme's own header lists every page, which would hide any other cost.
	$header = get_block_template( get_stylesheet() . '//header', 'wp_template_part' );
	wp_insert_post(
		array(
			'ID'           => (int) $header?->wp_id,
			'post_type'    => 'wp_template_part',
			'post_name'    => 'header',
			'post_title'   => 'Header',
			'post_status'  => 'publish',
			'post_content' => wp_slash( ( $header?->wp_id ? $header->content : '<!-- wp:site-title /-->' ) . $block( 'Banner', $member( array() ) ) ),
			'tax_input'    => array( 'wp_theme' => array( get_stylesheet() ) ),
		)
	);

	return compact( 'id', 'links' );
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
	$before  = clocks();
	$release = 'publish' === $action ? Releases\publish_release( $id, false, INF ) : Releases\revert_release( $id, false, INF );
	$after   = clocks();
	if ( is_wp_error( $release ) || null !== $release->run ) {
		throw new RuntimeException( (string) wp_json_encode( $release ) );
	}

	return array(
		'elapsed' => $after['elapsed'] - $before['elapsed'],
		'cpu'     => $after['cpu'] - $before['cpu'],
		'memory'  => memory_get_peak_usage(),
	);
}

echo wp_json_encode( 'seed' === $argv[2] ? seed( (int) $argv[3] ) : run( $argv[2], $argv[3] ) );
