<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Lifecycle;
use DraftBlocks\Preview\Share_Link;
use DraftBlocks\Reading;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\TestCase;

final class ShareLinkTest extends TestCase {
	use Previewing;

	/** @group multisite */
	public function test_a_link_opens_nothing_with_the_same_id_on_another_site(): void {
		$this->log_in_as( 1 );
		$site = $this->create_site();
		$id   = $this->create_post( self::draft( 'Shared' ), array( 'import_id' => 7777 ) );
		$url  = $this->rest( 'POST', "/draft-blocks/v1/posts/$id/share-links" )->data['url'];
		switch_to_blog( $site );
		$this->create_post( self::live( 'Public' ) . self::draft( 'Secret' ), array( 'import_id' => 7777 ) );
		restore_current_blog();

		$this->log_in_as( 0 );
		$this->go_to( $url );
		$this->assertSame( 'Shared', get_the_excerpt( $id ) );
		switch_to_blog( $site );
		$this->assertSame( 'Public', get_the_excerpt( $id ) );
	}

	/**
	 * Listing, making and revoking, on the user's own unpublished post and on someone else's published one.
	 *
	 * @testWith [null, [401, 401, 401], [401, 401, 401]]
	 *           ["subscriber", [403, 403, 403], [403, 403, 403]]
	 *           ["contributor", [200, 403, 200], [403, 403, 403]]
	 *           ["author", [200, 201, 200], [403, 403, 403]]
	 *           ["editor", [200, 201, 200], [200, 201, 200]]
	 *           ["administrator", [200, 201, 200], [200, 201, 200]]
	 */
	public function test_each_role( ?string $role, array $on_own, array $on_others ): void {
		$user     = null === $role ? 0 : $this->create_user( $role );
		$statuses = function ( array $post ) use ( $user ): array {
			$id    = $this->create_post( 'Text', $post );
			$link  = $this->share( $id );
			$route = "/draft-blocks/v1/posts/$id/share-links";
			$this->log_in_as( $user );

			return array(
				$this->rest( 'GET', $route )->get_status(),
				$this->rest( 'POST', $route )->get_status(),
				$this->rest( 'DELETE', "$route/{$link['id']}" )->get_status(),
			);
		};

		$this->assertSame(
			$on_own,
			$statuses(
				array(
					'post_author' => $user,
					'post_status' => 'draft',
				)
			)
		);
		$this->assertSame( $on_others, $statuses( array( 'post_author' => 1 ) ) );
	}

	public function test_the_secret_is_neither_stored_nor_listed(): void {
		$id     = $this->create_post( self::draft( 'Secret' ) );
		$link   = $this->share( $id );
		$secret = substr( $link['url'], -40 );

		$this->assertMatchesRegularExpression( '/^[0-9a-f]{40}$/', $secret );
		$this->assertNotSame( $link['url'], $this->share( $id )['url'] );
		$this->assertStringNotContainsString( $secret, wp_json_encode( array( get_post_meta( $id ), self::link_rows() ) ) );
		$this->assertEqualsWithDelta( time() + WEEK_IN_SECONDS, strtotime( $link['expires'] ), 60 );
		$this->log_in_as( 1 );
		unset( $link['url'] );
		$this->assertContains( $link, $this->rest( 'GET', "/draft-blocks/v1/posts/$id/share-links" )->get_data() );
	}

	/**
	 * @testWith [3600, 3600]
	 *           ["soon", 604800]
	 *           [-5, 604800]
	 */
	public function test_the_lifetime_filter( mixed $filtered, int $expected ): void {
		add_filter( 'draft_blocks_share_link_lifetime', static fn () => $filtered );

		$this->assertEqualsWithDelta( time() + $expected, strtotime( $this->share( $this->create_post() )['expires'] ), 60 );
	}

	/**
	 * @testWith ["post", "publish"]
	 *           ["post", "draft"]
	 *           ["page", "publish"]
	 *           ["page", "pending"]
	 */
	public function test_a_link_opens_its_post_after_a_rename( string $post_type, string $post_status ): void {
		$id  = $this->create_post( self::draft( 'Secret' ), compact( 'post_type', 'post_status' ) );
		$url = $this->share( $id )['url'];
		wp_update_post(
			array(
				'ID'        => $id,
				'post_name' => 'renamed',
			)
		);

		$this->assertStringContainsString( 'Secret', $this->visit( $url ) );
		$this->assertStringNotContainsString( 'Secret', $this->visit( "/?p=$id" ) );
	}

