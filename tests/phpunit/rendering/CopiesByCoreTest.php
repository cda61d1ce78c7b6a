<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use WP_Error;

/**
 * What core makes from a post's blocks beside the page itself. No request leaves the process.
 */
final class CopiesByCoreTest extends TestCase {
	use Releasing;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );

	private array $requests = array();

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$record = function ( mixed $answer, array $args, string $url ): WP_Error {
			$this->requests[] = $url . wp_json_encode( $args['body'] );
			return new WP_Error( 'http_request_failed' );
		};
		add_filter( 'pre_http_request', $record, PHP_INT_MAX, 3 );
	}

	public static function states(): array {
		$future = '2091-01-04T08:00:00Z';
		$past   = '2020-01-04T08:00:00Z';
		$fields = static fn ( array $own ): array => array( 'metadata' => array( 'draftBlocks' => $own ) );
		$change = array( 'replaces' => 'a' );

		return array(
			'live'                       => array( array(), true ),
			'a draft'                    => array( self::DRAFT, false ),
			'a member of a release'      => array( self::DRAFT + $fields( $change + array( 'release' => 'x' ) ), false ),
			'a staged removal'           => array( $fields( array( 'removal' => true ) ), true ),
			'hidden for a while'         => array( $fields( array( 'unpublishAt' => $past ) + array( 'revertAt' => $future ) ), false ),
			'a temporary change, live'   => array(
				self::DRAFT + $fields( $change + array( 'publishAt' => $past ) + array( 'revertAt' => $future ) ),
				true,
			),
			'a temporary change, missed' => array(
				self::DRAFT + $fields( $change + array( 'publishAt' => $past ) + array( 'revertAt' => '2020-02-04T08:00:00Z' ) ),
				false,
			),
		);
	}

	/** @dataProvider states */
	public function test_each_copy_is_made_only_from_live_blocks( array $attributes, bool $is_public ): void {
		$inner = self::block(
			'paragraph',
			'<p>' . self::noted( '<a href="https://example.org/zebra.mp3">zebra</a>', 'n', 1 ) . '</p>',
			array( 'style' => array( 'css' => '--zebra: 1' ) )
		)
			. self::block( 'embed', "<figure><div>\nhttps://vimeo.com/zebra\n</div></figure>" );
		$id    = $this->create_post(
			self::live( 'Old', array( 'id' => 'a' ) ) . self::block( 'group', "<div>$inner</div>", $attributes ) . '<!-- wp:footnotes /-->',
			array( 'meta_input' => array( 'footnotes' => '[{"id":"n","content":"A zebra note"}]' ) )
		);
		do_action( 'draft_blocks_run_due' );
		$this->log_in_as( 0 );
		$requests = function ( callable $run ) use ( $id ): string {
			$this->requests = array();
			$run( $id );
			return implode( ' ', $this->requests );
		};
		add_action( 'pre_ping', fn ( array &$links ) => array_push( $this->requests, ...array_splice( $links, 0 ) ) );

		$copies = array(
			'oEmbed'     => $requests( $this->content_of( ... ) ),
			'its cache'  => $requests( $GLOBALS['wp_embed']->cache_oembed( ... ) ),
			'pingbacks'  => $requests( static fn () => pingback( null, $id ) ),
			'enclosures' => $requests( static fn () => do_enclose( null, $id ) ),
			'excerpt'    => get_the_excerpt( $id ),
			'feed'       => get_the_content_feed( 'rss2' ),
			'footnotes'  => $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data()['meta']['footnotes'],
			'stored row' => $this->stored_content( $id ),
		);
		if ( function_exists( 'wp_render_custom_css_support_styles' ) ) {
			$copies['custom CSS'] = wp_json_encode( wp_styles()->get_data( 'wp-block-custom-css', 'after' ) );
		}
		foreach ( $copies as $name => $copy ) {
			$this->assertSame( $is_public, str_contains( $copy, 'zebra' ), $name );
		}
	}

	public function test_a_long_seal_does_not_keep_core_from_finding_the_live_links_after_it(): void {
		// Base64 writes these bytes as slashes, each of which could begin an address.
		$id = $this->create_post(
			self::draft( str_repeat( 'Why? Why?? ', 20000 ) ) . self::live( '<a href="https://example.org/live.mp3">Live</a>' )
		);

		$this->assertSame( array( 'https://example.org/live.mp3' ), wp_extract_urls( $this->stored_content( $id ) ) );
	}

	public function test_a_playlist_hands_its_script_no_draft_track(): void {
		if ( ! function_exists( 'render_block_core_playlist' ) ) {
			$this->markTestSkipped( 'This WordPress has no Playlist block.' );
		}
		$track     = static fn ( string $title, array $attributes ): string
			=> self::block( 'playlist-track', '', array( 'id' => 1 ) + compact( 'title' ) + $attributes );
		do_blocks(
			self::block( 'playlist', '<figure><ol>' . $track( 'Secret', self::DRAFT ) . $track( 'Shown', array() ) . '</ol></figure>' )
		);
		$playlists = wp_interactivity_state( 'core/playlist' )['playlists'];

		$this->assertSame( array( 'Shown' ), array_column( end( $playlists )['tracks'], 'title' ) );
	}

	public function test_revisions_autosaves_notes_and_the_shared_document_are_for_editors(): void {
		// As the Gutenberg plugin's real-time collaboration does.
		register_post_meta(
			'post',
			'_crdt_document',
			array_fill_keys( array( 'single', 'show_in_rest' ), true ) + array( 'auth_callback' => '__return_true' )
		);
		$id = $this->create_post( self::live( 'Shown' ), array( 'meta_input' => array( '_crdt_document' => 'zebra' ) ) );
		self::save( $id, self::live( 'Shown' ) . self::draft( 'zebra' ) );
		$routes = array( "/wp/v2/posts/$id", "/wp/v2/posts/$id/revisions" );
		if ( function_exists( 'wp_create_initial_comment_meta' ) ) {
			$note     = $this->rest(
				'POST',
				'/wp/v2/comments',
				array( 'post' => $id ) + array( 'type' => 'note' ) + array(
					'content' => 'About the zebra',
				) + array( 'status' => 'approved' )
			)->get_data()['id'];
			$routes[] = "/wp/v2/comments/$note";
			$routes[] = "/wp/v2/comments?post=$id&type=note&status=all";
		}
		$autosave = wp_create_post_autosave(
			array( 'post_ID' => $id ) + array( 'post_type' => 'post' ) + array( 'content' => wp_slash( self::draft( 'zebra again' ) ) )
		);
		$routes[] = "/wp/v2/posts/$id/autosaves";

		$this->assertStringContainsString( 'sealed', $this->stored_content( $autosave ) );
		$this->assertSame( 'zebra', $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['meta']['_crdt_document'] );
		foreach ( $routes as $route ) {
			$this->assertStringContainsString(
				'zebra',
				wp_json_encode( $this->rest( 'GET', $route, array( 'context' => 'edit' ) )->get_data() ),
				$route
			);
		}
		$this->log_in_as( 0 );
		foreach ( array( ...$routes, "/wp/v2/comments?post=$id" ) as $route ) {
			$this->assertStringNotContainsString( 'zebra', wp_json_encode( $this->rest( 'GET', $route )->get_data() ), $route );
		}
	}

	public function test_the_footnote_of_a_member_follows_its_release_there_and_back(): void {
		$release = self::create_release();
		$id      = $this->create_post(
			self::pair( $release, self::noted( 'Old', 'o', 1 ), self::noted( 'New', 'n', 2 ) ) . '<!-- wp:footnotes /-->',
			array( 'meta_input' => array( 'footnotes' => '[{"id":"o","content":"Old note"},{"id":"n","content":"New note"}]' ) )
		);
		$notes   = fn (): array => $this->as_visitor(
			fn (): array
				=> array_column( json_decode( $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data()['meta']['footnotes'] ), 'content' )
		);

		$this->assertSame( array( 'Old note' ), $notes() );
		$this->finish( "$release/publish" );
		$this->assertSame( array( 'New note' ), $notes() );
		$this->finish( "$release/revert" );
		$this->assertSame( array( 'Old note' ), $notes() );
	}
}
