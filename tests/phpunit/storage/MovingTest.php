<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;
use ZipArchive;

/** Exports, and a stand-in that has the WordPress Importer's hooks and its order of work. */
final class MovingTest extends TestCase {
	private string $content;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->content = self::live( 'Public' ) . self::draft( 'Secret <script>"\\]]>"</script> <img src="http://example.org/pic.png">' );
	}

	public function test_an_export_is_hidden_without_the_plugin_and_gives_no_key_away(): void {
		$post = $this->export( $this->content );

		$this->assertSame( 'Public', trim( wp_strip_all_tags( do_blocks( $post['post_content'] ) ) ) );
		$this->assertStringNotContainsString( 'Secret', $post['post_content'] );
		$this->assertSame(
			array( Storage\EXPORT_KEY_META ),
			array_values( preg_grep( '/draft_blocks/', array_column( $post['postmeta'], 'key' ) ) )
		);
		$this->assertStringNotContainsString( Content\cipher_key( Storage\signing_key() ), wp_json_encode( $post ) );
	}

	public function test_it_imports_whole_and_follows_a_renamed_file(): void {
		$post = $this->export( $this->content );
		update_option( Storage\KEY_OPTION, 'another site' );
		$id = self::import( $post, array( 'http://example.org/pic' => 'https://new.example/pic-1' ) );

		$this->assertStringContainsString( '"v":2', $this->stored_content( $id ) );
		$this->assertSame(
			str_replace( 'http://example.org/pic', 'https://new.example/pic-1', $this->content ),
			Storage\open( $this->stored_content( $id ) )
		);
		$this->assertSame( '', get_post_meta( $id, Storage\EXPORT_KEY_META, true ) );
	}

	public function test_an_import_is_sanitised_for_its_user_and_trusts_no_seal_that_the_export_did_not_sign(): void {
		$post    = $this->export( $this->content );
		$planted = array( 'post_content' => Storage\seal( $this->content, 'typed by hand' ) ) + $post;
		$ids     = array( self::import( $planted ), $this->create_post( $post['post_content'] ) );
		$this->log_in_as( 'author' );

		foreach ( array( ...$ids, self::import( $post ) ) as $id ) {
			$this->assertMatchesRegularExpression( '/Secret (?!<script)/', Storage\open( $this->stored_content( $id ) ) );
		}
	}

	public function test_an_exported_theme_hides_its_drafts_and_opens_them_whole_on_another_site(): void {
		$this->rest( 'PUT', '/wp/v2/templates/twentytwentyfive//single', array( 'content' => $this->content ) );
		$this->rest( 'PUT', '/wp/v2/template-parts/twentytwentyfive//footer', array( 'content' => $this->content ) );
		$file = wp_generate_block_templates_export_file();
		$zip  = new ZipArchive();
		$zip->open( $file );
		$exported = array( $zip->getFromName( 'templates/single.html' ), $zip->getFromName( 'parts/footer.html' ) );
		unlink( $file );
		$this->assertSame( Storage\seal( $this->content ), get_block_templates( array( 'slug__in' => array( 'single' ) ) )[0]->content );
		update_option( Storage\KEY_OPTION, 'another site' );

		foreach ( $exported as $index => $content ) {
			register_block_template( "test//moved-$index", compact( 'content' ) );
			$this->assertStringNotContainsString( 'Secret', $content );
			$this->assertSame(
				$this->content,
				$this->rest( 'GET', "/wp/v2/templates/twentytwentyfive//moved-$index?context=edit" )->get_data()['content']['raw']
			);
		}
	}

	public function test_create_block_theme_gets_portable_seals(): void {
		$this->rest( 'PUT', '/wp/v2/templates/twentytwentyfive//single', array( 'content' => self::draft( 'Secret' ) ) );
		$plugin = new class() {
			public static function get_theme_templates(): array {
				return get_block_templates( array( 'slug__in' => array( 'single' ) ) );
			}
		};

		$this->assertSame( self::draft( 'Secret' ), Content\read_seals( $plugin::get_theme_templates()[0]->content )[0]->markup );
	}

	/** Exports a post, and reads it as the importer does. */
	private function export( string $content ): array {
		$this->create_post( $content, array( 'post_title' => 'Exported' ) );
		$wxr  = $this->run_php( 'require ABSPATH . "wp-admin/includes/export.php"; export_wp( array( "content" => "post" ) );' )->stdout;
		$item = simplexml_load_string( $wxr )->xpath( '//item[title="Exported"]' )[0];
		$read = static fn ( $meta ): array => array( 'key' => (string) $meta->xpath( 'wp:meta_key' )[0] ) + array(
			'value' => (string) $meta->xpath( 'wp:meta_value' )[0],
		);

		return array(
			'post_content' => (string) $item->xpath( 'content:encoded' )[0],
			'postmeta'     => array_map( $read, $item->xpath( 'wp:postmeta' ) ),
		);
	}

	private static function import( array $post, array $url_remap = array() ): int {
		$importer = new class( $url_remap ) {
			public array $processed_posts = array();

			public function __construct( public array $url_remap ) {}

			public function import( array $post ): int {
				$post = apply_filters( 'wp_import_post_data_raw', $post );
				$id   = wp_insert_post( array( 'post_content' => wp_slash( $post['post_content'] ) ) );
				foreach ( $post['postmeta'] as $meta ) {
					add_post_meta( $id, $meta['key'], wp_slash( $meta['value'] ) );
				}
				$this->processed_posts[] = $id;
				do_action( 'import_end' );

				return $id;
			}
		};

		return $importer->import( $post );
	}
}
