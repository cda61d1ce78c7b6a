<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * An unpublished post in a preview, compared with the same post once it is published.
 */
final class WholePostsTest extends TestCase {
	use Previewing;
	use Releasing;

	private const PLAIN = '&draft-blocks-outline=0';

	protected function setUp(): void {
		global $wp_rewrite;
		parent::setUp();
		$this->log_in_as( 1 );
		$wp_rewrite->set_permalink_structure( '/%year%/%postname%/' );
		$wp_rewrite->flush_rules( false );
		// It is as old as the test site, so its place in a list could change within a second.
		wp_delete_post( 1, true );
		register_post_meta( '', 'price', array( 'single' => true ) + array( 'show_in_rest' => true ) );
	}

	/**
	 * @testWith ["post", "draft"]
	 *           ["page", "draft"]
	 *           ["post", "pending"]
	 *           ["post", "pitch"]
	 */
	public function test_a_shared_post_looks_as_it_will_when_it_is_published( string $post_type, string $post_status ): void {
		register_post_status( 'pitch', array( 'protected' => true ) + array( 'date_floating' => true ) );
		$id    = $this->create_unpublished( compact( 'post_type', 'post_status' ) );
		$guest = $this->visit( $this->share( $id )['url'] . self::PLAIN );
		$this->assertSame( array(), $this->seen( '/', 'Spring sale' ) );

		$this->log_in_as( 1 );
		wp_update_post( array( 'ID' => $id ) + array( 'post_status' => 'publish' ) );
		$this->log_in_as( 0 );

		$this->assert_same_page( $this->visit( get_permalink( $id ) ), $guest );
	}

	/**
	 * @testWith ["post", "/%s/spring-sale-2/"]
	 *           ["page", "/offers/spring-sale/"]
	 */
	public function test_a_releases_whole_post_looks_as_it_will_at_the_address_that_it_will_have( string $post_type, string $path ): void {
		$path    = sprintf( $path, wp_date( 'Y' ) );
		$release = self::create_release();
		$parent  = $this->create_post(
			'',
			array( 'post_type' => 'page' ) + array( 'post_status' => 'draft' ) + array( 'post_title' => 'Offers' )
		);
		$id      = $this->create_unpublished( compact( 'post_type' ) + array( 'post_parent' => 'page' === $post_type ? $parent : 0 ) );
		$this->create_post( '', array( 'post_name' => 'spring-sale' ) + array( 'post_date' => '2019-01-01 00:00:00' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $parent, $id ) ) );
		$token = '?' . wp_parse_url( $this->share( $release )['url'], PHP_URL_QUERY );

		$guest = $this->visit( $path . $token . self::PLAIN );
		$this->assertSame( array( $id, 'draft' ), array( get_queried_object_id(), get_post( $id )->post_status ) );
		$this->assertStringContainsString( 'This page is not public yet.', self::bar() );
		$this->assertSame( 0, apply_filters( 'oembed_request_post_id', $id, '' ) );
		$this->visit( "/$token&s=Bound" );
		$this->assertSame( array( $id ), wp_list_pluck( $GLOBALS['wp_query']->posts, 'ID' ), 'A search.' );
		$this->go_to( $path );
		$this->assertTrue( is_404() );

		$this->log_in_as( 1 );
		$this->finish( "$release/publish" );
		$this->log_in_as( 0 );

