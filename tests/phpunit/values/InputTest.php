<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;
use WP_REST_Request;
use WP_Theme_JSON_Resolver;

/** A release gives what a plain save of the same values gives, and its end gives back what was there. */
final class InputTest extends TestCase {
	use Valuing;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	private function save( int $post, array $values ): void {
		$request = new WP_REST_Request( 'POST', self::route( $post ) );
		$request->set_header( 'Content-Type', 'application/json' );
		$request->set_body( wp_json_encode( $values ) );
		$response = rest_do_request( $request );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
	}

	private function assert_like_a_save( int $post, array $values, callable $read, string $name = '' ): void {
		$id    = self::create_release();
		$usual = $this->as_visitor( $read );
		$this->stage( $id, $post, $values );
		$this->stage( $id, $this->create_page(), array( 'title' => 'Sale' ) );
		$this->schedule( $id );

		$seen = array();
		foreach ( array( 'start', 'end' ) as $event ) {
			Clock::pass( 2 * HOUR_IN_SECONDS );
			$seen[ "$event, unwritten" ] = $this->as_visitor( $read );
			self::work();
			Clock::pass( 60 );
			$seen[ "$event, written" ] = $this->as_visitor( $read );
		}
		$this->assertSame( array(), $this->ask( 'GET', $id )['problems'], $name );

		$this->save( $post, $values );
		$saved = $this->as_visitor( $read );
		$this->assertEquals( array_combine( array_keys( $seen ), array( $saved, $saved, $usual, $usual ) ), $seen, $name );
	}

	/** Lists the stylesheet's declarations, each with its selector. */
	private static function stylesheet(): array {
		wp_clean_theme_json_cache();
		$styles = WP_Theme_JSON_Resolver::get_merged_data();
		preg_match_all( '/([^{}]+)\{([^{}]*)\}/', $styles->get_stylesheet(), $rules, PREG_SET_ORDER );
		$split = static fn ( array $rule ): array => preg_filter( '/^/', "$rule[1] ", explode( ';', $rule[2] ) );
		$lines = array_merge( ...array_map( $split, $rules ) );
		sort( $lines );
		wp_clean_theme_json_cache();

		return array( $lines, $styles->get_settings()['color']['duotone'], \WP_Font_Face_Resolver::get_fonts_from_theme_json() );
	}

	public function test_texts_and_fields_of_a_custom_post_type(): void {
		$supports = array( 'title', 'excerpt', 'custom-fields' );
		register_post_type( 'offer', array_fill_keys( array( 'public', 'show_in_rest' ), true ) + compact( 'supports' ) );
		$field = static fn ( string $key, string $type, mixed $default, array $schema = array() ) => register_post_meta(
			'offer',
			$key,
			compact( 'type', 'default' ) + array( 'single' => true ) + array( 'show_in_rest' => compact( 'schema' ) )
		);
		$field( 'box', 'object', array( 'note' => 'None' ), array( 'additionalProperties' => true ) );
		$field( 'tags', 'array', array( 'a' ), array( 'items' => array( 'type' => 'string' ) ) );
		$field( 'open', 'boolean', true );
		$field( 'rate', 'number', 1.5 );
		$GLOBALS['wp_rest_server'] = null;

		$post = $this->create_post( 'Text', array( 'post_type' => 'offer' ) + array( 'post_title' => 'Usual' ) );
		$read = fn (): array
			=> wp_array_slice_assoc( $this->rest( 'GET', self::route( $post ) )->get_data(), array( 'title', 'excerpt', 'meta' ) );
		$text = ' "Tom’s" \\ <b>&</b> 🎉 ';
		$keys = array( 'box', 'tags', 'open', 'rate' );
		$list = array(
			array( 'title' => $text ) + array( 'excerpt' => array( 'raw' => $text ) ),
			array_fill_keys( array( 'title', 'excerpt', 'meta' ), null ),
			array( 'title' => array( 'rendered' => 'Other' ) ),
			array_fill_keys( array( 'title', 'excerpt' ), '' ),
			array( 'title' => '0' ),
			array( 'meta' => array_combine( $keys, array( array( 'note' => $text ), array( $text, '' ), false, 0 ) ) ),
			array( 'meta' => array_combine( $keys, array( array(), array(), true, '2.50' ) ) ),
			array( 'meta' => array_fill_keys( $keys, null ) ),
		);
		foreach ( $list as $values ) {
			$this->assert_like_a_save( $post, $values, $read, wp_json_encode( $values ) );
		}
	}

