<?php
/**
 * One changed path of the site’s Styles, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use stdClass;
use ReflectionMethod;
use WP_Error;
use WP_Post;
use WP_Theme_JSON;
use WP_Theme_JSON_Resolver;

defined( 'ABSPATH' ) || exit;

/**
 * Each path is a value by itself, so that a font which is chosen during a sale outlasts the sale's colour.
 *
 * @internal
 */
final class Style extends Field {

	/**
	 * Finds the paths that a save would change.
	 *
	 * @param Route  $route The request.
	 * @param string $name  `styles` or `settings`.
	 */
	public static function propose( Route $route, string $name ): array|WP_Error {
		$given = (array) $route->request[ $name ];

		// Core checks custom CSS only inside the route's callback, with a method that is not public.
		$check_css = new ReflectionMethod( $route->controller, 'validate_custom_css' );
		$is_valid  = is_string( $given['css'] ?? null ) ? $check_css->invoke( $route->controller, $given['css'] ) : true;
		if ( is_wp_error( $is_valid ) ) {
			return $is_valid;
		}

		$tree     = self::tree();
		$stored   = self::decode( Storage\read_post( $route->post )->post_content ?? '' );
		$changes  = $tree->compare( self::as_saved( $name, $stored[ $name ] ?? array() ), self::as_saved( $name, $given ) );
		$to_field = static fn ( array $change ): array => array( new self( $route->post, $change[0] ), $change[1] );

		return array_map( $to_field, $changes );
	}

	/**
	 * Core has read the Styles before the view began.
	 */
	public static function add_hooks(): void {
		if ( array() !== current_view()?->list_posts( 'styles' ) || array() !== current_view()->list_posts( 'settings' ) ) {
			add_filter( 'wp_theme_json_data_user', array( self::class, 'show' ), PHP_INT_MIN );
			wp_clean_theme_json_cache();
		}
	}

	/**
	 * Answers a read of the user's Styles.
	 *
	 * @param mixed $data What core has read. The Gutenberg plugin has a class of its own for it.
	 */
	public static function show( mixed $data ): mixed {
		$post   = WP_Theme_JSON_Resolver::get_user_data_from_wp_global_styles( wp_get_theme() );
		$values = isset( $post['ID'] ) ? shown_values( (int) $post['ID'], self::class ) : array();
		if ( array() === $values || ! is_object( $data ) ) {
			return $data;
		}

		$document = self::decode( $post['post_content'] );
		foreach ( $values as list( $field, $value ) ) {
			$document = self::tree()->set( $document, $field->path, $value );
		}

		return new ( $data::class )( $document, 'custom' );
	}

	/**
	 * Reads the path.
	 */
	public function read(): mixed {
		return self::tree()->get( self::decode( Storage\read_post( $this->post )->post_content ?? '' ), $this->path );
	}

	/**
	 * Writes the path, and leaves the others as they are stored.
	 *
	 * @param mixed $from What was read.
	 * @param mixed $to   The value.
	 */
	public function write( mixed $from, mixed $to ): void {
		$edit = fn ( string $json ): ?string => self::tree()->get( self::decode( $json ), $this->path ) === $from
			? $this->with_value( $json, $to )
			: null;

		write_column( $this->post, 'post_content', $edit );
		wp_clean_theme_json_cache();
	}

	/**
	 * Names it by its keys.
	 */
	public function label(): string {
		return style_label( $this->path, $this->read() );
	}

	/**
	 * Notices Styles that belong to another theme.
	 *
	 * @param mixed $value The value.
	 */
	public function find_fault( mixed $value ): ?string {
		return has_term( get_stylesheet(), 'wp_theme', $this->post )
			? null
			: __( 'These styles belong to a theme that is not active. Switch back, or take them out of the release.', 'draft-blocks' );
	}

	/**
	 * Gives a colour with its swatch, and anything else as text.
	 *
	 * @param mixed $value The value.
	 */
	public function look( mixed $value ): array {
		return style_look( $this->path, $value );
	}

	/**
	 * Changes the path in the post's content.
	 *
	 * @param stdClass|WP_Post $row   The post's row.
	 * @param mixed            $value The value.
	 */
	public function export( stdClass|WP_Post $row, mixed $value ): void {
		$row->post_content = $this->with_value( $row->post_content, $value );
	}

	/**
	 * Gives the post's content with the path changed, written as core's route writes it.
	 *
	 * @param string $json  The content.
	 * @param mixed  $value The value.
	 */
	private function with_value( string $json, mixed $value ): string {
		$document = self::tree()->set( self::decode( $json ), $this->path, $value ) + array( 'isGlobalStylesUserThemeJSON' => true );

		return (string) wp_json_encode( $document, JSON_UNESCAPED_SLASHES | JSON_HEX_TAG | JSON_HEX_AMP );
	}

	/**
	 * Reads the post's content.
	 *
	 * @param string $json The content.
	 * @return array<mixed>
	 */
	private static function decode( string $json ): array {
		$document = Storage\decode_record( $json );

		// Core ignores content without the flag, which has not been sanitised.
		$document = empty( $document['isGlobalStylesUserThemeJSON'] ) ? array() : $document;

		return $document + array( 'version' => WP_Theme_JSON::LATEST_SCHEMA );
	}

	/**
	 * Gives one half of the Styles as core's route would give it after a save by the current user.
	 *
	 * @param string $name `styles` or `settings`.
	 * @param mixed  $half That half.
	 * @return array<mixed> A document with only that half.
	 */
	private static function as_saved( string $name, mixed $half ): array {
		$document = array( 'version' => WP_Theme_JSON::LATEST_SCHEMA ) + array( $name => $half );
		if ( false !== has_filter( 'content_save_pre', 'wp_filter_global_styles_post' ) ) {
			$document = WP_Theme_JSON::remove_insecure_properties( $document, 'custom' );
		}

		$saved = ( new WP_Theme_JSON( $document, 'custom' ) )->get_raw_data();

		// Through JSON, as it would be stored.
		return Storage\decode_record( (string) wp_json_encode( wp_array_slice_assoc( $saved, array( $name ) ) ) );
	}

	/**
	 * Gives what reads and changes documents, with the presets that they inherit.
	 */
	private static function tree(): Style_Tree {
		$tree = wp_cache_get( 'draft_blocks_tree_' . get_stylesheet(), 'theme_json' );
		if ( ! $tree instanceof Style_Tree ) {
			$tree = new Style_Tree( array( 'settings' => WP_Theme_JSON_Resolver::get_merged_data( 'theme' )->get_settings() ) );
			// Core never keeps this group beyond a request.
			wp_cache_set( 'draft_blocks_tree_' . get_stylesheet(), $tree, 'theme_json' );
		}

		return $tree;
	}
}