		$this->assert_same_page( $this->visit( $path ), $guest );
	}

	public function test_a_post_is_dated_by_its_own_date_or_by_the_start_of_its_release(): void {
		$release   = self::create_release();
		$member    = $this->create_unpublished( array() );
		$scheduled = $this->create_unpublished( array( 'post_status' => 'future' ) + array( 'post_date' => '2080-05-06 07:00:00' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $member ) ) + array( 'publishAt' => '2090-01-02T09:00:00Z' ) );

		$this->assertSame(
			array( 'May 6, 2080', '/2080/spring-sale' ),
			$this->seen( $this->share( $scheduled )['url'], 'May 6, 2080', '/2080/spring-sale' )
		);
		foreach ( array( $member, $release ) as $subject ) {
			$this->assertSame(
				array( 'January 2, 2090' ),
				$this->seen( $this->share( $subject )['url'], 'January 2, 2090', 'May 6, 2080' )
			);
		}
	}

	public function test_a_plugin_that_saves_the_previewed_post_does_not_publish_it(): void {
		$id = $this->create_unpublished( array() );
		$this->visit( $this->share( $id )['url'] );

		wp_update_post( get_queried_object() );
		wp_update_post( get_posts( array( 'include' => $id ) )[0] );

		$this->assertSame( 'draft', get_post( $id )->post_status );
	}

	public function test_a_search_term_that_looks_like_a_column_stays_text(): void {
		global $wpdb;
		$release = self::create_release();
		$id      = $this->create_post(
			"It's $wpdb->posts.post_status",
			array( 'post_status' => 'draft' ) + array( 'post_title' => "$wpdb->posts.post_status" )
		);
		$this->ask( 'PATCH', $release, array( 'posts' => array( $id ) ) );

		$this->go_to( $this->share( $release )['url'] . "&s=It's+$wpdb->posts.post_status" );

		$this->assertSame( array( $id ), wp_list_pluck( $GLOBALS['wp_query']->posts, 'ID' ) );
		$this->assertSame( array( $id ), get_posts( array( 'fields' => 'ids' ) + array( 'title' => "$wpdb->posts.post_status" ) ) );
		$this->assertSame( '', $wpdb->last_error );
	}

	/**
	 * Makes a draft from years ago with no slug, whose blocks all depend on its being published.
	 */
	private function create_unpublished( array $fields ): int {
		global $wpdb;
		$this->create_post( '', array( 'post_title' => 'Neighbour' ) + array( 'post_date' => '2021-01-01 00:00:00' ) );
		$id    = $this->create_post(
			'',
			$fields + array( 'post_status' => 'draft' ) + array( 'post_title' => 'Spring sale' ) + array( 'comment_status' => 'closed' )
		);
		$bound = static fn ( string $source, array $args ): string => self::block(
			'paragraph',
			'<p>Bound fallback</p>',
			array( 'metadata' => array( 'bindings' => array( 'content' => compact( 'source', 'args' ) ) ) )
		);
		$link  = self::block(
			'navigation-link',
			'',
			compact( 'id' ) + array( 'kind' => 'post-type' ) + array( 'label' => 'Menu link' ) + array( 'url' => '/a' )
		);
		update_post_meta( $id, 'price', 'Price: 29' );
		$wpdb->update( $wpdb->posts, array( 'post_date' => $fields['post_date'] ?? '2020-01-01 00:00:00' ), array( 'ID' => $id ) );
		$this->overwrite(
			$id,
			$bound( 'core/post-meta', array( 'key' => 'price' ) )
				. '<!-- wp:post-date {"isLink":true} /--><!-- wp:post-date {"displayType":"modified"} /-->'
				. '<!-- wp:post-title {"isLink":true} /-->'
			. "<!-- wp:navigation {\"overlayMenu\":\"never\"} -->$link<!-- /wp:navigation --><!-- wp:page-list /-->"
			. '<!-- wp:latest-posts /--><!-- wp:post-navigation-link {"type":"previous","showTitle":true} /-->'
		);

		return $id;
	}

	private function assert_same_page( string $published, string $guest ): void {
		// The two are rendered a moment apart, and at different addresses.
		$lines = static fn ( string $html ): string
			=> str_replace( '><', ">\n<", self::comparable( preg_replace( '/T\d\d:\d\d:\d\d|href="[^"]*#respond"/', '', $html ) ) );

		$this->assertStringContainsString( 'Price: 29', $guest );
		$this->assertStringContainsString( 'Menu link', $guest );
		$this->assertSame( $lines( $published ), $lines( $guest ) );
	}
}
