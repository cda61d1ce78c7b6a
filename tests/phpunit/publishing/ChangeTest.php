<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use WP_Error;

final class ChangeTest extends TestCase {
	use Scheduling;

	private const FRAGILE = "<!-- wp:html --><script>a = '\\n' + 1 % 2 < 3;</script><iframe src=\"/x\"></iframe>"
		. "<!-- /wp:html -->\r\n<!--  wp:a/b {\"t\":\"\\u003cb\\u003e\",\"n\":1.0,\"o\":{}}  /-->";

	private static function publish_first( Source $source, bool $dry_run = false ): object {
		return Writing\publish( $source, self::references( $source )[0], $dry_run );
	}

	/**
	 * @testWith [null, "publish"]
	 *           ["author", "publish"]
	 *           [null, "pending"]
	 *           [null, "draft"]
	 *           [null, "future"]
	 */
	public function test_nothing_else_changes( ?string $role, string $status ): void {
		global $wpdb;
		$this->log_in_as( 1 );
		$other = self::draft( '<script>kept()</script>' );
		$id    = $this->create_post(
			self::FRAGILE . self::draft( 'New \\ 🎉' ) . $other,
			array( 'post_title' => 'A \\ <iframe></iframe> & B' ) + array( 'post_excerpt' => '<script>1</script>' )
		);
		$wpdb->update(
			$wpdb->posts,
			array( 'post_status' => $status ) + array( 'post_date' => '2020-01-01 00:00:00' ) + array(
				'post_date_gmt' => 'draft' === $status ? '0000-00-00 00:00:00' : '2020-01-01 00:00:00',
			) + array( 'post_modified_gmt' => '2020-01-01 00:00:00' ),
			array( 'ID' => $id )
		);
		update_post_meta( $id, '_wp_page_template', 'from-an-old-theme.php' );
		clean_post_cache( $id );
		$before    = get_object_vars( get_post( $id ) );
		$published = did_action( 'future_to_publish' );
		$this->log_in_as( $role ?? 0 );

		$this->assertInstanceOf( Timeline\Outcome::class, self::publish_first( Source::post( $id ) ) );

		$expected = self::FRAGILE . self::live( 'New \\ 🎉' ) . $other;
		$this->assertSame( $expected, self::opened( Source::post( $id ) ) );
		$this->assertStringNotContainsString( 'kept()', $this->stored_content( $id ) );
		$this->assertSame( array( $expected ), self::revisions( $id ) );
		$this->assertSame(
			array( 'post_content', 'post_modified_gmt' ),
			array_values(
				array_diff( array_keys( array_diff_assoc( get_object_vars( get_post( $id ) ), $before ) ), array( 'post_modified' ) )
			)
		);
		$this->assertSame( $published, did_action( 'future_to_publish' ) );
	}

	public function test_other_plugins_saves_are_sanitised_but_spare_our_text(): void {
		$id    = $this->create_raw_post( self::FRAGILE . self::draft( 'New' ) );
		$other = null;
		$save  = function () use ( $id, &$other, &$save ): void {
			remove_action( 'save_post', $save );
			$this->assertTrue( Writing\is_changing() );
			$other = $this->create_post( '<script>1</script>' );
			wp_update_post( array( 'ID' => $id ) + array( 'post_title' => 'Renamed' ) );
		};
		add_action( 'save_post', $save );

		self::publish_first( Source::post( $id ) );

		$this->assertSame( '1', $this->stored_content( $other ) );
		$this->assertSame( self::FRAGILE . self::live( 'New' ), $this->stored_content( $id ) );
		$this->assertSame( 'Renamed', get_post( $id )->post_title );
		$this->assertFalse( Writing\is_changing() );
	}

