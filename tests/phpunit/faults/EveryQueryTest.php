<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Drafts;
use DraftBlocks\Lifecycle;
use DraftBlocks\Overview;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/**
 * Fails each query of each flow in turn. Once the database has recovered, nothing is lost, nothing hidden is public, and
 * the work is finished or somebody has been told.
 *
 * @group once
 * @group database-server
 */
final class EveryQueryTest extends TestCase {
	use Faults;
	use Lists;
	use Scheduling;
	use Visits;

	private const NOTES = '[{"content":"Live note","id":"a"},{"content":"Secret note","id":"b"}]';

	public function conditions(): array {
		return array(
			'one query'                 => array( true, false ),
			'one query, no index table' => array( false, false ),
			'every query from there on' => array( true, true ),
		);
	}

	/** Saving shows that a write does without the table, for all the flows that use the one writer. */
	public function failures(): array {
		return array_diff_key( $this->conditions(), array( 'one query, no index table' => true ) );
	}

	/** The flows that make the table again take too long to run with every condition. */
	public function tables(): array {
		return array_slice( $this->conditions(), 0, 2 );
	}

	private function arrange( bool $has_table, string $block ): array {
		$this->log_in_as( 1 );
		Drafts\prepare_index();
		self::work();
		$id    = $this->create_post(
			self::live( 'Public' . self::marker( 'a', 1 ) ) . $block . '<!-- wp:footnotes /-->',
			array(
				'meta_input'    => array( 'footnotes' => self::NOTES ),
				'tags_input'    => array( 'Kept' ),
				'post_category' => array( wp_create_category( 'Kept' ) ),
			)
		);
		$entry = $this->items( post: $id )[0]->id();
		if ( ! $has_table ) {
			$GLOBALS['wpdb']->query( 'DROP TABLE ' . Drafts\table() );
		}
		rest_get_server();

		return array( $id, $entry );
	}

	private static function secret(): string {
		return 'Secret' . self::marker( 'b', 2 );
	}

	/** Lets the worker finish. Gives the post as a visitor then sees it. */
	private function recover( int $id ): string {
		$this->work_after_pause();
		$this->assertSame(
			array( 'Kept', 'Kept' ),
			wp_get_object_terms( $id, array( 'category', 'post_tag' ), array( 'fields' => 'names' ) )
		);
		$html = $this->content_of( $id );
		$this->assertStringContainsString( 'Live note', $html );

		return $html;
	}

	private function assert_secret_is_kept( int $id ): void {
		$versions = array_map(
			static fn ( int $one ): string
				=> Storage\open( get_post( $one )->post_content ) . get_metadata( 'post', $one, 'footnotes', true ),
			array( $id, ...array_keys( wp_get_post_revisions( $id ) ) )
		);
		$this->assertNotEmpty( preg_grep( '/Secret<sup.*Secret note/s', $versions ), 'The text or its note is lost.' );
	}

	private static function is_success( mixed $response ): bool {
		return $response instanceof \WP_REST_Response && $response->get_status() < 300;
	}

	/** @dataProvider conditions */
	public function test_saving( bool $has_table, bool $is_outage ): void {
		$content = self::live( 'Public' . self::marker( 'a', 1 ) ) . self::draft( self::secret() )
			. self::live( 'Ended', array( 'unpublishAt' => '2020-01-01T00:00:00Z' ) ) . '<!-- wp:footnotes /-->';
		$this->fail_each_query(
			fn () => $this->arrange( $has_table, self::draft( self::secret() ) ),
			fn ( array $data ) => $this->rest( 'POST', "/wp/v2/posts/$data[0]", array( 'content' => $content ) ),
			function ( array $data, mixed $response ) use ( $is_outage ): void {
				// Core itself takes away the terms that it could not read.
				wp_set_post_categories( $data[0], get_cat_ID( 'Kept' ) );
				wp_set_post_tags( $data[0], 'Kept' );
				$is_stored = str_contains( Storage\open( $this->stored_content( $data[0] ) ), 'Ended' );
				$is_told   = $is_outage && ( $this->mails || ! self::is_success( $response ) );
				$html      = $this->recover( $data[0] );

				$this->assertTrue( $is_stored || ! self::is_success( $response ), 'The save was lost.' );
				$this->assertStringNotContainsString( 'Secret', $html . $this->stored_content( $data[0] ) );
				$this->assertTrue( $is_told || ! str_contains( $html, 'Ended' ), 'The schedule was not booked.' );
				$this->assert_secret_is_kept( $data[0] );
			},
			$is_outage
		);
	}

	/** @dataProvider failures */
	public function test_publishing( bool $has_table, bool $is_outage ): void {
		$this->fail_each_query(
			fn () => $this->arrange(
				$has_table,
				self::live( self::secret(), array( 'id' => 'x' ) ) . self::draft( 'New', array( 'replaces' => 'x' ) )
			),
			fn ( array $data ) => $this->rest( 'POST', "/draft-blocks/v1/drafts/$data[1]/publish" ),
			function ( array $data, mixed $response ): void {
				$html = $this->recover( $data[0] );

				$this->assertContains( $response->get_status(), array( 200, 500 ) );
				$this->assertTrue( str_contains( $html, 'New' ) || 500 === $response->get_status() );
				$this->assertSame( str_contains( $html, 'New' ) ? 0 : 2, substr_count( $html, 'Secret' ) );
				$this->assert_secret_is_kept( $data[0] );
			},
			$is_outage
		);
	}

