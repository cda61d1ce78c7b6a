<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;

final class RoutesTest extends TestCase {
	use Checks;
	use Releasing;

	public function test_an_editor_loads_with_the_names_of_the_newest_releases_and_of_its_posts(): void {
		$this->log_in_as( 1 );
		$create = fn ( int $number ): string
			=> $this->rest( 'POST', '/draft-blocks/v1/releases', array( 'name' => "Sale $number" ) )->get_data()['id'];
		$ids    = array_map( $create, range( 0, 51 ) );

		$GLOBALS['post'] = get_post( $this->create_post( self::draft( 'Soon', array( 'release' => $ids[0] ) ) ) );
		$names           = (array) apply_filters( 'draft_blocks_editor_config', array() )['releaseNames'];

		$this->assertCount( 51, $names );
		$this->assertSame( array( 'Sale 0', 'Sale 51' ), array( $names[ $ids[0] ], $names[ $ids[51] ] ) );
	}

	public function test_the_editors_list_says_which_releases_an_author_can_only_add_to(): void {
		$this->log_in_as( 1 );
		$other = self::create_release();
		$this->log_in_as( 'author' );
		$own = self::create_release();

		$listed = array_column( $this->ask( 'GET', '', array( 'context' => 'embed' ) ), 'isManager', 'id' );

		$this->assertSame( array( true, false ), array( $listed[ $own ], $listed[ $other ] ) );
	}

	public function test_a_sale_from_start_to_finish(): void {
		$this->log_in_as( 1 );
		$created = $this->call( 'POST', '', array( 'name' => " Winter\n<sale> 🎉 " ) );
		$this->assertSame( 201, $created->get_status() );
		[ 'id' => $id, 'name' => $name, 'status' => $status ] = $created->get_data();
		$this->assertSame( array( 'Winter <sale> 🎉', 'open' ), array( $name, $status ) );

		$content = self::pair( $id ) . "\n\n" . self::removal( 'Delivery', $id ) . "\n\n"
			. self::draft( 'Banner', array( 'release' => $id ) ) . "\n\n" . self::draft( 'Secret' );
		$page    = $this->create_post( $content, array( 'post_title' => 'Prices' ) );
		$widget  = self::save_widget( 70, '<!-- wp:group --><div>' . self::pair( $id ) . '</div><!-- /wp:group -->' );
		$landing = $this->create_post( self::live( 'Landing' ), array( 'post_status' => 'draft' ) + array( 'post_title' => 'Big sale' ) );
		$this->assertSame( 5, $this->ask( 'PATCH', $id, array( 'posts' => array( $landing ) ) )['count'] );
		$this->assertSame(
			array( $id ),
			array_column( $this->ask( 'GET', '', array( 'post' => $landing ) + array( 'context' => 'embed' ) ), 'id' )
		);
		$this->assertSame( array(), $this->ask( 'GET', '', array( 'post' => $page ) ) );

		$pages = array_column( $this->ask( 'GET', $id )['pages'], null, 'source' );
		$this->assertSame( array( 'widget-70', "post-$landing", "post-$page" ), array_keys( $pages ) );
		$this->assertSame(
			array(
				'New'      => 'replace',
				'Delivery' => 'remove',
				'Banner'   => 'add',
			),
			array_column( $pages[ "post-$page" ]['members'], 'change', 'excerpt' )
		);
		$this->assertStringEndsWith( 'draft-block=1', $pages[ "post-$page" ]['members'][1]['editUrl'] );
		$this->assertSame(
			200,
			$this->rest( 'GET', '/draft-blocks/v1/drafts/' . $pages[ "post-$page" ]['members'][0]['id'] )->get_status()
		);

		$changes = array(
			'add'     => 1,
			'replace' => 2,
			'remove'  => 1,
			'posts'   => 1,
			'values'  => 0,
			'pages'   => 3,
		);
		$calls   = self::watch_releases();
		$site    = static fn (): array => array( self::shown( $page ), self::shown( $widget ), get_post_status( $landing ) );
		$this->assertSame( $changes, $this->ask( 'POST', "$id/publish", array( 'dryRun' => true ) )['changes'] );
		$this->assertSame( array( 'Old Delivery', 'Old', 'draft' ), $site() );

		$this->finish( "$id/publish" );
		$live = $this->ask( 'POST', "$id/publish" );
		$this->assertSame(
			array( 'live', 5, null, array() ),
			array( $live['status'], $live['count'], $live['progress'], $live['problems'] )
		);
		$this->assertSame( array( 'New Banner', 'New', 'publish' ), $site() );
		$this->assertSame( 'big-sale', get_post( $landing )->post_name );
		$this->assertSame( 'New Delivery Banner Secret', self::written( $page ) );
		$this->assertStringNotContainsString( $id, self::opened( Source::post( $page ) ) );
		$this->assertSame(
			array( true, true, true ),
			array_column( array_column( $this->ask( 'GET', $id )['pages'], 'members', 'source' )[ "post-$page" ], 'isLive' )
		);
		$this->assertSame( $changes, $this->ask( 'POST', "$id/revert", array( 'dryRun' => true ) )['changes'] );

		$this->finish( "$id/revert" );
		$reverted = $this->ask( 'POST', "$id/revert" );
		$this->assertSame( array( 'reverted', 5, array() ), array( $reverted['status'], $reverted['count'], $reverted['problems'] ) );
		$this->assertSame( array( 'Old Delivery', 'Old', 'draft' ), $site() );
		$this->assertEquals( parse_blocks( $content ), parse_blocks( self::opened( Source::post( $page ) ) ) );
		$this->assertSame( array( 'reverted', 'published', 'posts', 'created' ), array_column( $reverted['history'], 'action' ) );
		$this->assertSame( 'admin', $reverted['history'][0]['user'] );

		$this->finish( "$id/publish" );
		$this->assertSame( array( 'New Banner', 'New', 'publish' ), $site() );
		$this->assertSame( array( 'live', 'reverted', 'live' ), (array) $calls );
	}

