<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

final class MediaTest extends TestCase {
	use BothForms;
	use Faults;
	use Releasing;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );

	private int $post_id;
	private int $shown;
	private int $secret;

	protected function setUp(): void {
		parent::setUp();
		$this->post_id = $this->create_post( '', array( 'post_name' => 'shop' ) );
		$this->shown   = $this->attach( 'shown.png' );
		$this->secret  = $this->attach( 'zebra.png' );
	}

	/** @dataProvider forms */
	public function test_a_file_that_only_a_draft_uses_is_in_no_channel_until_it_is_live( callable $store ): void {
		$this->overwrite( $this->post_id, $store( self::image( $this->secret, self::DRAFT ) ) );
		foreach ( $this->channels( $this->secret ) as $channel => $output ) {
			$this->assertStringNotContainsString( 'zebra', $output, $channel );
		}
		foreach ( array_diff_key( $this->channels( $this->shown ), array( 'next image' => 0 ) ) as $channel => $output ) {
			$this->assertStringContainsString( 'shown', $output, $channel );
		}

		$this->overwrite( $this->post_id, $store( self::image( $this->secret ) . self::draft( 'Other' ) ) );
		foreach ( $this->channels( $this->secret ) as $channel => $output ) {
			$this->assertStringContainsString( 'zebra', $output, $channel );
		}
	}

	public function test_an_attachment_page_at_its_pretty_address(): void {
		$address = get_permalink( $this->secret );
		$this->assertStringEndsWith( '/shop/zebra/', $address );

		self::save( $this->post_id, self::image( $this->secret, self::DRAFT ) );
		$this->go_to( $address );
		$this->assertTrue( is_404() );
		self::save( $this->post_id, self::image( $this->secret ) );
		$this->go_to( $address );
		$this->assertTrue( is_attachment() );
	}

	public function test_every_way_of_naming_a_file_counts_in_a_draft_and_in_a_live_block(): void {
		$file = $this->attach( 'été-scaled.jpg' );
		$ways = array(
			self::block( 'image', '', array( 'id' => $file ) ),
			self::block( 'media-text', '', array( 'mediaId' => $file ) ),
			self::block( 'gallery', '', array( 'ids' => array( 999998, $file ) ) ),
			self::live( "<img class=\"wp-image-$file\">" ),
			self::block( 'shortcode', "[gallery ids=\"999998, $file\"]" ),
			self::live( '<a href="https://cdn.example/2026/12/%C3%A9t%C3%A9-300x200.jpg">Link</a>' ),
			self::live( '<img src="/2026/12/été-edited-1-300x200.jpg">' ),
			'<!-- wp:group {"style":{"background":{"backgroundImage":{"url":"\/2026\/12\/été.jpg"}}}} /-->',
		);
		foreach ( $ways as $way ) {
			$draft = self::block( 'group', $way, self::DRAFT );
			$this->overwrite( $this->post_id, $draft );
			$this->assertSame( array( $this->shown, $this->secret ), $this->attached(), $way );
			$this->overwrite( $this->post_id, self::image( $file, self::DRAFT ) . $way );
			$this->assertContains( $file, $this->attached(), $way );
		}

		$this->overwrite(
			$this->post_id,
			self::draft( '<a href="/2026/12/shown-2.png">Another</a> <a href="/2026/12/shown.pdf">file</a>' )
		);
		$this->assertContains( $this->shown, $this->attached() );
	}

	public function test_a_file_that_is_public_for_another_reason_stays_public(): void {
		$this->overwrite( $this->post_id, self::image( $this->secret, self::DRAFT ) );
		$this->assertStringContainsString( 'zebra', $this->content_of( $this->create_post( "[gallery ids=$this->secret]" ) ) );

		$other = $this->create_post( '', array( 'post_status' => 'draft' ) );
		set_post_thumbnail( $other, $this->secret );
		$this->assertNotContains( $this->secret, $this->attached() );
		wp_publish_post( $other );
		$this->assertContains( $this->secret, $this->attached() );

		delete_post_thumbnail( $other );
		update_option( 'site_logo', $this->secret );
		$this->assertContains( $this->secret, $this->attached() );
	}

	public function test_editors_and_cron_keep_their_files_but_an_editor_gets_the_visitors_page(): void {
		self::save( $this->post_id, self::image( $this->secret, self::DRAFT ) . '[gallery]' );

		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', "/wp/v2/media/$this->secret" )->get_status() );
		add_filter( 'wp_doing_cron', '__return_true' );
		$this->assertContains( $this->secret, $this->attached() );
		remove_filter( 'wp_doing_cron', '__return_true' );

		$this->log_in_as( 'editor' );
		$this->assertSame( 200, $this->rest( 'GET', "/wp/v2/media/$this->secret" )->get_status() );
		$this->assertCount( 2, $this->rest( 'GET', "/wp/v2/media?parent=$this->post_id" )->get_data() );
		$this->assertStringNotContainsString( 'zebra', $this->content_of( $this->post_id ) );

		$this->go_to( "/?p=$this->post_id&draft-blocks-preview=1" );
		the_post();
		$this->assertStringContainsString( 'zebra', apply_filters( 'the_content', '[gallery]' ) );
	}

	public function test_files_follow_a_release_with_a_change_and_a_removal_there_and_back(): void {
		$this->log_in_as( 1 );
		$release = self::create_release();
		$going   = $this->attach( 'going.png' );
		$fields  = static fn ( array $own ): array => array( 'metadata' => array( 'draftBlocks' => $own ) );
		self::save(
			$this->post_id,
			self::image( $this->shown, $fields( array( 'id' => 'a' ) ) )
			. self::image( $this->secret, self::DRAFT + $fields( array( 'replaces' => 'a' ) + compact( 'release' ) ) )
			. self::image( $going, $fields( array( 'removal' => true ) + compact( 'release' ) ) )
		);

		$this->assertSame( array( $this->shown, $going ), $this->as_visitor( $this->attached( ... ) ) );
		$this->finish( "$release/publish" );
		$this->assertSame( array( $this->shown, $this->secret ), $this->as_visitor( $this->attached( ... ) ) );
		$this->finish( "$release/revert" );
		$this->assertSame( array( $this->shown, $going ), $this->as_visitor( $this->attached( ... ) ) );
	}

	public function test_files_follow_a_temporary_change(): void {
		$this->log_in_as( 1 );
		$original = self::image( $this->shown, array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'a' ) ) ) );
		$ends     = array(
			3600  => $this->secret,
			-3600 => $this->shown,
		);
		foreach ( $ends as $end => $expected ) {
			$fields = array(
				'replaces'  => 'a',
				'publishAt' => self::in( -7200 ),
				'revertAt'  => self::in( $end ),
			);
			self::save(
				$this->post_id,
				$original . self::image( $this->secret, self::DRAFT + array( 'metadata' => array( 'draftBlocks' => $fields ) ) )
			);
			do_action( 'draft_blocks_run_due' );

			$this->assertSame( array( $expected ), $this->as_visitor( $this->attached( ... ) ) );
		}
	}

	public function test_a_playlist_and_a_feed_drop_the_audio_of_a_draft(): void {
		$song  = $this->attach( 'song.mp3', 'audio/mpeg' );
		$url   = wp_get_attachment_url( $song );
		$audio = static fn ( array $attributes ): string => self::block( 'audio', "<audio src=\"$url\"></audio>", $attributes );
		add_post_meta( $this->post_id, 'enclosure', "$url\n1\naudio/mpeg\n" );
		add_post_meta( $this->post_id, 'enclosure', "https://example.org/by-hand.mp3\n1\naudio/mpeg\n" );
		$outputs = function (): array {
			// Core shows this playlist only to those who are logged in.
			$this->log_in_as( 'subscriber' );
			$this->go_to( '/?feed=rss2' );
			the_post();
			ob_start();
			rss_enclosure();
			atom_enclosure();
			$feeds = ob_get_clean();

			return array(
				substr_count( $feeds, 'song.mp3' ),
				substr_count( $feeds, 'by-hand' ),
				str_contains( do_shortcode( "[playlist id=$this->post_id]" ), 'song.mp3' ),
			);
		};

		self::save( $this->post_id, $audio( self::DRAFT ) );
		$this->assertSame( array( 0, 2, false ), $outputs() );
		self::save( $this->post_id, $audio( array() ) . self::draft( 'Other' ) );
		$this->assertSame( array( 2, 2, true ), $outputs() );
	}

	/** @dataProvider forms */
	public function test_a_list_for_thousands_of_parents_takes_a_few_queries( callable $store ): void {
		$this->overwrite( $this->post_id, $store( self::image( $this->secret, self::DRAFT ) ) );
		$list = function ( int $count ): array {
			wp_cache_flush();
			$parent = range( $this->post_id, $this->post_id + $count - 1 );
			$before = get_num_queries();
			$files  = $this->rest( 'GET', '/wp/v2/media', compact( 'parent' ) )->get_data();

			return array( array_column( $files, 'id' ), get_num_queries() - $before );
		};

		list( $files, $queries ) = $list( 5000 );
		$this->assertSame( array( $this->shown ), $files );
		$this->assertLessThanOrEqual( $list( 1 )[1] + 3, $queries );

		$this->overwrite( $this->post_id, self::image( $this->secret ) );
		$this->assertCount( 2, $list( 5000 )[0] );
	}

	public function test_a_failed_query_hides_all_files(): void {
		$is_ours = static fn ( string $query ): bool => str_contains( $query, "meta_key = '_wp_attached_file'" );

		self::save( $this->post_id, self::image( $this->secret, self::DRAFT ) );
		$this->assertSame( array(), $this->with_failing_queries( $is_ours, $this->attached( ... ) ) );
		$this->assertSame( array(), $this->with_failing_queries( $is_ours, fn () => $this->rest( 'GET', '/wp/v2/media' )->get_data() ) );
		self::save( $this->post_id, self::image( $this->secret ) );
		$this->assertCount( 2, $this->attached() );
	}

	private function attach( string $name, string $type = 'image/png' ): int {
		$title = pathinfo( $name, PATHINFO_FILENAME );
		$id    = wp_insert_attachment(
			array( 'post_mime_type' => $type ) + array( 'post_title' => $title ),
			"2026/12/$name",
			$this->post_id
		);
		wp_update_attachment_metadata( $id, array_fill_keys( array( 'width', 'height' ), 10 ) + array( 'file' => "2026/12/$name" ) );

		return $id;
	}

	private static function image( int $id, array $attributes = array() ): string {
		return self::block( 'image', '<figure><img alt=""/></figure>', compact( 'id' ) + $attributes );
	}

	private function attached(): array {
		$ids = array_keys( get_attached_media( 'image', $this->post_id ) );
		sort( $ids );

		return $ids;
	}

	/** What each way to the post's files, or to one of them, gives a visitor. */
	private function channels( int $file ): array {
		$rest = fn ( string $route, array $params = array() ): string
			=> wp_json_encode( $this->rest( 'GET', $route, $params )->get_data() );
		$page = function ( string $url ): string {
			$this->go_to( $url );
			return is_404() ? (string) redirect_canonical( home_url( $url ), false ) : get_queried_object()->post_title;
		};
		$slug = get_post( $file )->post_name;

		$this->content_of( $this->post_id );
		$channels = array(
			'shortcode'         => do_shortcode( '[gallery]' ),
			'with an exclusion' => do_shortcode( '[gallery exclude="999999"]' ),
			'children'          => wp_json_encode( get_children( $this->post_id ) ),
			'REST list'         => $rest( '/wp/v2/media' ),
			'REST by parent'    => $rest( '/wp/v2/media', array( 'parent' => $this->post_id ) ),
			'REST by IDs'       => $rest( '/wp/v2/media', array( 'include' => $file ) ),
			'REST by both'      => $rest( '/wp/v2/media', array( 'include' => $file ) + array( 'parent' => $this->post_id ) ),
			'REST search'       => $rest( '/wp/v2/media', array( 'search' => $slug ) ),
			'REST item'         => $rest( "/wp/v2/media/$file" ),
			'oEmbed'            => $rest( '/oembed/1.0/embed', array( 'url' => home_url( "/?attachment_id=$file" ) ) ),
		);
		if ( function_exists( 'block_core_gallery_resolve_dynamic_source' ) ) {
			$this->content_of( $this->post_id );
			$channels['block'] = do_blocks( '<!-- wp:gallery {"dynamicContent":{"source":"core/attached-media"}} /-->' );
		}
		foreach ( array( "/?attachment_id=$file", "/?p=$file", "/?page_id=$file", "/?attachment=$slug" ) as $url ) {
			$channels[ $url ] = $page( $url );
		}
		$page( "/?attachment_id=$this->shown" );

		return $channels + array( 'next image' => get_next_image_link() );
	}
}
