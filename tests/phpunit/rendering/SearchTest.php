<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Drafts;
use DraftBlocks\Lifecycle;
use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\Database;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\StoredSites;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

final class SearchTest extends TestCase {
	use BothForms;
	use Faults;
	use Lists;
	use StoredSites;
	use Visits;

	/** @dataProvider forms */
	public function test_only_live_text_matches( callable $store ): void {
		$id = $this->create_raw_post(
			$store( self::live( 'Before' ) . self::draft( "zebra 50% o'clock" ) . self::live( 'After Café' ) ),
			array( 'post_title' => 'Giraffe' )
		);

		$finding = array( 'before', 'after', Database::is_sqlite() ? 'CAFé' : 'CAFE', 'giraffe before', 'after -zebra', 'after -sealed' );
		foreach ( $finding as $search ) {
			$this->assertSame( array( $id ), self::find( $search ), $search );
		}
		$guess       = substr( base64_encode( self::draft( 'zebra' ) ), 0, 40 );
		$not_finding = array(
			'zebra',
			'after zebra',
			'"zebra 50%"',
			"o'clock",
			'isBlockDraft',
			'sealed',
			'draft-blocks',
			$guess,
			'giraffe -after',
		);
		foreach ( $not_finding as $search ) {
			$this->assertSame( array(), self::find( $search ), $search );
			$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/search', compact( 'search' ) )->get_data(), $search );
			$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/posts', compact( 'search' ) )->get_data(), $search );
		}
	}

	public function test_a_word_of_the_seal_is_found_in_live_text_and_titles(): void {
		$this->create_post( self::draft( 'Other' ) );
		$this->assertSame( array(), self::find( 'sealed' ) );

		$in_text  = $this->create_post( self::draft( 'Other' ) . self::live( 'Signed and sealed' ) );
		$in_title = $this->create_post( self::draft( 'Other' ), array( 'post_title' => 'Sealed' ) );
		$this->assertSame( array( $in_title, $in_text ), self::find( 'sealed' ) );
	}

	public function test_a_draft_does_not_change_the_order(): void {
		$older = $this->create_raw_post( self::live( 'fox, red' ) . self::draft( 'red fox' ), array( 'post_date' => '2020-01-01' ) );
		$newer = $this->create_raw_post( self::live( 'fox, red' ) );

		$this->assertSame( array( $newer, $older ), self::find( 'red fox' ) );
	}

	public function test_more_posts_than_one_batch(): void {
		global $wpdb;
		$row = $wpdb->prepare( "(%s, '', '', '', '', '')", self::draft( 'zebra' ) );
		$wpdb->query(
			"INSERT INTO $wpdb->posts (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered) VALUES "
				. implode( ',', array_fill( 0, 1200, $row ) )
		); // phpcs:ignore WordPress.DB.PreparedSQL
		$live = $this->create_post( self::live( 'zebra' ) );

		$this->assertSame( array( $live ), self::find( 'zebra' ) );
		$this->assertSame( 1200, ( new \WP_Query( array( 's' => '-zebra -hello -sample' ) ) )->found_posts );
	}

	public function test_each_kind_of_write_is_followed(): void {
		global $wpdb;
		$id    = $this->create_post( self::live( 'zebra' ) . self::draft( 'tiger' ) );
		$found = static fn (): array => array_values( array_filter( array( 'zebra', 'tiger', 'ox' ), self::find( ... ) ) );
		$this->assertSame( array( 'zebra' ), $found() );

		// The length and the date stay the same.
		$this->overwrite( $id, Storage\seal( self::live( 'tiger' ) . self::draft( 'zebra' ) ) );
		$this->assertSame( array( 'tiger' ), $found() );

		// WordPress does not hear of this one.
		$wpdb->update( $wpdb->posts, array( 'post_content' => self::live( 'ox' ) . self::draft( 'tiger' ) ), array( 'ID' => $id ) );
		wp_cache_flush();
		$this->assertSame( array( 'ox' ), $found() );

		wp_trash_post( $id );
		$this->assertSame( array( $id ), self::find( 'ox', array( 'post_status' => 'trash' ) ) );
		$this->assertSame( array(), self::find( 'tiger', array( 'post_status' => 'trash' ) ) );

		wp_delete_post( $id, true );
		$this->assertSame( array(), Storage\select_column( 'SELECT post_id FROM %i WHERE post_id >= %d', Rendering\texts_table(), $id ) );
	}