	public function test_dates_are_stored_once_and_touch_no_page(): void {
		$this->log_in_as( 'editor' );
		$id   = self::create_release();
		$page = $this->create_post( self::pair( $id ) );
		$was  = $this->stored_content( $page );
		$read = fn ( array $change ): array
			=> array_values( wp_array_slice_assoc( $this->ask( 'PATCH', $id, $change ), array( 'status', 'publishAt', 'revertAt' ) ) );

		$this->assertSame(
			array( 'scheduled', '2090-01-04T08:00:00Z', '2090-01-07T08:00:00Z' ),
			$read(
				array(
					'publishAt' => '2090-01-04T09:00:00+01:00',
					'revertAt'  => '2090-01-07T08:00:00Z',
				)
			)
		);
		$this->assertSame(
			array( 'scheduled', '2090-01-05T08:00:00Z', '2090-01-08T08:00:00Z' ),
			$read( array( 'postpone' => DAY_IN_SECONDS ) )
		);
		$this->assertContains(
			wp_next_scheduled( 'draft_blocks_run_due' ),
			range( strtotime( '2090-01-04T08:00:00Z' ), strtotime( '2090-01-05T08:00:00Z' ), DAY_IN_SECONDS )
		);
		$this->assertSame( array( 'open', '2090-01-08T08:00:00Z' ), $read( array( 'publishAt' => null ) ) );
		$this->assertSame( $was, $this->stored_content( $page ) );

		$start = $this->ask( 'POST', "$id/publish" )['publishAt'];
		$this->assertSame( array( 'live', $start, '2090-01-08T09:00:00Z' ), $read( array( 'postpone' => 3600 ) ) );
		$this->assertSame( 409, $this->call( 'PATCH', $id, array( 'publishAt' => '2090-01-01T00:00:00Z' ) )->get_status() );
	}

	public function test_bad_input_is_refused_and_stores_nothing(): void {
		$this->log_in_as( 'editor' );
		$id     = self::create_release();
		$before = Release::find( $id );
		$cases  = array(
			array( 'invalid_name', array( 'name' => ' ' ) ),
			array( 'invalid_name', array( 'name' => str_repeat( 'x', 201 ) ) ),
			array(
				'invalid_date',
				array(
					'name'      => 'Other',
					'publishAt' => '2090-01-04 09:00',
				),
			),
			array(
				'invalid_schedule',
				array(
					'publishAt' => '2090-01-04T09:00:00Z',
					'revertAt'  => '2090-01-04T09:00:00Z',
				),
			),
			array( 'invalid_schedule', array( 'postpone' => 60 ) ),
			array( 'invalid_post', array( 'posts' => array( $this->create_post() ) ) ),
			array( 'invalid_post', array( 'addPosts' => array( 999999 ) ) ),
		);
		foreach ( $cases as [ $code, $params ] ) {
			$response = $this->call( 'PATCH', $id, $params );
			$this->assertSame( array( 400, "draft_blocks_$code" ), array( $response->get_status(), $response->get_data()['code'] ) );
		}
		$this->assertSame( 400, $this->call( 'POST' )->get_status() );
		$this->assertSame( 409, $this->call( 'POST', "$id/revert" )->get_status() );
		$this->assertSame( 404, $this->call( 'POST', str_repeat( '0', 20 ) . '/publish' )->get_status() );
		$this->assertEquals( array( $before ), Release::all() );

		$this->ask( 'PATCH', $id, array( 'publishAt' => '9999-12-31T00:00:00Z' ) );
		$this->assertSame( 400, $this->call( 'PATCH', $id, array( 'postpone' => DAY_IN_SECONDS ) )->get_status() );
	}

