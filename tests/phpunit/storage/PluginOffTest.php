<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/** What core keeps outside a draft stays hidden without the plugin, and whole with it. */
final class PluginOffTest extends TestCase {
	use Visits;

	private const NOTES = '[{"content":"Secret <a href=\"/a\">note</a> é","id":"a"},{"content":"Public note","id":"b"}]';

	private int $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = $this->create_post( 'Empty' );
	}

	public function test_a_drafts_footnote_is_hidden_until_it_is_published(): void {
		$saved = $this->save( self::page( true ), self::NOTES );
		$this->assertSame( array( self::NOTES, self::NOTES ), array( $saved['meta']['footnotes'], Storage\read_footnotes( $this->id ) ) );
		$this->assertMatchesRegularExpression( '/^(?!.*Secret).*Public note/s', $this->without_plugin() );

		$this->save( self::page( false ) );
		$this->assertStringContainsString( 'Secret <a', $this->without_plugin() );
		$this->assertFalse( metadata_exists( 'post', $this->id, Storage\ALL_NOTES_META ) );

		$this->save( self::page( true ) );
		$this->assertStringNotContainsString( 'Secret', $this->without_plugin() );
	}

	public function test_each_change_to_the_notes_is_kept_and_makes_one_revision(): void {
		$changed = str_replace( 'Secret', 'Secret, changed', self::NOTES );
		foreach ( array( self::NOTES, self::NOTES, $changed ) as $notes ) {
			$this->assertSame( $notes, $this->save( self::page( true ), $notes )['meta']['footnotes'] );
		}
		$revisions = array_keys( wp_get_post_revisions( $this->id ) );
		$this->assertCount( 2, $revisions );

		wp_restore_post_revision( min( $revisions ) );
		$this->assertSame( self::NOTES, get_post_meta( $this->id, 'footnotes', true ) );
		$this->assertStringNotContainsString( 'Secret', $this->without_plugin( 'wp_restore_post_revision( ' . max( $revisions ) . ' );' ) );

		$only_public = '[{"content":"Public note","id":"b"}]';
		$this->assertSame( $only_public, $this->save( self::page( true ), $only_public )['meta']['footnotes'] );
	}

	public function test_notes_that_are_edited_without_the_plugin_join_the_hidden_ones(): void {
		$this->save( self::page( true ), self::NOTES );
		$this->without_plugin( "update_post_meta( $this->id, 'footnotes', '[{\"content\":\"New\",\"id\":\"c\"}]' );" );

		$this->assertSame( array( 'a', 'c' ), array_column( json_decode( get_post_meta( $this->id, 'footnotes', true ) ), 'id' ) );
	}

	public function test_the_scan_hides_the_notes_and_labels_that_an_older_version_stored(): void {
		$this->overwrite(
			$this->id,
			self::page( true ) . str_replace( self::secret_tab(), Storage\seal( self::secret_tab(), Storage\signing_key() ), self::tabs() )
		);
		Storage\write_meta_row( $this->id, 'footnotes', self::NOTES );
		Queue\start_scan();
		Queue\run_worker( INF );

		$this->assertStringNotContainsString( 'Secret', $this->without_plugin() );
		$this->assertSame(
			array( self::page( true ) . self::tabs(), self::NOTES ),
			array( Storage\open( $this->stored_content( $this->id ) ), Storage\read_footnotes( $this->id ) )
		);
	}

	public function test_a_draft_tabs_label_is_hidden_until_it_is_published(): void {
		$this->assertSame( self::tabs(), $this->save( self::tabs() )['content']['raw'] );
		$this->assertMatchesRegularExpression( '/^(?!.*Secret).*Public label/s', $this->stored_content( $this->id ) );

		$draft_id = $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data()[0]['id'];
		$this->rest( 'POST', "/draft-blocks/v1/drafts/$draft_id/publish" );
		$this->assertSame( str_replace( ' {"isBlockDraft":true}', '', self::tabs() ), $this->stored_content( $this->id ) );

		$this->save(
			self::block(
				'tabs',
				self::block( 'tab-list', '<button>Secret</button>' )
					. self::block( 'tab-panels', 'Panels', array( 'isBlockDraft' => true ) )
			)
		);
		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $this->id ) );
	}

	public function test_a_guarded_save_is_refused_only_without_the_plugin(): void {
		$this->assertSame(
			200,
			$this->rest( 'DRAFT-BLOCKS-PUT', "/wp/v2/posts/$this->id", array( 'content' => self::draft( 'Secret' ) ) )->get_status()
		);
		$this->assertSame( self::draft( 'Secret' ), Storage\open( $this->stored_content( $this->id ) ) );

		$save = "wp_set_current_user( 1 ); echo rest_do_request( new WP_REST_Request( 'DRAFT-BLOCKS-PUT', "
			. "'/wp/v2/posts/$this->id' ) )->get_data()['code'];";
		$this->assertStringStartsWith( 'rest_no_route', $this->without_plugin( $save ) );
	}

	private function save( string $content, ?string $notes = null ): array {
		$meta = null === $notes ? array() : array( 'meta' => array( 'footnotes' => $notes ) );

		return $this->rest( 'PUT', "/wp/v2/posts/$this->id", compact( 'content' ) + $meta )->get_data();
	}

	/** Runs some code without the plugin, and gives the post's rendered content and its meta as a visitor gets them. */
	private function without_plugin( string $code = '' ): string {
		$active = array( get_option( 'active_plugins' ), get_site_option( 'active_sitewide_plugins' ) );
		update_option( 'active_plugins', array() );
		update_site_option( 'active_sitewide_plugins', array() );
		$process = $this->run_php(
			"function_exists( 'DraftBlocks\\load' ) && exit( 'Secret: still on' ); $code wp_set_current_user( 0 );
			\$post = rest_do_request( '/wp/v2/posts/$this->id' )->get_data();
			echo \$post['content']['rendered'], \$post['meta']['footnotes'];"
		);
		update_option( 'active_plugins', $active[0] );
		update_site_option( 'active_sitewide_plugins', $active[1] );
		$this->assertSame( '', $process->stderr );

		return $process->stdout;
	}

	private static function page( bool $is_draft ): string {
		$first = self::noted( 'First', 'a', 1 );

		return ( $is_draft ? self::draft( $first ) : self::live( $first ) ) . self::live( self::noted( 'Second', 'b', 2 ) )
			. '<!-- wp:footnotes /-->';
	}

	private static function secret_tab(): string {
		return self::block( 'tab-panel', '<section>Secret</section>', array( 'isBlockDraft' => true ) );
	}

	private static function tabs(): string {
		$list = self::block( 'tab-list', '<div><button>Secret label</button><button>Public label</button></div>' );

		return self::block(
			'tabs',
			$list . self::block( 'tab-panels', self::secret_tab() . self::block( 'tab-panel', '<section>Two</section>' ) )
		);
	}
}
