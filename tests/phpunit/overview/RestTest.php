<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;
use WP_REST_Response;

final class RestTest extends TestCase {
	use Lists;

	private const DRAFTS = '/draft-blocks/v1/drafts';
	private const LATER  = array( 'publishAt' => '2040-01-01T00:00:00Z' );

	private function found( array $params ): array {
		return array_column( $this->rest( 'GET', self::DRAFTS, $params )->get_data(), 'excerpt' );
	}

	private function path_of( string $excerpt ): string {
		return self::DRAFTS . '/' . $this->items( search: $excerpt )[0]->id();
	}

	private function assert_error( int $status, string $code, WP_REST_Response $response ): void {
		$this->assertSame( array( $status, $code ), array( $response->get_status(), $response->get_data()['code'] ?? null ) );
	}

	public function test_describes_a_draft_as_its_schema_says(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( self::draft( str_repeat( 'é', 200 ), self::LATER ), array( 'post_title' => 'A &amp; <em>B</em> <3 C' ) );
		update_option( 'widget_block', array( 4 => array( 'content' => self::draft( 'Widget' ) ) ) );
		[ $item, $widget ] = $this->rest( 'GET', self::DRAFTS )->get_data();
		$schema            = $this->rest( 'OPTIONS', self::DRAFTS )->get_data()['schema'];

		$this->assertEqualsCanonicalizing( array_keys( $schema['properties'] ), array_keys( $item ) );
		$this->assertTrue( rest_validate_value_from_schema( $item, $schema ) );
		$this->assertTrue( rest_validate_value_from_schema( $widget, $schema ) );
		$this->assertSame( rawurlencode( $item['id'] ), $item['id'] );
		$this->assertSame(
			array( str_repeat( 'é', 159 ) . '…', 'Paragraph', 'scheduled', self::LATER['publishAt'], $id, 'A & B <3 C' ),
			array( $item['excerpt'], $item['blockTitle'], $item['state'], $item['publishAt'], $item['post'], $item['title'] )
		);
		$this->assertSame( admin_url( "post.php?post=$id&action=edit&draft-block=0" ), $item['editUrl'] );
		$this->assertSame( get_permalink( $id ) . '?draft-blocks-preview=1', $item['previewUrl'] );
		$this->assertSame( array( null, 'block-4', 'widget' ), array( $widget['post'], $widget['widget'], $widget['type'] ) );
		$this->assertSame( $item, $this->rest( 'GET', self::DRAFTS . "/{$item['id']}" )->get_data() );
	}

	public function test_searches_filters_sorts_and_pages(): void {
		$this->log_in_as( 1 );
		$heading = '<!-- wp:heading {"isBlockDraft":true} --><h2>Red 100%</h2><!-- /wp:heading -->';
		$post    = $this->create_post(
			self::live( 'Red live' ) . self::draft( 'Red apple', self::LATER ) . $heading,
			array( 'post_title' => 'A' )
		);
		$page    = array(
			'post_type'  => 'page',
			'post_title' => 'B',
			'post_date'  => '2020-01-01 00:00:00',
		);
		$this->create_post( self::draft( 'Green apple' ) . self::live( 'Offer', array( 'unpublishAt' => '2039-01-01T00:00:00Z' ) ), $page );

		$cases = array(
			''                             => array( 'Red apple', 'Red 100%', 'Green apple', 'Offer' ),
			'search=APPLE+red'             => array( 'Red apple' ),
			'search=apple%E3%80%80red'     => array( 'Red apple' ),
			'search=%25'                   => array( 'Red 100%' ),
			'search=_'                     => array(),
			'search=%27%5C%25s%FF'         => array(),
			'search=paragraph'             => array(),
			"post=$post"                   => array( 'Red apple', 'Red 100%' ),
			'type=page'                    => array( 'Green apple', 'Offer' ),
			'type=core/heading'            => array( 'Red 100%' ),
			'type=post,core/paragraph'     => array( 'Red apple' ),
			'state=scheduled,ending'       => array( 'Red apple', 'Offer' ),
			'orderby=due&order=asc'        => array( 'Offer', 'Red apple', 'Green apple', 'Red 100%' ),
			'orderby=title'                => array( 'Green apple', 'Offer', 'Red apple', 'Red 100%' ),
			'orderby=block&order=asc'      => array( 'Red 100%', 'Green apple', 'Offer', 'Red apple' ),
			'per_page=3&page=2'            => array( 'Offer' ),
			'per_page=100&page=' . 2 ** 62 => array(),
		);
		foreach ( $cases as $query => $expected ) {
			parse_str( $query, $params );
			$this->assertSame( $expected, $this->found( $params ), $query );
		}
		foreach ( array( 1, 2, 3 ) as $number ) {
			$headers = $this->rest( 'GET', self::DRAFTS . "?per_page=3&page=$number" )->get_headers();
			$this->assertSame( array( '4', '2' ), array( $headers['X-WP-Total'], $headers['X-WP-TotalPages'] ) );
		}
		foreach ( array( 'per_page=101', 'page=0', 'state=unreadable', 'orderby=words', 'post=x', 'search[]=x', 'type[][]=x' ) as $query ) {
			$this->assert_error( 400, 'rest_invalid_param', $this->rest( 'GET', self::DRAFTS . "?$query" ) );
		}
	}