	public function test_a_block_joins_any_release_that_is_not_live(): void {
		$this->log_in_as( 'editor' );
		$id   = self::create_release();
		$page = Source::post( $this->create_post( self::draft( 'One' ) . self::draft( 'Two' ) ) );
		$join = fn ( string $release ): int => $this->rest(
			'PATCH',
			"/draft-blocks/v1/drafts/{$page->key()}-" . self::references( $page )[0],
			compact( 'release' )
		)->get_status();

		$this->assertSame( array( 404, 200 ), array( $join( str_repeat( '0', 20 ) ), $join( $id ) ) );
		$this->finish( "$id/publish" );
		$this->assertSame( array( 409, 'One' ), array( $join( $id ), self::shown( $page ) ) );
	}

	public function test_each_role_on_each_route(): void {
		$users = array_map(
			$this->create_user( ... ),
			array(
				'subscriber'  => 'subscriber',
				'contributor' => 'contributor',
				'author'      => 'author',
				'editor'      => 'editor',
				'admin'       => 'administrator',
			)
		);
		// What a release holds, by the least role that may manage it.
		$holders = array(
			'author' => fn ( string $id ) => $this->create_post( self::pair( $id ), array( 'post_author' => $users['author'] ) ),
			'editor' => fn ( string $id ) => $this->create_post( self::pair( $id ), array( 'post_type' => 'page' ) ),
			'admin'  => fn ( string $id ) => self::save_widget( 70, self::draft( 'New', array( 'release' => $id ) ) ),
		);
		$roles   = array( 'nobody', ...array_keys( $users ) );
		foreach ( $holders as $least => $hold ) {
			$this->log_in_as( $users['author'] );
			$id = self::create_release();
			$this->log_in_as( 1 );
			$source = $hold( $id );
			$routes = array(
				array( 'PATCH', $id, array( 'name' => 'Mine' ) ),
				array( 'PATCH', $id, array( 'publishAt' => self::in( 3600 ) ) ),
				array( 'POST', "$id/publish", array( 'dryRun' => true ) ),
				array( 'POST', "$id/publish" ),
				array( 'POST', "$id/revert", array( 'dryRun' => true ) ),
				array( 'POST', "$id/revert" ),
				array( 'DELETE', $id ),
			);
			foreach ( $routes as $route ) {
				foreach ( array_slice( $roles, 0, array_search( $least, $roles, true ) + 1 ) as $role ) {
					$this->log_in_as( $users[ $role ] ?? 0 );
					$before = array( Release::find( $id ), self::shown( $source ) );
					$this->assertSame(
						array(
							$least   => 200,
							'nobody' => 401,
						)[ $role ] ?? 403,
						$this->call( ...$route )->get_status(),
						"$role, $route[0] $route[1], for $least"
					);
					if ( $role !== $least ) {
						$this->assertEquals( $before, array( Release::find( $id ), self::shown( $source ) ) );
					}
				}
			}
		}

		$this->log_in_as( 1 );
		$id       = self::create_release();
		$unclosed = '<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"draftBlocks":{"release":"' . $id . '"}}} --><p>Confidential';
		clean_post_cache( $this->create_raw_post( self::pair( $id ) . $unclosed, array( 'post_title' => 'Confidential' ) ) );
		foreach ( $roles as $index => $role ) {
			$this->log_in_as( $users[ $role ] ?? 0 );
			$answers = array( $this->call( 'GET' ), $this->call( 'GET', $id ), $this->call( 'POST', '', array( 'name' => $role ) ) );
			$this->assertSame(
				array( array( 401, 401, 401 ), array( 403, 403, 403 ) )[ $index ] ?? array( 200, 200, 201 ),
				array_column( $answers, 'status' ),
				$role
			);
			$this->assertSame( $index > 3, str_contains( wp_json_encode( array_column( $answers, 'data' ) ), 'Confidential' ), $role );
		}
	}

