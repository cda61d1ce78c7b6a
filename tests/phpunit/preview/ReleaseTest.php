<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Lifecycle;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Previewing and sharing one release.
 */
final class ReleaseTest extends TestCase {
	use Previewing;
	use Releasing;

	private const DESIGN = array( 'template', 'part', 'menu', 'widget' );
	private const ALL    = array( 'own', 'other', 'synced', 'whole', ...self::DESIGN );

	private string $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->id = self::create_release( 'Sale <b>' );
	}

	public static function viewers(): array {
		return array(
			'visitor'       => array( null, array() ),
			'subscriber'    => array( 'subscriber', array() ),
			'contributor'   => array( 'contributor', array() ),
			'author'        => array( 'author', array( 'own' ) ),
			'editor'        => array( 'editor', array( 'own', 'other', 'synced', 'whole' ) ),
			'administrator' => array( 'administrator', self::ALL ),
		);
	}

	/** @dataProvider viewers */
	public function test_a_person_sees_the_members_that_they_may_edit_and_no_other_drafts( ?string $role, array $expected ): void {
		$user = null === $role ? 0 : $this->create_user( $role );
		$post = $this->build_site( $user );
		$this->log_in_as( $user );

		$this->assertSame( $expected, $this->members_seen( "/?p=$post&draft-blocks-preview=1&draft-blocks-release=$this->id" ) );
		$this->assertSame( array(), $this->members_seen( "/?p=$post&draft-blocks-release=$this->id" ) );
	}

	/** @dataProvider viewers */
	public function test_a_guest_sees_what_the_maker_may_still_edit( ?string $role, array $expected ): void {
		$maker = $this->create_user( 'administrator' );
		$post  = $this->build_site( $maker );
		$this->assertTrue( user_can( $maker, 'edit_theme_options' ) );
		$url = add_query_arg( 'p', $post, $this->share( $this->id, $maker )['url'] );
		$this->assertSame( self::ALL, $this->members_seen( $url ) );

		null === $role ? wp_delete_user( $maker, 1 ) : get_userdata( $maker )->set_role( $role );
		foreach ( array( 0, 1 ) as $viewer ) {
			$this->log_in_as( $viewer );
			array() === $expected ? $this->assert_closed( $url ) : $this->assertSame( $expected, $this->members_seen( $url ) );
		}
	}

	/**
	 * Listing, making and revoking, for the user's release with a block in their own draft, in someone else's post, and in a part.
	 *
	 * @testWith [null, [401, 401, 401], [401, 401, 401], [401, 401, 401]]
	 *           ["subscriber", [403, 403, 403], [403, 403, 403], [403, 403, 403]]
	 *           ["contributor", [200, 403, 200], [403, 403, 403], [403, 403, 403]]
	 *           ["author", [200, 201, 200], [403, 403, 403], [403, 403, 403]]
	 *           ["editor", [200, 201, 200], [200, 201, 200], [403, 403, 403]]
	 *           ["administrator", [200, 201, 200], [200, 201, 200], [200, 201, 200]]
	 */
	public function test_each_role_on_each_route( ?string $role, array ...$expected ): void {
		$user     = null === $role ? 0 : $this->create_user( $role );
		$statuses = function ( array $post ) use ( $user ): array {
			$this->log_in_as( $user );
			$id = user_can( $user, 'edit_posts' ) ? self::create_release() : $this->id;
			$this->log_in_as( 1 );
			$this->create_post( self::pair( $id ), $post );
			$link = $this->share( $id );
			$this->log_in_as( $user );

			return array(
				$this->call( 'GET', "$id/share-links" )->get_status(),
				$this->call( 'POST', "$id/share-links" )->get_status(),
				$this->call( 'DELETE', "$id/share-links/{$link['id']}" )->get_status(),
			);
		};

		$this->assertSame(
			$expected,
			array_map(
				$statuses,
				array(
					array( 'post_author' => $user ) + array( 'post_status' => 'draft' ),
					array( 'post_author' => 1 ),
					array( 'post_type' => 'wp_template_part' ),
				)
			)
		);
	}

	public function test_a_maker_can_revoke_their_own_link_when_the_release_has_outgrown_them(): void {
		$editor = $this->create_user( 'editor' );
		$this->create_post( self::pair( $this->id ) );
		$own   = $this->share( $this->id, $editor );
		$other = $this->share( $this->id );
		$this->log_in_as( 1 );
		$this->create_design( 'wp_template_part', 'header', self::pair( $this->id, 'Old header', 'New header' ) );
		$this->log_in_as( 0 );
		$this->assertSame( array( 'Old header' ), $this->seen( $own['url'], 'Old header', 'New header' ) );

		$this->log_in_as( $editor );
		$this->assertSame( array( $own['id'] ), array_column( $this->ask( 'GET', "$this->id/share-links" ), 'id' ) );
		$this->assertSame( 403, $this->call( 'POST', "$this->id/share-links" )->get_status() );
		$this->assertSame( 404, $this->call( 'DELETE', "$this->id/share-links/{$other['id']}" )->get_status() );
		$this->ask( 'DELETE', "$this->id/share-links/{$own['id']}" );
		$this->assert_closed( $own['url'] );
	}

	/**
	 * @testWith ["revoked", 0]
	 *           ["expired", 1]
	 *           ["deleted", 0]
	 *           ["uninstalled", 0]
	 */
	public function test_a_link_ends( string $reason, int $rows_left ): void {
		$this->create_post( self::pair( $this->id, 'Before', 'Secret' ) );
		$link = $this->share( $this->id );
		$this->assertSame( array( 'Secret' ), $this->seen( $link['url'], 'Before', 'Secret' ) );
		$this->assertStringNotContainsString( substr( $link['url'], -40 ), wp_json_encode( self::link_rows() ) );

		$this->log_in_as( 1 );
		match ( $reason ) {
			'revoked'     => $this->ask( 'DELETE', "$this->id/share-links/{$link['id']}" ),
			'expired'     => $this->expire( $link ),
			'deleted'     => $this->ask( 'DELETE', $this->id ),
			'uninstalled' => Lifecycle\uninstall(),
		};

		$this->assert_closed( $link['url'] );
		$this->assertCount( $rows_left, self::link_rows() );
	}

	public function test_a_link_cannot_be_turned_to_anything_else(): void {
		$other = self::create_release();
		$post  = $this->create_post( self::pair( $other, 'Before', 'Secret' ) );
		$draft = $this->create_post( self::live( 'Secret' ) . self::pair( $this->id ), array( 'post_status' => 'draft' ) );
		$url   = $this->share( $this->id )['url'];

		$this->assertSame(
			array( 'Before' ),
			$this->seen( "$url&p=$post&draft-blocks-preview=1&draft-blocks-release=$other", 'Before', 'Secret' )
		);
		$this->go_to( "$url&p=$draft" );
		$this->assertTrue( is_404(), 'An unpublished post that only holds a member.' );
		$this->assert_closed( str_replace( $this->id, $other, $url ) );
	}

	public function test_an_id_that_names_no_release(): void {
		$this->assert_closed( '/?draft-blocks-preview=1&draft-blocks-release=nothing', 'no such release' );
		foreach ( array( 'GET', 'POST' ) as $method ) {
			$this->assertSame( 'draft_blocks_release_not_found', $this->call( $method, 'nothing/share-links' )->get_data()['code'] );
		}
	}

	public function test_a_guests_visit_leaves_nothing_behind_for_visitors(): void {
		global $wpdb, $wp_object_cache;
		$post = $this->build_site( 1 );
		$url  = add_query_arg( 'p', $post, $this->share( $this->id )['url'] );
		$rows = $wpdb->get_results( "SELECT * FROM $wpdb->posts" );
		wp_cache_flush();

		$this->assertSame( self::ALL, $this->members_seen( $url ) );
		$this->assertStringContainsString( 'Preview of “Sale &lt;b&gt;”', self::bar() );
		$headers = apply_filters( 'wp_headers', array() );
		$this->assertSame(
			array( 'no-store', 'noindex, nofollow, noarchive', 'no-referrer' ),
			array( $headers['CDN-Cache-Control'], $headers['X-Robots-Tag'], $headers['Referrer-Policy'] )
		);
		$this->assertEquals( $rows, $wpdb->get_results( "SELECT * FROM $wpdb->posts" ) );
		$this->assertDoesNotMatchRegularExpression( '/member:(?!whole)/', wp_json_encode( $wp_object_cache->cache ) );
		$this->assertSame( array(), $this->members_seen( "/?p=$post" ), 'With the same object cache.' );
	}

	public function test_as_of_follows_the_dates_of_a_release_before_and_after_its_start(): void {
		$post = $this->build_site( 1 );
		$this->schedule( $this->id );
		$urls = array(
			$this->share( $this->id )['url'],
			"/?draft-blocks-preview=1&draft-blocks-release=$this->id",
			'/?draft-blocks-preview=1',
		);
		$this->log_in_as( 1 );
		$at = fn ( string $url, int $hours ): array
			=> $this->members_seen( "$url&p=$post&draft-blocks-date=" . wp_date( 'Y-m-d\TH:i', time() + $hours * HOUR_IN_SECONDS ) );

		foreach ( $urls as $url ) {
			$this->assertSame( array( array(), self::ALL, array() ), array( $at( $url, 0 ), $at( $url, 2 ), $at( $url, 4 ) ), $url );
		}

		$this->go_to( '/' );
		$this->finish( "$this->id/publish" );
		foreach ( $urls as $url ) {
			$this->assertSame( array( self::ALL, array() ), array( $at( $url, 2 ), $at( $url, 4 ) ), $url );
			$originals = array( 'old:own', 'old:part', 'old:template', 'old:synced', 'old:widget' );
			$this->assertSame( $originals, $this->seen( "$url&p=$post&draft-blocks-date=2089-01-01T00:00", ...$originals ) );
		}
	}

	public function test_a_date_shows_a_guest_no_draft_that_is_scheduled_by_itself(): void {
		$post = $this->create_post(
			self::pair( $this->id, 'Before', 'Member' ) . self::draft( 'Dated', array( 'publishAt' => self::in( 600 ) ) )
		);
		$this->create_post( self::live( 'Future' ), array( 'post_status' => 'future' ) + array( 'post_date' => '2080-01-01 00:00:00' ) );
		$date = '&draft-blocks-date=2090-01-01T00:00';

		$this->assertSame(
			array( 'Before', 'Dated', 'Future' ),
			$this->seen( "/?draft-blocks-preview=1$date", 'Before', 'Member', 'Dated', 'Future' )
		);
		$this->assertSame(
			array( 'Member' ),
			$this->seen( $this->share( $this->id )['url'] . $date, 'Before', 'Member', 'Dated', 'Future' )
		);
		$this->assertSame(
			array( 'Before', 'Dated' ),
			$this->seen( $this->share( $post )['url'] . $date, 'Before', 'Member', 'Dated', 'Future' )
		);
	}

	/**
	 * Puts a member, and two drafts that are none, into each kind of source that one post's page shows.
	 */
	private function build_site( int $author ): int {
		$strangers = self::draft( 'stranger' ) . self::draft( 'stranger', array( 'release' => self::create_release() ) );
		$member    = fn ( string $name ): string => self::pair( $this->id, "old:$name", "member:$name" ) . $strangers;
		$synced    = $this->create_post( $member( 'synced' ), array( 'post_type' => 'wp_block' ) );
		$whole     = $this->create_post(
			$strangers,
			array( 'post_type' => 'page' ) + array( 'post_status' => 'draft' ) + array( 'post_title' => 'member:whole' )
		);
		$link      = self::block(
			'navigation-link',
			'',
			array( 'label' => 'member:menu' ) + array( 'isBlockDraft' => true ) + array(
				'metadata' => array( 'draftBlocks' => array( 'release' => $this->id ) ),
			)
		);
		$menu      = $this->create_post( "$link<!-- wp:page-list /-->", array( 'post_type' => 'wp_navigation' ) );
		$this->create_design( 'wp_template_part', 'single', $member( 'part' ) . "<!-- wp:navigation {\"ref\":$menu} /-->" );
		$this->create_design(
			'wp_template',
			'single',
			$member( 'template' ) . '<!-- wp:template-part {"slug":"single"} /--><!-- wp:post-content /-->'
			. '<!-- wp:query {"query":{"perPage":5,"postType":"post"}} --><div><!-- wp:post-template -->'
			. '<!-- wp:post-excerpt /--><!-- /wp:post-template --></div><!-- /wp:query -->'
		);
		self::save_widget( 50, self::block( 'group', '<div>' . $member( 'widget' ) . '</div>' ) );
		$this->create_post( $member( 'other' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );

		return $this->create_post( $member( 'own' ) . "<!-- wp:block {\"ref\":$synced} /-->", array( 'post_author' => $author ) );
	}

	private function members_seen( string $url ): array {
		return str_replace( 'member:', '', $this->seen( $url, 'stranger', ...preg_filter( '/^/', 'member:', self::ALL ) ) );
	}
}
