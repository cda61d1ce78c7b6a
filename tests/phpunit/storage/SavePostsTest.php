<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\WpDieException;

class SavePostsTest extends TestCase {
	/** @dataProvider awkward_content */
	public function test_what_was_saved_reads_back_byte_for_byte( string $content ): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( $content );
		$this->assertSame( $content, Storage\open( $this->stored_content( $id ) ) );

		$saved = $this->rest( 'PUT', "/wp/v2/posts/$id", compact( 'content' ) )->get_data();

		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $saved['id'] ) );
		$this->assertSame( $content, $saved['content']['raw'] );
		$this->assertSame( $content, $this->rest( 'GET', "/wp/v2/posts/{$saved['id']}?context=edit" )->get_data()['content']['raw'] );
	}

	public function awkward_content(): array {
		$draft = self::draft( 'Secret' );
		return array(
			'CRLF'             => array( str_replace( "\n", "\r\n", self::live( 'A' ) . "\n\n$draft\n" ) ),
			'odd spacing'      => array(
				"<!--   wp:paragraph\t{ \"isBlockDraft\" : true, \"a\":{}, \"n\":1.0 }\n-->Secret<!--\n/wp:paragraph  -->",
			),
			'backslashes'      => array(
				self::live( 'C:\\a\\\\b' ) . self::draft( 'Secret \\u003c \\\\ \\\' \\0', array( 'id' => '\\<"' ) ),
			),
			'other scripts'    => array( self::draft( 'Secret 👩‍👩‍👧 שלום 中文' ) ),
			'drafts in drafts' => array( "<!-- wp:group {\"isBlockDraft\":true} -->$draft$draft<!-- /wp:group -->" ),
		);
	}

	public function test_content_with_no_drafts_is_stored_as_it_is(): void {
		$this->log_in_as( 1 );
		$prose = self::live( 'Write {"isBlockDraft":true} \\ or draft-blocks/sealed' );
		$json  = wp_json_encode( array( 'content' => self::draft( 'A' ) . Storage\seal( self::draft( 'B' ) ) ), JSON_UNESCAPED_SLASHES );

		$this->assertSame( $prose, $this->stored_content( $this->create_post( $prose ) ) );
		$this->assertSame(
			$json,
			$this->stored_content(
				$this->create_post(
					$json,
					array(
						'post_type'   => 'customize_changeset',
						'post_status' => 'draft',
					)
				)
			)
		);
	}

	public function test_every_post_type_is_sealed(): void {
		register_post_type( 'book' );
		foreach ( array( 'page', 'book', 'attachment', 'wp_block', 'wp_template', 'wp_template_part', 'wp_navigation' ) as $post_type ) {
			$id = $this->create_post( self::live( 'Public' ) . self::draft( 'Secret' ), compact( 'post_type' ) );
			$this->assertSame( self::live( 'Public' ) . Storage\seal( self::draft( 'Secret' ) ), $this->stored_content( $id ), $post_type );
		}
	}

	/** @group once */
	public function test_an_author_saves_a_5_mb_draft(): void {
		$this->log_in_as( 'author' );
		$content = self::live( 'Public' ) . self::draft( str_repeat( 'Secret words. ', 375000 ) );
		$id      = $this->create_post( $content );
		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'Renamed',
			)
		);

		$this->assertFalse( str_contains( $this->stored_content( $id ), 'Secret' ) );
		$this->assertTrue( Storage\open( $this->stored_content( $id ) ) === $content );
	}

	public function test_a_draft_gets_the_sanitising_of_the_user_who_saves_it(): void {
		$draft = self::draft( 'Text<script>a</script>' );
		$this->log_in_as( 1 );
		$sealed = $this->stored_content( $this->create_post( $draft ) );
		$this->assertSame( $draft, Storage\open( $sealed ) );

		$this->log_in_as( 'author' );
		foreach ( array( $draft, $sealed ) as $content ) {
			$this->assertSame( self::draft( 'Texta' ), Storage\open( $this->stored_content( $this->create_post( $content ) ) ) );
		}
	}

	public function test_another_plugin_may_add_blocks_while_content_is_sanitised(): void {
		$this->log_in_as( 'author' );
		add_filter( 'content_save_pre', static fn ( string $content ): string => self::live( 'Added' ) . $content );

		$this->assertSame(
			self::live( 'Added' ) . Storage\seal( self::draft( 'Secret' ) ),
			$this->stored_content( $this->create_post( self::draft( 'Secret' ) ) )
		);
	}

	public function test_later_filters_see_no_draft_and_cannot_store_one(): void {
		$filter = static fn ( array $data ): array => array(
			'post_excerpt' => wp_strip_all_tags( $data['post_content'] ),
			'post_content' => $data['post_content'] . wp_slash( self::draft( 'Secret too' ) ),
		) + $data;
		add_filter( 'wp_insert_post_data', $filter );
		$post   = get_post( $this->create_post( self::live( 'Public' ) . self::draft( 'Secret' ) ) );

		$this->assertSame( 'Public', $post->post_excerpt );
		$this->assertStringNotContainsString( 'Secret', $post->post_content );
		$this->assertStringEndsWith( self::draft( 'Secret too' ), Storage\open( $post->post_content ) );
	}

	public function test_saving_the_same_content_makes_no_revision_and_an_old_one_can_be_restored(): void {
		$this->log_in_as( 'editor' );
		$id = $this->create_post( self::live( 'A' ) );
		foreach ( array( 'First', 'First', 'Second' ) as $text ) {
			$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => self::draft( "$text \\" ) ) );
		}
		$revisions = array_keys( wp_get_post_revisions( $id ) );
		$this->assertCount( 2, $revisions );

		wp_restore_post_revision( min( $revisions ) );
		$this->assertSame( Storage\seal( self::draft( 'First \\' ) ), $this->stored_content( $id ) );
	}

	public function test_a_job_with_no_user_keeps_drafts(): void {
		$id     = $this->create_post( self::live( 'Public' ) . self::draft( 'Secret \\' ) );
		$before = $this->stored_content( $id );
		$job    = $this->run_php(
			"wp_update_post( array( 'ID' => $id, 'post_title' => 'Renamed' ) ); wp_trash_post( $id ); wp_untrash_post( $id );"
		);

		$this->assertSame( array( '', 'Renamed', $before ), array( $job->stderr, get_the_title( $id ), $this->stored_content( $id ) ) );
	}

	/** @dataProvider unsafe_content */
	public function test_an_unsafe_save_is_refused_with_the_reason_and_changes_nothing( string $code, callable $make ): void {
		$this->log_in_as( 'author' );
		$content = $make();
		if ( 'a huge delimiter' === $this->dataName() ) {
			// Raised by kses, with or without the plugin.
			$this->expect_notice( 'Passing null to parameter' );
		}
		$id = $this->create_post( self::draft( 'Kept' ) );
		$this->rest( 'POST', "/wp/v2/posts/$id/autosaves", array( 'content' => self::draft( 'Kept too' ) ) );

		foreach ( array( '/wp/v2/posts', "/wp/v2/posts/$id", "/wp/v2/posts/$id/autosaves" ) as $route ) {
			$response = $this->rest( 'POST', $route, compact( 'content' ) );
			$this->assertSame( array( 400, $code ), array( $response->get_status(), $response->get_data()['code'] ), $route );
			$this->assertStringStartsWith( 'Nothing was saved', $response->get_data()['message'] );
		}
		$this->assertSame( self::draft( 'Kept' ), Storage\open( $this->stored_content( $id ) ) );
		$this->assertSame( self::draft( 'Kept too' ), Storage\open( wp_get_post_autosave( $id )->post_content ) );
		$this->assertSame( 'empty_content', wp_insert_post( array(), true )->get_error_code() );
	}

	public function unsafe_content(): array {
		return array(
			'too large'        => array( 'draft_blocks_too_large', static fn () => self::draft( str_repeat( 'a', Storage\MAX_BYTES ) ) ),
			'too deep'         => array( 'draft_blocks_too_deep', static fn () => self::nested( Storage\MAX_DEPTH ) ),
			'a huge delimiter' => array(
				'draft_blocks_damaged',
				static fn () => self::draft( 'Secret', array( 'id' => str_repeat( 'a', 3000000 ) ) ),
			),
			'unclosed blocks'  => array(
				'draft_blocks_damaged',
				static fn () => '<!-- wp:group {"isBlockDraft":true} --><!-- wp:paragraph -->Secret',
			),
		);
	}

	/**
	 * @testWith ["content_save_pre", "too large"]
	 *           ["content_save_pre", "unclosed blocks"]
	 *           ["excerpt_save_pre", "too large"]
	 *           ["excerpt_save_pre", "unclosed blocks"]
	 */
	public function test_an_unsafe_save_is_refused_when_a_filter_saves_another_post( string $hook, string $case ): void {
		$id     = $this->create_post( self::draft( 'Kept' ), array( 'post_author' => $this->log_in_as( 'author' ) ) );
		$other  = null;
		$import = function ( string $text ) use ( &$other ): string {
			if ( null === $other ) {
				$other = 0;
				$other = $this->create_post( self::draft( 'Other' ) );
			}
			return $text;
		};
		add_filter( $hook, $import );

		$this->assertSame( 0, wp_update_post( array( 'ID' => $id ) + array( 'post_content' => $this->unsafe_content()[ $case ][1]() ) ) );
		$this->assertSame(
			array( self::draft( 'Kept' ), self::draft( 'Other' ) ),
			array( Storage\open( $this->stored_content( $id ) ), Storage\open( $this->stored_content( $other ) ) )
		);
	}

	public function test_stored_damage_does_not_keep_an_author_from_renaming_or_trashing(): void {
		$author = $this->create_user( 'author' );
		$this->log_in_as( 1 );
		$id     = $this->create_raw_post(
			'<!-- wp:group --><!-- wp:group -->' . Storage\seal( self::draft( 'Secret' ) ),
			array( 'post_author' => $author )
		);
		$stored = $this->stored_content( $id );
		$this->log_in_as( $author );
		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'title' => 'Renamed' ) );
		$this->rest( 'DELETE', "/wp/v2/posts/$id" );

		$this->assertSame(
			array( 'Renamed', 'trash', $stored ),
			array( get_the_title( $id ), get_post_status( $id ), $this->stored_content( $id ) )
		);
	}

	public function test_the_limits_are_inclusive_and_apply_only_to_content_with_drafts(): void {
		$deepest = self::nested( Storage\MAX_DEPTH - 1 );
		$this->assertSame( $deepest, Storage\open( $this->stored_content( $this->create_post( $deepest ) ) ) );
		$this->assertNull( Storage\check_limits( self::live( str_repeat( 'isBlockDraft', Storage\MAX_BYTES / 10 ) ) ) );
	}

	public function test_the_classic_editor_shows_why_a_save_was_refused(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( 'Kept' );
		do_action( 'load-post.php' ); // phpcs:ignore WordPress.NamingConventions

		$this->expectExceptionObject( new WpDieException( 'nested 200 levels deep', 400 ) );
		edit_post(
			array(
				'post_ID' => $id,
				'content' => self::nested( Storage\MAX_DEPTH ),
			)
		);
	}

	private static function nested( int $groups ): string {
		return str_repeat( '<!-- wp:group -->', $groups ) . self::draft( 'Secret' ) . str_repeat( '<!-- /wp:group -->', $groups );
	}
}
