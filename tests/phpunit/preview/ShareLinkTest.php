<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Preview\Share_Link;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Tests\WpDieException;

final class ShareLinkTest extends TestCase {
	use Visits;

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

			return array( $this->rest( 'GET', $route )->get_status(), $this->rest( 'POST', $route )->get_status(), $this->rest( 'DELETE', "$route/{$link['id']}" )->get_status() );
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
		$this->assertStringNotContainsString( $secret, wp_json_encode( get_post_meta( $id ) ) );
		$this->assertEqualsWithDelta( time() + WEEK_IN_SECONDS, strtotime( $link['expires'] ), 60 );
		$this->log_in_as( 1 );
		unset( $link['url'] );
		$this->assertSame( $link, $this->rest( 'GET', "/draft-blocks/v1/posts/$id/share-links" )->get_data()[0] );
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
		add_post_meta( $other, Share_Link::META_KEY, get_post_meta( $shared, Share_Link::META_KEY, true ) );
		$this->assertSame( array(), Share_Link::of_post( $other ) );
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
		$row = get_post_meta( $id, Share_Link::META_KEY, true );
		match ( $reason ) {
			'revoked' => $this->rest( 'DELETE', "/draft-blocks/v1/posts/$id/share-links/{$link['id']}" ),
			'expired' => update_post_meta( $id, Share_Link::META_KEY, array_replace( $row, array( 'expires' => time() ) ), $row ),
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

		$paged = $this->share( $this->create_post( self::live( 'One' ) . '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->' . self::draft( 'Secret' ) ) )['url'];
		$this->assertSame( 1, preg_match( '/href="([^"]+)" class="post-page-numbers"/', $this->visit( $paged ), $next ) );
		$this->assertStringContainsString( 'Secret', $this->visit( html_entity_decode( $next[1] ) ) );
	}

	/**
	 * Makes a link as a user, and logs out.
	 */
	private function share( int $post_id, int $user = 1 ): array {
		$this->log_in_as( $user );
		$link = $this->rest( 'POST', "/draft-blocks/v1/posts/$post_id/share-links" )->get_data();
		$this->log_in_as( 0 );

		return $link;
	}

	private function assert_closed( string $url ): void {
		try {
			$this->go_to( $url );
			$this->fail( "$url opened." );
		} catch ( WpDieException $refusal ) {
			$this->assertStringContainsString( 'no longer valid', $refusal->getMessage() );
		}
	}
}