	/** @dataProvider failures */
	public function test_discarding( bool $has_table, bool $is_outage ): void {
		$this->fail_each_query(
			fn () => $this->arrange( $has_table, self::draft( self::secret() ) ),
			fn ( array $data ) => $this->rest( 'DELETE', "/draft-blocks/v1/drafts/$data[1]" ),
			function ( array $data, mixed $response ): void {
				$this->assertStringNotContainsString( 'Secret', $this->recover( $data[0] ) );
				$this->assertContains( $response->get_status(), array( 200, 500 ) );
				$this->assertTrue( ! str_contains( $this->stored_content( $data[0] ), 'sealed' ) || 500 === $response->get_status() );
				$this->assert_secret_is_kept( $data[0] );
			},
			$is_outage
		);
	}

	/** @dataProvider failures */
	public function test_a_due_schedule( bool $has_table, bool $is_outage ): void {
		$fired = 0;
		add_action(
			'draft_blocks_block_unpublished',
			static function () use ( &$fired ): void {
				++$fired;
			}
		);
		$this->fail_each_query(
			function () use ( $has_table ): array {
				$data = $this->arrange( $has_table, self::live( self::secret(), array( 'unpublishAt' => '2020-01-01T00:00:00Z' ) ) );
				$this->log_in_as( 0 );
				return $data;
			},
			static function () use ( &$fired ): void {
				$fired = 0;
				self::work();
			},
			function ( array $data ) use ( &$fired, $is_outage ): void {
				$this->assertTrue(
					$is_outage || ! str_contains( $this->stored_content( $data[0] ), 'Secret' ),
					'One failure was enough to put it off.'
				);
				$this->assertStringNotContainsString( 'Secret', $this->recover( $data[0] ) );
				$this->assert_secret_is_kept( $data[0] );
				$this->assertSame( array( 1, false ), array( $fired, Queue\is_overdue() ) );
			},
			$is_outage
		);
	}

	/** @dataProvider failures */
	public function test_converting( bool $has_table, bool $is_outage ): void {
		if ( ! function_exists( 'wp_render_block_visibility_support' ) ) {
			$this->markTestSkipped( 'This WordPress cannot hide blocks.' );
		}
		$this->fail_each_query(
			fn () => $this->arrange( $has_table, self::draft( 'Hidden' ) . self::draft( self::secret() ) ),
			fn () => $this->rest( 'POST', '/draft-blocks/v1/convert', array( 'dryRun' => false ) ),
			function ( array $data, mixed $response ): void {
				$this->assertDoesNotMatchRegularExpression( '/Hidden|Secret/', $this->recover( $data[0] ) );
				$is_told = 500 === $response->get_status()
					|| in_array( 'failed', array_column( $response->get_data()['kept'], 'reason' ), true );
				$this->assertTrue( $is_told || str_contains( $this->stored_content( $data[0] ), 'blockVisibility' ) );
				$this->assertStringContainsString( 'Hidden', Storage\open( $this->stored_content( $data[0] ) ) );
				$this->assert_secret_is_kept( $data[0] );
			},
			$is_outage
		);
	}

	/** @dataProvider tables */
	public function test_activation( bool $has_table ): void {
		$this->fail_each_query(
			function () use ( $has_table ): array {
				$data = $this->arrange( $has_table, self::draft( 'Earlier' ) );
				$this->overwrite(
					$data[0],
					str_replace(
						'<!-- wp:footnotes',
						self::draft( self::secret() ) . self::live( 'Ended', array( 'unpublishAt' => '2020-01-01T00:00:00Z' ) )
							. '<!-- wp:footnotes',
						$this->stored_content( $data[0] )
					)
				);
				return $data;
			},
			static fn () => Lifecycle\activate(),
			function ( array $data ): void {
				Lifecycle\repair_queue();
				$this->assertDoesNotMatchRegularExpression(
					'/Ended|Secret/',
					$this->recover( $data[0] ) . $this->stored_content( $data[0] )
				);
				$this->assert_secret_is_kept( $data[0] );
				$this->assertEqualsCanonicalizing( array( 'Earlier', 'Secret', 'Ended' ), $this->excerpts() );
			}
		);
	}

	public function test_reindexing(): void {
		$this->fail_each_query(
			function (): array {
				$this->arrange( true, self::draft( 'Listed' ) );
				return array( $this->create_raw_post( self::draft( 'Unlisted' ) ) );
			},
			fn () => $this->rest( 'POST', '/draft-blocks/v1/index', array( 'restart' => true ) ),
			function ( array $data, mixed $response ): void {
				$this->assertContains( $response->get_status(), array( 200, 500 ) );
				if ( 200 === $response->get_status() ) {
					Drafts\continue_rebuild();
					$this->assertEqualsCanonicalizing( array( 'Listed', 'Unlisted' ), $this->excerpts() );
				}
			}
		);
	}

	/** @dataProvider tables */
	public function test_the_admin_lists( bool $has_table ): void {
		$this->fail_each_query(
			fn () => $this->arrange( $has_table, self::draft( 'Listed' ) ),
			function ( array $data ): \WP_REST_Response {
				set_current_screen( 'edit-post' );
				ob_start();
				try {
					// What Tools > Draft Blocks and the list of posts run.
					Drafts\prepare_index();
					Overview\Screen::config();
					do_action( 'manage_posts_custom_column', 'draft_blocks', $data[0] );
					Queue\show_failures();
				} finally {
					ob_end_clean();
				}
				return $this->rest( 'GET', '/draft-blocks/v1/drafts' );
			},
			function ( array $data, mixed $response ): void {
				$is_told = 500 === $response->get_status() || ! Drafts\index_status()['complete'];
				$this->assertTrue( $is_told || array( 'Listed' ) === array_column( $response->get_data(), 'excerpt' ) );
				Drafts\continue_rebuild();
				$this->assertSame( array( 'Listed' ), $this->excerpts() );
			}
		);
	}
}
