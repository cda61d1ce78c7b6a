<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Tests\TestCase;

class EditorsTest extends TestCase {
	private string $content;

	protected function setUp(): void {
		$this->content = self::live( 'Public' ) . self::draft( 'Secret' );
		$this->log_in_as( 1 );
	}

	/** @dataProvider routes */
	public function test_rest_opens_items_lists_revisions_and_autosaves( string $base ): void {
		$fields = array(
			'title'   => 'Title',
			'slug'    => 'slug',
			'status'  => 'publish',
			'content' => 'First',
		);
		$id     = $this->rest( 'POST', "/wp/v2/$base", $fields )->get_data()['id'];
		$saved  = $this->rest( 'PUT', "/wp/v2/$base/$id", array( 'content' => $this->content ) )->get_data();
		$read   = fn ( string $path ) => $this->rest( 'GET', "/wp/v2/$base$path", array( 'context' => 'edit' ) )->get_data();

		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $saved['wp_id'] ?? $id ) );
		$this->assertSame( $this->content, $saved['content']['raw'] );
		$this->assertSame( $this->content, $read( "/$id" )['content']['raw'] );
		$this->assertSame( $this->content, array_column( $read( '' ), 'content', 'id' )[ $id ]['raw'] );
		$this->assertSame( $this->content, $read( "/$id/revisions" )[0]['content']['raw'] );

		$autosave = array( 'post_content' => self::draft( 'Secret, unsaved' ) ) + get_post( $saved['wp_id'] ?? $id, ARRAY_A );
		$this->assertStringNotContainsString( 'Secret', $this->stored_content( _wp_put_post_revision( $autosave, true ) ) );
		$this->assertSame( self::draft( 'Secret, unsaved' ), $read( "/$id/autosaves" )[0]['content']['raw'] );

		$this->assertSame(
			$this->content,
			$this->rest( 'DELETE', "/wp/v2/$base/$id?force=true&context=edit" )->get_data()['previous']['content']['raw']
		);
	}

	public function routes(): array {
		return array_map(
			static fn ( $base ) => array( $base ),
			array( 'posts', 'pages', 'blocks', 'navigation', 'templates', 'template-parts' )
		);
	}

	public function test_raw_content_reaches_those_who_may_not_edit_it_without_drafts_or_seals(): void {
		$menu     = $this->create_post( $this->content, array( 'post_type' => 'wp_navigation' ) );
		$pattern  = $this->create_post( $this->content, array( 'post_type' => 'wp_block' ) );
		$template = $this->rest(
			'PUT',
			'/wp/v2/templates/twentytwentyfive//single',
			array( 'content' => $this->content )
		)->get_data()['id'];

		$readers = array(
			"/wp/v2/navigation/$menu?context=embed"   => 0,
			"/wp/v2/blocks/$pattern"                  => 'author',
			"/wp/v2/templates/$template?context=edit" => 'editor',
		);
		foreach ( $readers as $route => $reader ) {
			$this->log_in_as( 1 );
			$this->assertSame( $this->content, $this->rest( 'GET', $route )->get_data()['content']['raw'], $route );
			$this->log_in_as( $reader );
			$this->assertSame( self::live( 'Public' ), $this->rest( 'GET', $route )->get_data()['content']['raw'], $route );
		}
	}

	public function test_a_draft_with_damaged_attributes_is_still_a_draft_after_an_editor_has_parsed_it(): void {
		$id     = $this->create_post( '<!-- wp:paragraph {"isBlockDraft":true,"a":"\\\\u0022} --><p>Secret</p><!-- /wp:paragraph -->' );
		$parsed = parse_blocks( $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
		$saved  = $this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => serialize_blocks( $parsed ) ) )->get_data();

		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $id ) );
		$this->assertStringContainsString( '<p>Secret</p>', $saved['content']['raw'] );
	}

	public function test_a_drafted_pattern_in_a_template_that_was_never_saved_stays_a_draft(): void {
		$content = '<!-- wp:pattern {"slug":"twentytwentyfive/footer","isBlockDraft":true} /-->';
		register_block_template( 'test//drafted', compact( 'content' ) );

		$this->assertSame(
			$content,
			$this->rest( 'GET', '/wp/v2/templates/twentytwentyfive//drafted?context=edit' )->get_data()['content']['raw']
		);
	}

	public function test_a_drafted_pattern_in_a_themes_pattern_reaches_the_editor_as_a_draft(): void {
		$patterns = array(
			'test/inner' => '<!-- wp:pattern {"slug":"twentytwentyfive/footer","isBlockDraft":true} /-->',
			'test/outer' => '<!-- wp:pattern {"slug":"test/inner"} /-->',
		);
		foreach ( $patterns as $title => $content ) {
			register_block_pattern( $title, compact( 'title', 'content' ) );
		}
		add_filter( 'should_load_remote_block_patterns', '__return_false' );
		$sent = array_column( $this->rest( 'GET', '/wp/v2/block-patterns/patterns' )->get_data(), 'content', 'name' );

		$this->assertSame( $patterns, array_intersect_key( $sent, $patterns ) );
	}

	public function test_the_classic_editor_opens_drafts_for_those_who_may_edit_and_warns(): void {
		$id = $this->create_post( $this->content . '<!-- wp:draft-blocks/sealed {"v":2} /-->' );
		$this->assertStringStartsWith( $this->content, htmlspecialchars_decode( get_post_field( 'post_content', $id, 'edit' ) ) );

		$this->expectOutputRegex( '/has draft blocks.*could not be opened/' );
		do_action( 'edit_form_top', get_post( $id ) );

		$this->log_in_as( 'author' );
		$this->assertStringNotContainsString( 'Secret', get_post_field( 'post_content', $id, 'edit' ) );
	}

	public function test_the_revisions_screen_compares_draft_text(): void {
		require_once ABSPATH . 'wp-admin/includes/revision.php';
		$id = $this->create_post( 'First' );
		foreach ( array( 'Apples', 'Pears' ) as $text ) {
			$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => self::draft( $text ) ) );
		}
		$revisions = array_keys( wp_get_post_revisions( $id ) );
		$diff      = array_column( wp_get_revision_ui_diff( $id, min( $revisions ), max( $revisions ) ), 'diff', 'id' )['post_content'];

		$this->assertMatchesRegularExpression( '/Apples.*Pears/s', $diff );
		$this->assertStringNotContainsString( 'sealed', $diff );
	}

	public function test_xmlrpc_seals_and_opens(): void {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$login  = array( 1, get_userdata( $this->create_user( 'editor' ) )->user_login, 'password' );
		$server = new \wp_xmlrpc_server();
		$id     = (int) $server->wp_newPost( array( ...$login, array( 'post_content' => $this->content ) ) );

		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $id ) );
		$this->assertSame( $this->content, $server->wp_getPost( array( ...$login, $id ) )['post_content'] );
	}

	public function test_a_block_that_is_hooked_to_a_heading_is_there_once_after_its_change_is_published(): void {
		$heading = static fn ( string $json ): string => "<!-- wp:heading $json --><h2>Price</h2><!-- /wp:heading -->";
		$id      = $this->create_post(
			$heading( '{"metadata":{"draftBlocks":{"id":"a"}}}' )
				. $heading( '{"isBlockDraft":true,"metadata":{"draftBlocks":{"id":"b","replaces":"a"}}}' )
		);
		register_block_type(
			'acme/badge',
			array( 'block_hooks' => array( 'core/heading' => 'after' ) ) + array( 'render_callback' => static fn () => 'Badge' )
		);
		$post = fn (): array => $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content'];

		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => $post()['raw'] ) );
		$draft_id = $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data()[0]['id'];
		$this->assertSame( 200, $this->rest( 'POST', "/draft-blocks/v1/drafts/$draft_id/publish" )->get_status() );

		$this->assertSame( 1, substr_count( $post()['rendered'], 'Badge' ) );
	}

	public function test_a_newspack_newsletter_gets_no_draft(): void {
		$this->assertSame( self::live( 'Public' ), apply_filters( 'newspack_newsletters_newsletter_content', $this->content ) );
	}
}