	public function test_an_empty_release_is_its_owners_and_a_whole_post_its_publishers(): void {
		$this->log_in_as( 'editor' );
		$id          = self::create_release();
		$contributor = $this->log_in_as( 'contributor' );
		$post        = $this->create_post( 'Text', array( 'post_status' => 'pending' ) + array( 'post_author' => $contributor ) );
		$this->assertSame( 403, $this->call( 'DELETE', $id )->get_status() );
		$this->assertSame( 403, $this->call( 'POST', '', array( 'name' => 'Mine' ) + array( 'posts' => array( $post ) ) )->get_status() );
		$this->assertSame( 403, $this->call( 'PATCH', self::create_release(), array( 'posts' => array( $post ) ) )->get_status() );

		$this->log_in_as( 'editor' );
		$this->ask( 'PATCH', $id, array( 'addPosts' => array( $post ) ) );
		$this->log_in_as( $contributor );
		$this->assertSame(
			array( 403, 403 ),
			array(
				$this->call( 'POST', "$id/publish" )->get_status(),
				$this->call( 'PATCH', $id, array( 'posts' => array() ) )->get_status(),
			)
		);

		$this->log_in_as( 'editor' );
		$second = $this->ask( 'PATCH', self::create_release(), array( 'addPosts' => array( $post ) ) )['id'];
		$this->assertSame( array(), Release::find( $id )->posts );
		$third = $this->ask( 'POST', '', array( 'name' => 'Third' ) + array( 'posts' => array( $post ) ) );
		$this->assertSame( array( array( $post ), array() ), array( $third['posts'], Release::find( $second )->posts ) );
	}

	public function test_a_refusal_names_each_member_and_changes_nothing(): void {
		$this->log_in_as( 1 );
		$id      = self::create_release();
		$good    = $this->create_post( self::pair( $id ) );
		$image   = $this->create_post( self::bare_image( 'a.png', array( 'release' => $id ) ), array( 'post_title' => 'Gallery' ) );
		$damaged = $this->create_post(
			'<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"draftBlocks":{"release":"' . $id
				. '"}},} --><p>Broken</p><!-- /wp:paragraph -->'
		);
		$whole   = array_map(
			fn (): int => $this->create_post( self::bare_image( 'b.png' ), array( 'post_status' => 'draft' ) ),
			range( 0, 2 )
		);
		$this->ask( 'PATCH', $id, array( 'posts' => $whole ) );
		wp_trash_post( $whole[1] );
		wp_delete_post( $whole[2], true );
		self::require_checks( 'image-alt' );
		$this->log_in_as( 'editor' );

		$response = $this->call( 'POST', "$id/publish" );

		$this->assertSame( 409, $response->get_status() );
		$problems = $response->get_data()['data']['problems'];
		$reasons  = array(
			"post-$image"    => 'refused',
			"post-$damaged"  => 'damaged',
			"post-$whole[0]" => 'refused',
			"post-$whole[1]" => 'trashed',
			"post-$whole[2]" => 'gone',
		);
		$this->assertEquals( $reasons, array_column( $problems, 'reason', 'source' ) );
		$this->assertStringContainsString( 'Gallery, Image: A required check is incomplete', $response->get_data()['message'] );
		$this->assertSame( $problems, $this->ask( 'POST', "$id/publish", array( 'dryRun' => true ) )['problems'] );
		$this->assertSame( array( 'Old', 'open' ), array( self::shown( $good ), Release::find( $id )->status ) );
	}

	public function test_deleting_changes_nothing_for_visitors_and_loses_nothing(): void {
		$this->log_in_as( 1 );
		foreach ( array( 'Old Note', 'New' ) as $shown ) {
			$id   = self::create_release();
			$page = $this->create_post( self::pair( $id ) . self::removal( 'Note', $id ) );
			if ( 'New' === $shown ) {
				$this->finish( "$id/publish" );
			}

			$this->assertTrue( $this->ask( 'DELETE', $id )['deleted'] );

			$this->assertSame( array( $shown, 404 ), array( self::shown( $page ), $this->call( 'GET', $id )->get_status() ) );
			$this->assertSame( 'New' === $shown ? 'New Old Note' : 'Old New Note', self::written( $page ) );
			$this->assertDoesNotMatchRegularExpression( "/$id|rel-/", self::opened( Source::post( $page ) ) );
			$this->assertSame( 'staged', Timeline\list_entries( self::opened( Source::post( $page ) ) )[0]->state() );
		}
		$this->assertSame( array(), Storage\select_options( Storage\name_starts_with( Release::PREFIX ) ) );
	}

	/**
	 * A forum or a comment form can give anyone a block editor.
	 *
	 * @testWith [null, false]
	 *           ["subscriber", false]
	 *           ["contributor", true]
	 */
	public function test_an_editor_is_told_the_names_only_if_its_user_may_list_releases( ?string $role, bool $is_told ): void {
		$this->log_in_as( 1 );
		self::create_release( 'Closing down' );
		$this->log_in_as( $role ?? 0 );

		$this->assertSame( $is_told, str_contains( wp_json_encode( \DraftBlocks\Editor\get_config() ), 'Closing down' ) );
	}
}
