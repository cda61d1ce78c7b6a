<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/** Stages values, and reads them as visitors get them. */
trait Valuing {
	use Releasing;

	private function stage( string $release, int $post, array $values ): array {
		return $this->ask( 'POST', "$release/values", array( 'route' => self::route( $post ) ) + compact( 'values' ) );
	}

	private function stage_sale( string $release, int $page ): void {
		$this->stage( $release, $page, array( 'title' => 'Sale' ) + array( 'meta' => array( 'price' => '12' ) ) );
		$this->stage( $release, 0, array( 'description' => 'Hurry' ) );
	}

	private static function route( int $post ): string {
		return 0 === $post ? '/wp/v2/settings' : rest_get_route_for_post( $post );
	}

	private function create_page( string $title = 'Prices', array $fields = array() ): int {
		return $this->create_post( self::live( 'Text' ), $fields + array( 'post_type' => 'page' ) + array( 'post_title' => $title ) );
	}

	private function register_price( array $args = array() ): void {
		register_post_meta(
			'page',
			'price',
			$args + array( 'type' => 'string' ) + array_fill_keys( array( 'single', 'show_in_rest' ), true )
		);
	}

	/** Makes the post that holds the theme's Styles. */
	private static function styles_post(): int {
		wp_clean_theme_json_cache();

		return \WP_Theme_JSON_Resolver::get_user_global_styles_post_id();
	}

	/** Gives the settings as the editor sends them once one colour of the theme's palette is changed. */
	private static function with_accent( string $color, string $slug = 'accent-1', ?array $palette = null ): array {
		$palette ??= \WP_Theme_JSON_Resolver::get_theme_data()->get_settings()['color']['palette']['theme'];
		$recolor   = static fn ( array $preset ): array => $slug === $preset['slug'] ? array( 'color' => $color ) + $preset : $preset;

		return array( 'settings' => array( 'color' => array( 'palette' => array( 'theme' => array_map( $recolor, $palette ) ) ) ) );
	}

	/** Gives a colour of the palette as the stylesheet has it. */
	private static function accent( string $slug = 'accent-1' ): string {
		wp_clean_theme_json_cache();
		preg_match( "/--wp--preset--color--$slug: ([^;]+);/", wp_get_global_stylesheet( array( 'variables' ) ), $found );
		wp_clean_theme_json_cache();

		return $found[1];
	}

	/** Gives a page's title and price, and the tagline, as a new visitor gets them. */
	private function public_values( int $page ): string {
		$read = static fn (): array
			=> array( get_the_title( $page ), get_post_meta( $page, 'price', true ), get_bloginfo( 'description' ) );

		return implode( '|', $this->as_visitor( $read ) );
	}
}
