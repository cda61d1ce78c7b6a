<?php
/**
 * A post’s template, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

defined( 'ABSPATH' ) || exit;

/**
 * It is a slug or a file's name in the post's meta.
 *
 * @internal
 */
final class Template extends Meta_Field {

	/**
	 * Takes the name as it is. The route's schema has checked that the theme has it.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array {
		return array( array( new self( $route->post, array( $name ) ), array( (string) $route->request[ $name ] ) ) );
	}

	/**
	 * Names its key.
	 */
	public function meta_key(): string {
		return '_wp_page_template';
	}

	/**
	 * Names it.
	 */
	public function label(): string {
		return __( 'Template', 'draft-blocks' );
	}

	/**
	 * Gives the template's name; empty for the default.
	 *
	 * @param mixed $value The rows.
	 */
	public function to_rest( mixed $value ): string {
		return 'default' === ( $value[0] ?? 'default' ) ? '' : $value[0];
	}

	/**
	 * Gives the template's title.
	 *
	 * @param mixed $value The rows.
	 */
	public function look( mixed $value ): array {
		$name = $this->to_rest( $value );

		return look( 'other', '' === $name ? __( 'Default template', 'draft-blocks' ) : $this->list_templates()[ $name ] ?? $name );
	}

	/**
	 * Notices a template that the theme no longer has.
	 *
	 * @param mixed $value The rows.
	 */
	public function find_fault( mixed $value ): ?string {
		$name = $this->to_rest( $value );

		return '' === $name || isset( $this->list_templates()[ $name ] )
			? null
			: __( 'The theme no longer has this template. Choose another, or take it out of the release.', 'draft-blocks' );
	}

	/**
	 * Lists the templates that its post can have.
	 *
	 * @return array<string> Their titles by name.
	 */
	private function list_templates(): array {
		return wp_get_theme()->get_page_templates( get_post( $this->post ) );
	}
}