	public function test_a_link_cannot_be_pointed_at_another_post(): void {
		$shared = $this->create_post( self::draft( 'Shared' ) );
		$other  = $this->create_post( self::draft( 'Secret' ) );
		$token  = explode( 'draft-blocks-share=', $this->share( $shared )['url'] )[1];

		$this->assertStringNotContainsString( 'Secret', $this->visit( "/?p=$other&draft-blocks-share=$token" ) );

		// As a plugin that duplicates posts would.
		self::share_as_first_version( $shared );
		add_post_meta( $other, Lifecycle\OLD_LINK_META, get_post_meta( $shared, Lifecycle\OLD_LINK_META, true ) );
		self::upgrade();
		$this->assertSame( array(), Share_Link::of( get_post( $other ) ) );
		foreach ( array( "=$other-" . substr( $token, -40 ), "=$shared-" . str_repeat( '0', 40 ), '=', '[]=1' ) as $wrong ) {
			$this->assert_closed( "/?p=$other&draft-blocks-share$wrong" );
		}
	}

	/**
	 * @testWith ["revoked"]
	 *           ["expired"]
	 *           ["private"]
	 *           ["trashed"]
	 *           ["demoted"]
	 */
	public function test_a_link_stops_working( string $reason ): void {
		$maker = $this->create_user( 'editor' );
		$id    = $this->create_post( self::draft( 'Secret' ) );
		$link  = $this->share( $id, $maker );
		$kept  = $this->share( $id );
		$this->assertStringContainsString( 'Secret', $this->visit( $link['url'] ) );

		$this->log_in_as( 1 );
		match ( $reason ) {
			'revoked' => $this->rest( 'DELETE', "/draft-blocks/v1/posts/$id/share-links/{$link['id']}" ),
			'expired' => $this->expire( $link ),
			'private' => wp_update_post(
				array(
					'ID'          => $id,
					'post_status' => 'private',
				)
			),
			'trashed' => wp_trash_post( $id ),
			'demoted' => get_userdata( $maker )->set_role( 'subscriber' ),
		};
		$this->log_in_as( 0 );

		$this->assert_closed( $link['url'] );
		if ( ! in_array( $reason, array( 'private', 'trashed' ), true ) ) {
			$this->assertStringContainsString( 'Secret', $this->visit( $kept['url'] ) );
		}
	}

	public function test_what_has_no_public_page_cannot_be_shared(): void {
		foreach ( array( array( 'post_type' => 'wp_block' ), array( 'post_status' => 'private' ) ) as $post ) {
			$this->assertSame( 'draft_blocks_not_shareable', $this->share( $this->create_post( 'Text', $post ) )['code'] );
		}
		$this->assertSame( 'draft_blocks_cannot_share', $this->share( 999999 )['code'] );
	}

	public function test_a_password_still_applies_and_pages_keep_the_link(): void {
		$locked = $this->share( $this->create_post( self::draft( 'Secret' ), array( 'post_password' => 'word' ) ) )['url'];
		$html   = $this->visit( $locked );
		$this->assertStringNotContainsString( 'Secret', $html );
		$this->assertStringContainsString( 'value="' . esc_attr( $locked ) . '"', $html );

		$paged = $this->share(
			$this->create_post( self::live( 'One' ) . '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->' . self::draft( 'Secret' ) )
		)['url'];
		$this->assertSame( 1, preg_match( '/href="([^"]+)" class="post-page-numbers"/', $this->visit( $paged ), $next ) );
		$this->assertStringContainsString( 'Secret', $this->visit( html_entity_decode( $next[1] ) ) );
	}

	public function test_a_revoked_link_stays_revoked_whatever_is_done_to_the_posts_meta(): void {
		$id   = $this->create_post( self::draft( 'Secret' ) );
		$urls = array( $this->share( $id )['url'], self::share_as_first_version( $id ) );
		$copy = get_post_meta( $id );
		$back = static function () use ( $id, $copy ): void {
			foreach ( $copy as $key => $values ) {
				array_map( static fn ( string $value ) => add_post_meta( $id, $key, maybe_unserialize( $value ) ), $values );
			}
		};
		$back();
		self::upgrade();
		foreach ( $urls as $url ) {
			$this->assertStringContainsString( 'Secret', $this->visit( $url ) );
		}

		$this->log_in_as( 1 );
		$route = "/draft-blocks/v1/posts/$id/share-links";
		$links = $this->rest( 'GET', $route )->get_data();
		$this->assertCount( 2, $links, 'A row that was copied twice is one link.' );
		array_map( fn ( array $link ) => $this->rest( 'DELETE', "$route/{$link['id']}" ), $links );
		$this->assertSame( array(), get_post_meta( $id, Lifecycle\OLD_LINK_META ) );
		$later = $this->share( $id )['url'];
		array_map( static fn ( string $key ) => delete_post_meta( $id, $key ), array_keys( get_post_meta( $id ) ) );
		$back();

		array_map( $this->assert_closed( ... ), $urls );
		$this->assertCount( 1, Share_Link::of( get_post( $id ) ) );
		$this->assertStringContainsString( 'Secret', $this->visit( $later ), 'A link that was made after the copy.' );

		// As an import of an older export would.
		wp_delete_post( $id, true );
		$this->create_post( self::draft( 'Secret' ), array( 'import_id' => $id ) );
		$back();
		array_map( $this->assert_closed( ... ), array( ...$urls, $later ) );
	}