	public function test_an_untouched_seal_stays_as_it_is_after_the_key_is_lost(): void {
		$this->log_in_as( 1 );
		$seal = $this->stored_content( $this->create_post( self::draft( '<script>kept()</script>' ) ) );
		$id   = $this->create_raw_post( self::draft( 'New' ) . $seal );
		delete_option( 'draft_blocks_key' );

		self::publish_first( Source::post( $id ) );

		$this->assertSame( self::live( 'New' ) . $seal, $this->stored_content( $id ) );
	}

	/**
	 * @testWith ["wp_insert_post_data"]
	 *           ["pre_post_update"]
	 *           ["query"]
	 */
	public function test_a_save_that_comes_in_meanwhile_is_kept( string $hook ): void {
		global $wpdb;
		$id   = $this->create_post( self::draft( 'New' ) . self::live( 'text' ) );
		$save = static function ( mixed $value ) use ( $wpdb, $id, $hook, &$save ): mixed {
			if ( 'query' !== $hook || str_starts_with( $value, "UPDATE `$wpdb->posts`" ) ) {
				remove_filter( $hook, $save );
				// Only the case differs, which the table's collation overlooks.
				$wpdb->query(
					"UPDATE $wpdb->posts SET post_content = REPLACE( post_content, '>text<', '>TEXT<' ), "
						. "post_title = 'Theirs' WHERE ID = $id"
				);
			}
			return $value;
		};
		add_filter( $hook, $save );

		self::publish_first( Source::post( $id ) );

		$this->assertSame( self::live( 'New' ) . self::live( 'TEXT' ), $this->stored_content( $id ) );
		$this->assertSame( 'Theirs', get_post( $id )->post_title );
		$this->assertCount( 1, self::revisions( $id ) );
	}

	public function test_a_widget_changes_beside_one_that_is_saved_meanwhile(): void {
		$source = self::save_widget( 70, self::FRAGILE . self::draft( 'New' ) );
		$save   = static function ( mixed $value ) use ( &$save ): mixed {
			remove_filter( 'pre_update_option_widget_block', $save );
			self::save_widget( 71, 'Theirs' );
			return $value;
		};
		add_filter( 'pre_update_option_widget_block', $save );

		self::publish_first( $source );

		$this->assertSame( self::FRAGILE . self::live( 'New' ), $source->stored_content() );
		$this->assertSame( 'Theirs', self::opened( Source::widget( 71 ) ) );
	}

	/**
	 * @testWith ["publish"]
	 *           ["discard"]
	 */
	public function test_twins_in_bulk( string $action ): void {
		$act        = "DraftBlocks\\Writing\\$action";
		$twin       = self::draft( 'Twin' );
		$done       = 'publish' === $action ? self::live( 'Twin' ) : '';
		$source     = Source::post( $this->create_post( "{$twin}1{$twin}2{$twin}" ) );
		$references = self::references( $source );

		$act( $source, $references[1] );
		$this->assertSame( array( 'status' => 404 ), $act( $source, $references[1] )->get_error_data() );
		$act( $source, $references[2] );
		$this->assertSame( 'draft_blocks_not_found', $act( $source, $references[2] )->get_error_code() );
		$this->assertSame( "{$twin}1{$done}2{$done}", self::opened( $source ) );
		$act( $source, $references[0] );
		$this->assertSame( "{$done}1{$done}2{$done}", self::opened( $source ) );
	}

	public function test_a_group_can_be_published_after_a_draft_inside_it(): void {
		$source = Source::post(
			$this->create_post( '<!-- wp:group {"isBlockDraft":true} -->' . self::draft( 'Inner' ) . '<!-- /wp:group -->' )
		);
		foreach ( array_reverse( self::references( $source ) ) as $reference ) {
			$this->assertStringNotContainsString( 'Inner', $source->stored_content() );
			Writing\publish( $source, $reference );
		}
		$this->assertSame( '<!-- wp:group -->' . self::live( 'Inner' ) . '<!-- /wp:group -->', $source->stored_content() );
	}