	public function test_publishes_reschedules_and_discards(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( self::draft( 'One' ) . self::draft( 'Two' ) . self::draft( 'Three' ) );

		[ $one, $two, $three ] = array_map( $this->path_of( ... ), array( 'One', 'Two', 'Three' ) );

		$this->assertSame( 'live', $this->rest( 'POST', "$one/publish", array( 'id' => basename( $two ) ) )->get_data()['state'] );
		$this->assertSame( 'discarded', $this->rest( 'DELETE', $three )->get_data()['state'] );
		$moved = $this->rest( 'PATCH', $two, array( 'publishAt' => '2040-01-01T01:00:00+01:00' ) )->get_data();

		$this->assertSame( self::live( 'One' ) . self::draft( 'Two', self::LATER ), Storage\open( $this->stored_content( $id ) ) );
		$this->assertSame( array( $moved ), $this->rest( 'GET', self::DRAFTS )->get_data() );
		$this->assert_error( 404, 'draft_blocks_not_found', $this->rest( 'POST', "$one/publish" ) );

		$two = $this->path_of( 'Two' );
		$this->assert_error( 400, 'draft_blocks_no_dates', $this->rest( 'PATCH', $two ) );
		$this->assert_error( 400, 'draft_blocks_invalid_date', $this->rest( 'PATCH', $two, array( 'publishAt' => '2040-01-01T00:00' ) ) );
		$this->assert_error(
			400,
			'draft_blocks_invalid_schedule',
			$this->rest( 'PATCH', $two, array( 'unpublishAt' => '2039-01-01T00:00Z' ) )
		);
		$this->assertSame( 'draft', $this->rest( 'PATCH', $two, array( 'publishAt' => null ) )->get_data()['state'] );
	}