	public function test_the_site_with_a_logo_that_only_its_theme_holds(): void {
		$image = static fn (): int => wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'logo.png' );
		update_option( 'theme_mods_' . get_stylesheet(), array( 'custom_logo' => $image() ) );
		$read  = static fn (): array
			=> array( (int) get_theme_mod( 'custom_logo' ), get_bloginfo( 'name' ), get_bloginfo( 'description' ) );

		$this->assert_like_a_save( 0, array( 'site_logo' => $image() ) + array( 'description' => 'Tom\'s "best" \\ 🎉' ), $read );
		$this->assert_like_a_save( 0, array( 'site_logo' => null ) + array( 'description' => '' ), $read );
	}

	/** @group once */
	public function test_switching_between_variations_of_the_styles(): void {
		$post       = self::styles_post();
		$variations = array_column( WP_Theme_JSON_Resolver::get_style_variations(), null, 'title' );
		$empty      = array_fill_keys( array( 'styles', 'settings' ), array() );
		foreach ( array( 'Noon', 'Midnight', 'Default' ) as $title ) {
			$values = array_intersect_key( $variations[ $title ] ?? array(), $empty ) + $empty;
			$this->assert_like_a_save( $post, $values, self::stylesheet( ... ), $title );
		}
	}

	/** @group once */
	public function test_presets_of_the_users_own_and_a_theme_without_its_fonts(): void {
		$preset   = static fn ( string $slug, array $more ): array => compact( 'slug' ) + array( 'name' => $slug ) + $more;
		$duotone  = $preset( 'sale', array( 'colors' => array( '#d00000', '#ffffff' ) ) );
		$settings = array(
			'color'      => array( 'duotone' => array( 'custom' => array( $duotone ) ) ),
			'typography' => array(
				'fontFamilies' => array(
					'theme'  => array(),
					'custom' => array( $preset( 'loud', array( 'fontFamily' => '"Loud & Clear", serif' ) ) ),
				),
			),
		);
		$styles   = array( 'css' => 'a > b::after { content: "\\201C&"; }' );

		$this->assert_like_a_save( self::styles_post(), compact( 'settings', 'styles' ), self::stylesheet( ... ) );
		$this->assert_like_a_save( self::styles_post(), array( 'settings' => array() ), self::stylesheet( ... ) );
	}

	public function test_an_unchanged_value_is_staged_only_where_a_release_holds_another(): void {
		$this->register_price();
		$id    = self::create_release();
		$page  = $this->create_page( 'Prices', array( 'meta_input' => array( 'price' => '20' ) ) );
		$stage = fn ( string $title, string $price ): array
			=> array_column( $this->stage( $id, $page, compact( 'title' ) + array( 'meta' => compact( 'price' ) ) ), 'after' );

		$this->assertSame( array(), $stage( 'Prices', '20' ) );
		$this->assertSame( array( 'Sale', '12' ), $stage( 'Sale', '12' ) );
		$this->assertSame( array( 'Prices', '20' ), $stage( 'Prices', '20' ) );
	}

	public function test_a_post_in_the_trash_stays_there_and_gets_its_title_back(): void {
		$id   = self::create_release();
		$page = $this->create_page();
		$this->stage( $id, $page, array( 'title' => 'Sale' ) );
		$this->finish( "$id/publish" );
		wp_trash_post( $page );
		$this->finish( "$id/revert" );

		$this->assertSame( array( 'Prices', 'trash' ), array( get_post( $page )->post_title, get_post_status( $page ) ) );
	}
}
