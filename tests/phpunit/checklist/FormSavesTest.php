<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist;
use DraftBlocks\Checklist\Post_State;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\WpDieException;

/** Quick Edit is in tests/e2e/settings.spec.ts. */
final class FormSavesTest extends TestCase {
	use Checks;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 'editor' );
	}

	private function submit_classic_form( int $id, array $fields ): string {
		do_action( 'load-post.php' ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Core's name.
		$_POST = wp_slash(
			$fields + array(
				'action'      => 'editpost',
				'post_ID'     => $id,
				'post_type'   => 'post',
				'post_status' => 'publish',
			)
		);
		try {
			edit_post();
		} catch ( WpDieException $refusal ) {
			return $refusal->getMessage();
		}
		return '';
	}

	public function test_bulk_edit_publishes_what_passes_and_names_the_rest(): void {
		$draft = array( 'post_status' => 'draft' );
		$good  = $this->create_post( 'Text', $draft + array( 'post_excerpt' => 'Summary' ) );
		$bad   = $this->create_post( 'Text', $draft + array( 'post_title' => 'Bread & <i>salt</i>' ) );
		self::require_checks( 'excerpt', 'category' );

		bulk_edit_posts(
			array(
				'bulk_edit'     => 'Update',
				'post'          => array( $bad, $good ),
				'post_type'     => 'post',
				'_status'       => 'publish',
				'sticky'        => 'sticky',
				'post_category' => array( wp_create_category( 'News' ) ),
			)
		);

		$this->assertSame( array( 'draft', 'publish' ), array_map( 'get_post_status', array( $bad, $good ) ) );
		$this->assertSame( array( $good ), get_option( 'sticky_posts' ) );
		$this->assertSame( 'edit.php?updated=1', apply_filters( 'wp_redirect', 'edit.php?updated=2', 302 ) );
		$this->expectOutputRegex(
			'#^<div[^>]+><p>“Bread &amp; &lt;i&gt;salt&lt;/i&gt;” was not changed. A required check .+ Add an excerpt.</p></div>$#'
		);
		Checklist\show_held_posts();
		Checklist\show_held_posts();
	}

	public function test_a_check_gets_the_ids_of_tags_that_a_form_sends_by_name(): void {
		$id   = $this->create_post( 'Text', array( 'tags_input' => array( 'Bread', '2024' ) ) );
		$tags = wp_get_post_tags( $id, array( 'fields' => 'ids' ) );
		$seen = array();
		self::add_check(
			'my/spy',
			static function ( Post_State $post ) use ( &$seen ): string {
				$seen[] = $post->terms( 'post_tag' );
				return 'complete';
			}
		);
		self::require_checks( 'my/spy' );

		bulk_edit_posts(
			array(
				'bulk_edit' => 'Update',
				'post'      => array( $id ),
				'_status'   => '-1',
				'tax_input' => array( 'post_tag' => 'Salt, 1' ),
			)
		);
		// As XML-RPC's older methods send them.
		$this->submit_classic_form( $id, array( 'tags_input' => 'Bread, Butter' ) );

		$this->assertSame( array( array( ...$tags, 'Salt', '1' ), array( $tags[1], 'Butter' ) ), $seen );
	}

	public function test_the_classic_editor_keeps_the_text_as_a_draft(): void {
		$id = get_default_post_to_edit( 'post', true )->ID;
		self::require_checks( 'excerpt' );
		$text = array( 'content' => "An hour's work \\o/" );

		$this->assertStringContainsString(
			'excerpt. Your changes were saved, but not published.',
			$this->submit_classic_form( $id, $text )
		);
		$this->assertSame( array( 'draft', $text['content'] ), array( get_post_status( $id ), $this->stored_content( $id ) ) );

		$this->assertSame( '', $this->submit_classic_form( $id, $text + array( 'excerpt' => 'Summary' ) ) );
		$this->assertSame( 'publish', get_post_status( $id ) );
	}

	public function test_the_classic_editor_keeps_a_held_update_as_an_autosave(): void {
		$id = $this->create_post( 'Old' );
		self::require_checks( 'image-alt' );

		$this->assertStringContainsString(
			'kept as an autosave',
			$this->submit_classic_form( $id, array( 'content' => self::bare_image( 'a.png' ) ) )
		);
		$this->assertSame( 'Old', $this->stored_content( $id ) );
		$this->assertSame( self::bare_image( 'a.png' ), wp_get_post_autosave( $id )->post_content );
	}

	public function test_xml_rpc_is_held(): void {
		$id = $this->create_post( 'Text', array( 'post_status' => 'draft' ) );
		self::require_checks( 'excerpt' );

		$run = $this->run_php(
			"define( 'XMLRPC_REQUEST', true );
			require_once ABSPATH . 'wp-admin/includes/admin.php';
			require_once ABSPATH . WPINC . '/class-IXR.php';
			require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
			wp_set_password( 'secret', " . get_current_user_id() . " );
			echo ( new wp_xmlrpc_server() )->wp_editPost(
				array( 1, '" . wp_get_current_user()->user_login . "', 'secret', $id, array( 'post_status' => 'publish' ) )
			)->message;"
		);

		$this->assertSame( 'A required check is incomplete. Add an excerpt.', ( (array) $run )['stdout'] );
	}
}
