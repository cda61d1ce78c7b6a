<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist;
use DraftBlocks\Checklist\Post_State;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\TestCase;
use RuntimeException;
use WP_REST_Response;

final class RestSavesTest extends TestCase {
	use Checks;

	private const PUBLISH   = array( 'status' => 'publish' );
	private const SCHEDULED = array( 'publishAt' => '2099-01-04T08:00:00Z' );

	private int $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 'editor' );
		$this->id = $this->create_post( self::live( 'Text' ), array( 'post_status' => 'draft' ) );
	}

	private function save( array $fields, string $path = '' ): WP_REST_Response {
		return $this->rest( 'POST', "/wp/v2/posts/{$this->id}$path", $fields );
	}

	private function assert_saved( array $fields ): void {
		$response = $this->save( $fields );
		$this->assertSame( 200, $response->get_status(), $response->get_data()['message'] ?? '' );
	}

	private function assert_held( string $labels, array $fields ): void {
		$before   = get_post( $this->id )->to_array();
		$response = $this->save( $fields );

		$this->assertSame( 400, $response->get_status() );
		$this->assertSame( 'draft_blocks_checklist_incomplete', $response->get_data()['code'] );
		$label = static fn ( string $name ): string => Checklist\all_checks()[ $name ]->label;
		$this->assertSame( $labels, implode( '; ', array_map( $label, $response->get_data()['data']['checks'] ) ) );
		$this->assertSame( $before, get_post( $this->id )->to_array() );
	}

	public function test_nothing_is_required_by_default(): void {
		$this->assert_saved( self::PUBLISH + array( 'content' => self::bare_image( 'a.png' ) ) );
	}

	public function test_a_post_is_judged_as_of_its_own_date(): void {
		self::require_checks( 'draft-anchors' );
		self::add_check(
			'test/offer',
			static fn ( Post_State $post ): string => str_contains( $post->content, 'Offer' ) ? 'complete' : 'incomplete'
		);
		$content = self::live( '<a href="#offer">Go</a>' ) . self::draft( '<span id="offer">Offer</span>', self::SCHEDULED );

		foreach ( array( '2098-06-01T09:00:00', '2099-06-01T09:00:00' ) as $is_after => $date ) {
			$results = $this->rest( 'POST', "/draft-blocks/v1/checklist/$this->id", compact( 'content', 'date' ) )->get_data()['results'];
			$this->assertSame( $is_after ? 'complete' : 'incomplete', $results[0]['status'] );
			$this->assertSame(
				$is_after ? 200 : 400,
				$this->save( compact( 'content', 'date' ) + array( 'status' => 'future' ) )->get_status()
			);
		}
		$this->assert_held( 'No link leads into a draft', self::PUBLISH + array( 'date' => '2020-01-01T00:00:00' ) );
	}

	public function test_only_publishing_and_scheduling_are_held(): void {
		self::require_checks( 'excerpt', 'featured-image', 'title' );

		foreach ( array( 'draft', 'pending', 'private' ) as $status ) {
			$this->assert_saved( array( 'status' => $status ) );
			$this->assert_held( 'Excerpt; Featured image', self::PUBLISH );
		}
		$this->assert_held(
			'Excerpt; Featured image',
			array(
				'status' => 'future',
				'date'   => '2099-01-01T00:00:00',
			)
		);
	}

	public function test_a_new_post_is_held_and_other_post_types_are_not(): void {
		self::require_checks( 'title' );
		$fields = self::PUBLISH + array( 'content' => 'Text' );

		$this->assertSame( 400, $this->rest( 'POST', '/wp/v2/posts', $fields )->get_status() );
		$this->assertSame( 201, $this->rest( 'POST', '/wp/v2/posts', $fields + array( 'title' => 'Title' ) )->get_status() );
		$this->assertSame( 201, $this->rest( 'POST', '/wp/v2/pages', $fields )->get_status() );
	}

	public function test_what_core_stores_after_the_post_counts_in_the_same_request(): void {
		register_post_meta(
			'post',
			'byline',
			array(
				'single'       => true,
				'show_in_rest' => true,
			)
		);
		self::add_check(
			'my/byline',
			static fn ( Post_State $post ): string => "O'Neil \\o/" === $post->meta( 'byline' ) ? 'complete' : 'incomplete'
		);
		self::require_checks( 'featured-image', 'category', 'my/byline' );
		$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'a.png' );

		$this->assert_held(
			'Featured image; Category; Label of my/byline',
			self::PUBLISH + array(
				'featured_media' => 999999,
				'categories'     => array( 1, 999999 ),
			)
		);
		$this->assert_saved(
			self::PUBLISH + array(
				'featured_media' => $image,
				'categories'     => array( wp_create_category( 'News' ) ),
				'meta'           => array( 'byline' => "O'Neil \\o/" ),
			)
		);
		$this->assert_saved( array( 'title' => 'New title' ) );
		$this->assert_held( 'Featured image', array( 'featured_media' => 0 ) );
		$this->assert_held( 'Category', array( 'categories' => array() ) );
		$this->assert_held( 'Label of my/byline', array( 'meta' => array( 'byline' => null ) ) );
	}

	public function test_a_tag_is_no_category(): void {
		self::require_checks( 'category' );

		$this->assert_held( 'Category', self::PUBLISH + array( 'categories' => array( (int) wp_create_tag( 'Bread' )['term_id'] ) ) );
	}

	public function test_the_default_category_that_a_new_post_gets_counts_once_it_is_renamed(): void {
		self::require_checks( 'category' );
		$fields   = self::PUBLISH + array( 'title' => 'Title' );
		$statuses = fn (): array => array(
			$this->rest( 'POST', '/wp/v2/posts', $fields )->get_status(),
			$this->rest( 'POST', '/wp/v2/posts/' . get_default_post_to_edit( 'post', true )->ID, $fields )->get_status(),
			$this->rest( 'POST', '/wp/v2/posts', $fields + array( 'categories' => array() ) )->get_status(),
		);
		$this->assertSame( array( 400, 400, 400 ), $statuses() );

		wp_update_term( 1, 'category', array( 'name' => 'News' ) );

		$this->assertSame( array( 201, 200, 400 ), $statuses() );
	}

	public function test_meta_that_rest_knows_by_another_name_is_seen_by_its_key(): void {
		register_post_meta(
			'post',
			'my_byline',
			array(
				'single'       => true,
				'show_in_rest' => array( 'name' => 'byline' ),
			)
		);
		self::add_check( 'my/byline', static fn ( Post_State $post ): string => $post->meta( 'my_byline' ) ? 'complete' : 'incomplete' );
		self::require_checks( 'my/byline' );

		$this->assert_held( 'Label of my/byline', self::PUBLISH + array( 'meta' => array( 'my_byline' => 'Never stored' ) ) );
		$this->assert_saved( self::PUBLISH + array( 'meta' => array( 'byline' => 'Stored' ) ) );
		$this->assertSame( 'Stored', get_post_meta( $this->id, 'my_byline', true ) );
	}

	public function test_a_scheduled_post_is_judged_when_it_is_scheduled_and_not_when_it_falls_due(): void {
		$later = array(
			'status' => 'future',
			'date'   => '2099-01-01T00:00:00',
		);
		$this->assert_saved( $later );
		self::require_checks( 'excerpt', 'image-alt' );

		$this->assert_saved( $later + array( 'content' => 'Reworded' ) );
		$this->assert_held( 'Images have alternative text', array( 'content' => self::bare_image( 'a.png' ) ) );
		$this->assert_held( 'Excerpt', self::PUBLISH + array( 'date' => '2020-01-01T00:00:00' ) );

		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_date_gmt' => '2020-01-01 00:00:00' ), array( 'ID' => $this->id ) );
		clean_post_cache( $this->id );
		do_action( 'publish_future_post', $this->id );
		$this->assertSame( 'publish', get_post_status( $this->id ) );
	}

	/**
	 * @group multisite
	 */
	public function test_each_site_has_its_own_levels_and_a_super_admin_is_never_held(): void {
		$publish = fn (): int => $this->rest( 'POST', '/wp/v2/posts', self::PUBLISH + array( 'title' => 'Title' ) )->get_status();
		$site    = $this->create_site();
		add_user_to_blog( $site, get_current_user_id(), 'administrator' );

		switch_to_blog( $site );
		self::require_checks( 'excerpt' );
		$this->assertSame( 400, $publish() );
		restore_current_blog();
		$this->assertSame( 201, $publish() );

		switch_to_blog( $site );
		$this->log_in_as( 1 );
		$this->assertSame( 201, $publish() );
	}

	public function test_autosaves_are_never_held_and_cannot_publish(): void {
		self::require_checks( 'image-alt' );
		$failing = array( 'content' => self::bare_image( 'a.png' ) );

		$this->assertSame( 200, $this->save( $failing, '/autosaves' )->get_status() );
		$this->save( self::PUBLISH + $failing, '/autosaves' );
		$this->assertSame( 'draft', get_post_status( $this->id ) );

		$this->assert_saved( self::PUBLISH + array( 'content' => 'Fine' ) );
		$this->assertStringContainsString( 'a.png', $this->save( $failing, '/autosaves' )->get_data()['content']['raw'] );
	}

	public function test_an_update_is_held_only_for_the_faults_that_it_adds(): void {
		$old = self::bare_image( 'old.png' );
		$this->assert_saved( self::PUBLISH + array( 'content' => $old ) );
		self::require_checks( 'image-alt', 'excerpt' );

		$this->assert_saved( array( 'content' => $old . self::live( 'More' ) . self::bare_image( 'new.png', array() ) ) );
		$this->assert_held( 'Images have alternative text', array( 'content' => self::bare_image( 'new.png' ) ) );
		$this->assert_held( 'Images have alternative text', array( 'content' => $old . $old ) );
	}

	public function test_newly_scheduling_a_failing_block_is_held(): void {
		$kept = self::bare_image( 'kept.png', self::SCHEDULED ) . self::live( 'Lorem ipsum' );
		$this->assert_saved( self::PUBLISH + array( 'content' => $kept ) );
		self::add_example_check();
		self::require_checks( 'image-alt', 'example/no-filler' );

		$this->assert_held( 'Images have alternative text', array( 'content' => $kept . self::bare_image( 'new.png', self::SCHEDULED ) ) );
		$this->assert_held( 'No filler text', array( 'content' => $kept . self::draft( 'Lorem ipsum', self::SCHEDULED ) ) );
		$this->assert_saved( array( 'content' => $kept . self::draft( 'Lorem ipsum' ) . self::draft( 'Fine', self::SCHEDULED ) ) );
	}

	public function test_the_capability_overrides_and_no_role_has_it(): void {
		self::require_checks( 'excerpt' );
		$this->log_in_as( 'administrator' );
		$this->assert_held( 'Excerpt', self::PUBLISH );

		wp_get_current_user()->add_cap( 'draft_blocks_override_checklist' );

		$this->assert_saved( self::PUBLISH );
	}

	public function test_info_and_broken_checks_hold_nothing(): void {
		self::add_check( 'my/info', static fn (): string => 'info' );
		self::add_check( 'my/broken', static fn () => throw new RuntimeException( 'Broken' ) );
		self::require_checks( 'my/info', 'my/broken', 'gone/check' );

		$this->assert_saved( self::PUBLISH );
		$this->assertSame( 1, did_action( 'draft_blocks_check_failed' ) );
	}

	public function test_saves_by_code_are_not_held(): void {
		self::require_checks( 'excerpt' );

		$this->assertSame( 'publish', get_post_status( $this->create_post( 'Imported' ) ) );
	}
}