	public function test_making_a_link_clears_out_the_expired_ones(): void {
		$this->expire( $this->share( $this->create_post() ) );
		$this->share( $this->create_post() );

		$this->assertCount( 1, self::link_rows() );
	}

	public function test_a_shared_visit_costs_the_same_however_many_links_are_stored(): void {
		global $wpdb;
		$id   = $this->create_post( self::draft( 'Secret' ) );
		$url  = $this->share( $id )['url'];
		$json = wp_json_encode( current( self::link_rows() ) );
		$rows = 0;
		$note = static function ( string $query ) use ( $wpdb, &$rows ): string {
			$rows += $wpdb->num_rows;
			return $query;
		};
		add_filter( 'query', $note );
		$cost_with = function ( int $links ) use ( $wpdb, $id, $url, $json, &$rows ): array {
			$name = static fn ( int $number ): string => Share_Link::record_name( get_post( $id ), md5( "$number" ) );
			Storage\add_option_rows( array_fill_keys( array_map( $name, range( 2, $links ) ), $json ) );
			$this->assertCount( $links, self::link_rows() );
			wp_cache_flush();
			$wpdb->flush();
			list( $rows, $queries ) = array( 0, $wpdb->num_queries );
			$this->assertStringContainsString( 'Secret', $this->visit( $url ) );
			return array( $wpdb->num_queries - $queries, $rows + $wpdb->num_rows );
		};
		// The first visit makes the theme's menu.
		$this->visit( $url );

		$this->assertSame( $cost_with( 1000 ), $cost_with( 10000 ) );
	}

	public function test_a_failing_database_opens_nothing_and_is_not_taken_for_an_expired_link(): void {
		global $wpdb;
		$url = $this->share( $this->create_post( self::draft( 'Secret' ) ) )['url'];
		add_filter(
			'query',
			static fn ( string $sql ): string
				=> str_contains( $sql, 'revoked' ) || str_contains( $sql, '_link' ) ? "SELECT nothing FROM $wpdb->options" : $sql
		);
		$was = $wpdb->suppress_errors();
		try {
			$this->assert_closed( $url, 'database' );
		} finally {
			$wpdb->suppress_errors( $was );
		}
	}

	/**
	 * @testWith [{"protected": true}, true]
	 *           [{}, true]
	 *           [{"public": true}, true]
	 *           [null, true]
	 *           [{"private": true}, false]
	 */
	public function test_a_post_in_a_custom_status( ?array $status, bool $is_shareable ): void {
		if ( null !== $status ) {
			register_post_status( 'pitch', $status );
		}
		$link = $this->share( $this->create_post( self::draft( 'Secret' ), array( 'post_status' => 'pitch' ) ) );

		$this->assertStringContainsString(
			$is_shareable ? 'Secret' : 'private post',
			$is_shareable ? $this->visit( $link['url'] ) : $link['message']
		);
	}

	public function test_a_guest_can_choose_a_date(): void {
		$this->log_in_as( 1 );
		$id  = $this->create_post(
			self::draft( 'Starts', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ) . self::draft( 'Undated' )
				. '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->' . self::live( 'Two' ),
			array( 'post_status' => 'draft' )
		);
		$url = $this->share( $id )['url'];

		$this->assertSame( array( 'Starts', 'Undated' ), $this->seen( $url, 'Starts', 'Undated' ) );
		$this->assertStringContainsString( 'As of', self::bar() );
		$this->assertSame( array(), $this->seen( "$url&draft-blocks-date=2089-01-01T00:00", 'Starts', 'Undated' ) );
		$this->assertSame( array( 'Starts' ), $this->seen( "$url&draft-blocks-date=2090-01-01T00:00", 'Starts', 'Undated' ) );
		$this->assertMatchesRegularExpression(
			'/href="[^"]+draft-blocks-date=2090[^"]+" class="post-page-numbers"/',
			$this->visit( "$url&draft-blocks-date=2090-01-01T00:00" )
		);
	}

	private static function upgrade(): void {
		delete_option( Reading\FORMAT_OPTION );
		Lifecycle\upgrade();
	}

	/**
	 * Stores a link as version 0.1.0 did, and gives its address.
	 */
	private static function share_as_first_version( int $post_id ): string {
		$token   = "$post_id-" . str_repeat( 'a', 40 );
		$hash    = hash( 'sha256', $token );
		$user_id = 1;
		$expires = time() + 600;
		add_post_meta( $post_id, Lifecycle\OLD_LINK_META, compact( 'post_id', 'hash', 'user_id', 'expires' ) );

		return "/?p=$post_id&draft-blocks-share=$token";
	}
}