	public function test_a_search_after_saves_or_a_scan_writes_nothing(): void {
		$saved = $this->create_post( self::live( 'zebra' ) . self::draft( 'tiger' ) );
		$raw   = $this->create_raw_post( self::live( 'zebra' ) . self::draft( 'tiger' ) );
		Drafts\start_rebuild();
		Drafts\continue_rebuild( INF );
		$this->overwrite( $saved, self::live( 'zebras' ) . self::draft( 'tiger' ) );

		$queries = $this->queries_of( fn () => $this->assertEqualsCanonicalizing( array( $saved, $raw ), self::find( 'zebra' ) ) );
		$this->assertCount( 2, preg_grep( '/_texts/', $queries ) );
		$this->assertSame( array(), preg_grep( '/^SELECT/', $queries, PREG_GREP_INVERT ) );
	}

	public function test_without_its_table_a_search_finds_no_post_by_content_that_has_drafts_until_a_save_brings_it_back(): void {
		$plain = $this->create_post( self::live( 'zebra' ) );
		$mixed = $this->create_post( self::live( 'zebra' ) . self::draft( 'tiger' ) );
		$this->create_raw_post( self::draft( 'tiger' ) );
		Storage\execute( 'DROP TABLE %i', Rendering\texts_table() );
		$this->assertSame( array( $plain ), self::find( 'zebra' ) );
		$this->assertSame( array(), array( ...self::find( 'tiger' ), ...self::find( 'sealed' ) ) );

		$this->create_post( self::live( 'Other' ) );
		Drafts\prepare_index();
		$this->assertEqualsCanonicalizing( array( $plain, $mixed ), self::find( 'zebra' ) );
	}

	/**
	 * @testWith ["utf8mb4_unicode_520_ci"]
	 *           ["utf8mb4_bin"]
	 *           ["utf8mb4_turkish_ci"]
	 */
	public function test_results_are_those_of_core_with_the_drafts_deleted( string $collation ): void {
		global $wpdb;
		Storage\execute( "ALTER TABLE $wpdb->posts CONVERT TO CHARACTER SET utf8mb4 COLLATE $collation" );
		Drafts\drop_index();
		Drafts\prepare_index();
		// The sample post and page have the same date, and so no fixed order.
		wp_delete_post( 1, true );
		$texts = array(
			'καλημέρα κόσμε',
			'ЁЛКА зелёная',
			'Straße ｆｕｌｌ',
			'IŞIK ışık',
			'ガラス 😀',
			"50% o'clock a_b c\\d",
			'red fox',
			'fox red',
			'Sealed data',
		);
		$posts = array();
		foreach ( array_keys( $texts ) as $index ) {
			foreach ( array( 0, 100, 1000 ) as $length ) {
				$live   = self::live( str_repeat( '. . ', $length ) . $texts[ $index ] );
				$draft  = self::draft( $texts[ ( $index + 1 ) % count( $texts ) ] );
				$forms  = array( Storage\seal( $draft ), $draft, str_replace( '"isBlock', '"a":"red","\u0069sBlock', $draft ), '' );
				$number = count( $posts );
				$fields = array(
					'post_title' => 0 === $number % 7 ? 'Red' : 'Title',
					'post_date'  => gmdate( 'Y-m-d', 1600000000 + $number * DAY_IN_SECONDS ),
				);

				$markup = 0 === $number % 5 % 2 ? $live . $forms[ $number % 4 ] : $forms[ $number % 4 ] . $live;

				$posts[ $this->create_raw_post( $markup, $fields ) ] = $live;
			}
		}
		$search_all = static function (): array {
			$results = array();
			$phrases = array(
				'καλημερα',
				'ΚΟΣΜΕ',
				'елка',
				'strase',
				'full',
				'işik',
				'ışık',
				'がらす',
				'😀',
				'50%',
				"o'clock",
				'a_b',
				'e',
				'red',
				'red fox',
				'"red fox"',
				'fox -red',
				'-καλημερα',
				'sealed',
				'data',
				'PCEtLSB3',
				'block',
				'--><!--',
				'wp:paragraph',
			);
			foreach ( $phrases as $search ) {
				$variants = array( array(), array( 'suppress_filters' => true ), array( 'search_columns' => array( 'post_content' ) ) );
				foreach ( $variants as $args ) {
					$results[ $search . wp_json_encode( $args ) ] = self::find( $search, $args + array( 'nopaging' => true ) );
				}
			}
			return $results;
		};
		$ours       = $search_all();

		remove_all_filters( 'post_search_columns' );
		remove_all_filters( 'query', 1 );
		array_map( $this->overwrite( ... ), array_keys( $posts ), $posts );
		$this->assertSame( $search_all(), $ours );
		$this->assertCount( 'utf8mb4_bin' === $collation || Database::is_sqlite() ? 0 : 3, $ours['καλημερα[]'] );
	}