	public function test_discarded_text_stays_in_a_revision_even_when_the_post_is_left_empty(): void {
		$source = Source::post( $this->create_post( self::draft( 'Only' ), array( 'post_title' => '' ) ) );
		Writing\discard( $source, self::references( $source )[0] );

		$this->assertSame( '', $source->stored_content() );
		$this->assertSame( array( self::draft( 'Only' ), '' ), self::revisions( $source->id ) );
	}

	public function test_footnotes_follow_a_swap(): void {
		$this->log_in_as( 1 );
		$list  = '<!-- wp:footnotes /-->';
		$id    = $this->create_post(
			self::due_swap( 'Old' . self::marker( 'n1', 1 ), 'New' . self::marker( 'n2', 2 ) )
				. self::live( 'Last' . self::marker( 'n3', 3 ) ) . $list
		);
		$notes = '{"content":"New \\"note\\" <iframe></iframe>","id":"n2"},{"content":"Last note","id":"n3"}]';
		update_post_meta( $id, 'footnotes', wp_slash( '[{"content":"Old note","id":"n1"},' . $notes ) );
		$this->log_in_as( 0 );

		self::publish_first( Source::post( $id ) );

		$this->assertSame(
			self::swapped( 'New' . self::marker( 'n2', 1 ) ) . self::live( 'Last' . self::marker( 'n3', 2 ) ) . $list,
			$this->stored_content( $id )
		);
		$this->assertSame( "[$notes", get_post_meta( $id, 'footnotes', true ) );
		$this->assertSame(
			array( "[$notes", '[{"content":"Old note","id":"n1"},' . $notes ),
			array_map(
				static fn ( int $revision ): string => get_post_meta( $revision, 'footnotes', true ),
				array_keys( wp_get_post_revisions( $id ) )
			)
		);
	}

	public function test_a_dry_run_writes_nothing(): void {
		$source = Source::post( $this->create_post( self::draft( 'New' ) ) );
		$this->assertSame( self::live( 'New' ), self::publish_first( $source, true )->content );
		$this->assertSame( self::draft( 'New' ), self::opened( $source ) );
	}

	public function test_a_post_that_someone_else_has_open_is_left_alone(): void {
		$source = Source::post( $this->create_post( self::draft( 'New' ) ) );
		$holder = $this->log_in_as( 'editor' );
		wp_set_post_lock( $source->id );

		$this->log_in_as( 1 );
		$this->assertSame( array( 'status' => 409 ), self::publish_first( $source )->get_error_data() );
		$this->log_in_as( $holder );
		$this->assertSame( self::live( 'New' ), self::publish_first( $source )->content );
	}

	public function test_an_objection_holds_back_publishing_and_scheduling_only(): void {
		$source    = Source::post( $this->create_post( 'Before' . self::draft( 'New' ) ) );
		$reference = self::references( $source )[0];
		$object    = static fn ( string $block, ?string $after ): ?WP_Error => null === $after ? null : new WP_Error( 'no', $after );
		add_filter( 'draft_blocks_block_validator', static fn (): \Closure => $object );

		$message = 'Before' . self::live( 'New' );
		$this->assertSame( $message, Writing\publish( $source, $reference )->get_error_message() );
		$this->assertSame(
			$message,
			Writing\reschedule( $source, $reference, array( 'publishAt' => self::in( 60 ) ) )->get_error_message()
		);
		$this->assertSame( 'Before' . self::draft( 'New' ), self::opened( $source ) );
		$this->assertSame( 'Before', Writing\discard( $source, $reference )->content );
	}

	public function test_revisions_and_missing_sources_are_not_found(): void {
		$id          = $this->create_post( self::draft( 'New' ) );
		$reference   = self::references( Source::post( $id ) )[0];
		$non_sources = array(
			Source::post( wp_save_post_revision( $id ) ),
			Source::post( 0 ),
			Source::post( 999999 ),
			Source::widget( 999 ),
		);
		foreach ( $non_sources as $source ) {
			$this->assertSame( 'draft_blocks_not_found', Writing\publish( $source, $reference )->get_error_code() );
		}
	}
}