	public function test_a_stale_id_reaches_no_other_block(): void {
		$this->log_in_as( 1 );
		$id   = $this->create_post( self::draft( 'Approved' ) );
		$path = $this->path_of( 'Approved' );
		wp_save_post_revision( $id );
		$revision = array_key_first( wp_get_post_revisions( $id ) );
		$this->assert_error(
			404,
			'draft_blocks_not_found',
			$this->rest( 'POST', str_replace( "post-$id-", "post-$revision-", $path ) . '/publish' )
		);

		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => self::draft( 'Rewritten' ) ) );
		foreach ( array( $path, self::DRAFTS . '/x', self::DRAFTS . '/post-99999-r1', self::DRAFTS . "/post-$id-" ) as $stale ) {
			$this->assert_error( 404, 'draft_blocks_not_found', $this->rest( 'POST', "$stale/publish" ) );
			$this->assert_error( 404, 'draft_blocks_not_found', $this->rest( 'DELETE', $stale ) );
		}
		$this->assertSame( self::draft( 'Rewritten' ), Storage\open( $this->stored_content( $id ) ) );
	}

	public function test_works_through_a_list_of_identical_drafts(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( str_repeat( self::draft( 'Twin' ), 3 ) );

		[ $first, $second, $third ] = $this->items();
		$this->rest( 'DELETE', self::DRAFTS . "/{$first->id()}" );
		$this->rest( 'POST', self::DRAFTS . "/{$third->id()}/publish" );

		$this->assertSame( self::draft( 'Twin' ) . self::live( 'Twin' ), Storage\open( $this->stored_content( $id ) ) );
		$this->assertSame( 200, $this->rest( 'GET', self::DRAFTS . "/{$second->id()}" )->get_status() );
	}

	public function test_waits_for_somebody_else_to_close_the_post(): void {
		$id   = $this->create_post( self::draft( 'Open' ) );
		$path = $this->path_of( 'Open' );
		$this->log_in_as( 1 );
		wp_set_post_lock( $id );

		$this->log_in_as( 'editor' );
		$this->assert_error( 409, 'draft_blocks_post_locked', $this->rest( 'POST', "$path/publish" ) );
		$this->assert_error( 409, 'draft_blocks_post_locked', $this->rest( 'PATCH', $path, self::LATER ) );
		$this->assert_error( 409, 'draft_blocks_post_locked', $this->rest( 'DELETE', $path ) );

		$this->log_in_as( 1 );
		$this->assertSame( 200, $this->rest( 'POST', "$path/publish" )->get_status() );
	}

	public function test_the_service_works_with_no_user_only_when_unrestricted(): void {
		$this->create_post( self::draft( 'Job' ) );
		$id = $this->items()[0]->id();

		$this->assertSame( 'draft_blocks_cannot_edit', Drafts\publish_draft( $id )->get_error_code() );
		$this->assertSame( 'scheduled', Drafts\reschedule_draft( $id, self::LATER, dry_run: true, unrestricted: true )['after']->state );
		$this->assertSame( array( 'draft' ), $this->indexed( 'state' ) );
		$this->assertNull( Drafts\publish_draft( $id, unrestricted: true )['after'] );
		$this->assertSame( array(), $this->indexed() );
	}

	public static function roles(): array {
		return array(
			'administrator' => array(
				'administrator',
				200,
				200,
				array( 'unpublished', 'published', 'others', 'page', 'template', 'widget' ),
			),
			'editor'        => array( 'editor', 200, 403, array( 'unpublished', 'published', 'others', 'page' ) ),
			'author'        => array( 'author', 200, 403, array( 'unpublished', 'published' ) ),
			'contributor'   => array( 'contributor', 200, 403, array( 'unpublished' ) ),
			'subscriber'    => array( 'subscriber', 403, 403, array() ),
			'visitor'       => array( 0, 401, 401, array() ),
		);
	}

	/** @dataProvider roles */
	public function test_each_role_on_each_route( string|int $role, int $list_status, int $rebuild_status, array $allowed ): void {
		$this->log_in_as( $role );
		$three = static fn ( string $name ): string => self::draft( "$name 1" ) . self::draft( "$name 2" ) . self::draft( "$name 3" );
		$this->create_post( $three( 'unpublished' ), array( 'post_status' => 'pending' ) );
		$this->create_post( $three( 'published' ) );
		$this->create_post( $three( 'others' ), array( 'post_author' => 1 ) );
		$this->create_post( $three( 'page' ), array( 'post_type' => 'page' ) );
		$this->create_post( $three( 'template' ), array( 'post_type' => 'wp_template' ) );
		update_option( 'widget_block', array( 2 => array( 'content' => $three( 'widget' ) ) ) );

		$list = $this->rest( 'GET', self::DRAFTS . '?per_page=1' );
		$this->assertSame( $list_status, $list->get_status() );
		$this->assertEquals( 3 * count( $allowed ), $list->get_headers()['X-WP-Total'] ?? 0 );
		$this->assertSame( $list_status, $this->rest( 'GET', '/draft-blocks/v1/index' )->get_status() );
		$this->assertSame( $rebuild_status, $this->rest( 'POST', '/draft-blocks/v1/index', array( 'restart' => true ) )->get_status() );

		foreach ( array_chunk( $this->items(), 3 ) as $items ) {
			$name      = strtok( $items[0]->excerpt, ' ' );
			$may       = in_array( $name, $allowed, true );
			$paths     = array_map( static fn ( $item ): string => self::DRAFTS . "/{$item->id()}", $items );
			$before    = $items[0]->source->stored_content();
			$responses = array(
				$this->rest( 'GET', $paths[0] ),
				$this->rest( 'POST', "$paths[0]/publish" ),
				$this->rest( 'PATCH', $paths[1], self::LATER ),
				$this->rest( 'DELETE', $paths[2] ),
			);

			$this->assertSame(
				array_fill( 0, 4, $may ? 200 : rest_authorization_required_code() ),
				array_column( $responses, 'status' ),
				$name
			);
			$this->assertSame(
				$may ? self::live( "$name 1" ) . self::draft( "$name 2", self::LATER ) : Storage\open( $before ),
				Storage\open( $items[0]->source->stored_content() )
			);
		}
	}
}