	public function test_the_link_dialog_and_the_feed_of_comments_match_no_seal(): void {
		require_once ABSPATH . WPINC . '/class-wp-editor.php';
		$id = $this->create_post( self::live( 'Public' ) . self::draft( 'zebra' ) );
		wp_insert_comment( array( 'comment_post_ID' => $id ) );
		$this->log_in_as( 'contributor' );

		foreach ( array( 'public', substr( base64_encode( self::draft( 'zebra' ) ), 0, 40 ) ) as $search ) {
			$links = \_WP_Editors::wp_link_query( array( 's' => $search ) );
			$this->assertSame( 'public' === $search, is_array( $links ) );
			$feed = new \WP_Query( "s=$search&feed=rss2&withcomments=1" );
			$this->assertSame( 'public' === $search ? 1 : 0, $feed->comment_count );
		}
	}

	public function test_an_override_of_a_draft_in_a_synced_pattern_does_not_match_until_it_is_live(): void {
		$block   = static fn ( string $name, array $more = array() ): string => self::block(
			'core/paragraph',
			'<p>Default</p>',
			$more + array(
				'metadata' => compact( 'name' ) + array(
					'bindings' => array( '__default' => array( 'source' => 'core/pattern-overrides' ) ),
				),
			)
		);
		$pattern = $this->create_post(
			$block( 'One' ) . $block( 'Two', array( 'isBlockDraft' => true ) ),
			array( 'post_type' => 'wp_block' )
		);
		$id      = $this->create_post(
			"<!-- wp:block {\"ref\":$pattern,\"content\":{\"One\":{\"content\":\"giraffe\"},\"Two\":{\"content\":\"zebra\"}}} /-->"
		);
		$this->assertSame( array( array( $id ), array() ), array( self::find( 'giraffe' ), self::find( 'zebra' ) ) );

		$this->overwrite( $pattern, $block( 'One' ) . $block( 'Two' ) );
		$this->assertSame( array( $id ), self::find( 'zebra' ) );

		$this->overwrite( $pattern, $block( 'One', array( 'isBlockDraft' => true ) ) . $block( 'Two' ) );
		$this->assertSame( array( array(), array( $id ) ), array( self::find( 'giraffe' ), self::find( 'zebra' ) ) );
	}

	public function test_a_failed_query_matches_no_draft_and_is_not_remembered(): void {
		foreach ( array( 'WHERE post_id IS NULL', 'AS had_drafts', 'REPLACE INTO' ) as $number => $step ) {
			$live  = $this->create_raw_post( self::draft( 'Other' ) . self::live( "Zebra$number" ) );
			$fails = static fn ( string $sql ): bool => str_contains( $sql, $step );
			$this->create_raw_post( self::draft( "zebra$number" ) );

			$this->assertSame( array(), $this->with_failing_queries( $fails, static fn () => self::find( "zebra$number" ) ), $step );
			$this->assertSame( array( $live ), self::find( "zebra$number" ), $step );
		}
	}

	/**
	 * @testWith [1]
	 *           [2]
	 */
	public function test_a_site_of_an_older_format_is_searched_from_its_first_request( int $format ): void {
		global $wpdb;
		$this->load_site( $format );
		Lifecycle\upgrade();
		$posts = $wpdb->get_results( "SELECT ID, post_content FROM $wpdb->posts WHERE post_type IN ( 'post', 'page' )" );
		$args  = array(
			'post_status'    => get_post_stati(),
			'search_columns' => array( 'post_content' ),
			'nopaging'       => true,
		);

		$with_drafts = array_filter( $posts, static fn ( object $post ): bool => str_contains( $post->post_content, 'sealed' ) );
		$this->assertNotEmpty( $with_drafts );
		foreach ( $with_drafts as $post ) {
			$public = Rendering\public_markup( $post->post_content );
			foreach ( array_unique( str_word_count( wp_strip_all_tags( Storage\open( $post->post_content ) ) . ' sealed', 1 ) ) as $word ) {
				$found = self::find( $word, $args + array( 'sentence' => true ) );
				$this->assertSame( false !== stripos( $public, $word ), in_array( (int) $post->ID, $found, true ), $word );
			}
		}
	}

	public function test_memory_does_not_grow_with_the_matches(): void {
		$content = self::draft( 'Other' ) . self::live( str_repeat( '. ', 160000 ) . 'zebra' );
		for ( $left = 60; $left > 0; $left-- ) {
			$this->create_raw_post( $content );
		}
		$peak = 0;
		$note = static function ( string $sql ) use ( &$peak ): string {
			$peak = max( $peak, memory_get_usage() );
			return $sql;
		};
		add_filter( 'query', $note );
		$before = memory_get_usage();

		$this->assertSame( 60, ( new \WP_Query( 's=zebra&fields=ids' ) )->found_posts );
		$this->assertLessThan( 4 * MB_IN_BYTES, $peak - $before );
	}

	private static function find( string $search, array $args = array() ): array {
		return array_column( ( new \WP_Query( array( 's' => $search ) + $args ) )->posts, 'ID' );
	}
}
