<?php
/**
 * Which checks there are, and how strict each is.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

// The same as `ITEM_NAME` in src/features/checklist/registration.ts. Our own namespace is taken.
const ITEM_NAME = '^(?!draft-blocks/)[a-zA-Z0-9][\w-]{0,63}(/[\w-]{1,64})?$';

/**
 * Tells whether another plugin may give this name to a check or an item.
 *
 * @internal
 *
 * @param string $name Such as `my-plugin/byline`.
 */
function is_item_name( string $name ): bool {
	return ! is_numeric( $name ) && 1 === preg_match( '#' . ITEM_NAME . '#D', $name );
}

/**
 * Lists the post types that have a checklist: posts, pages, and custom types that people write in an editor.
 *
 * @internal
 *
 * @return list<string>
 */
function checked_post_types(): array {
	$custom = get_post_types(
		array(
			'show_ui'  => true,
			'_builtin' => false,
		)
	);

	$has_editor = static fn ( string $type ): bool => post_type_supports( $type, 'editor' );

	return array_values( array_filter( array( 'post', 'page', ...array_values( $custom ) ), $has_editor ) );
}

/**
 * Gathers every check. This is asked afresh each time, so it does not matter when a theme or plugin added its filter.
 *
 * @internal
 *
 * @return array<string, Check> By name.
 */
function all_checks(): array {
	$checks = array_column( built_in_checks(), null, 'name' );

	/**
	 * Filters the checks that run on the server. See docs/extending.md.
	 *
	 * @param mixed $registered By name, arrays of `label`, `callback`, and optionally `post_types` and `scope`.
	 */
	$registered = apply_filters( 'draft_blocks_checks', array() );
	foreach ( is_array( $registered ) ? $registered : array() as $name => $args ) {
		$check = Check::from_registration( $name, $args );
		if ( null === $check ) {
			/* translators: %s: the name of a check. */
			$message = __(
				'The check "%s" was left out. It needs a name such as "my-plugin/byline", a label, a callback, and a scope of "post" or "block" if any.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			);
			_doing_it_wrong( 'draft_blocks_checks', esc_html( sprintf( $message, $name ) ), '0.1.0' );
			continue;
		}
		$checks[ $check->name ] = $check;
	}

	foreach ( Settings\read_settings()['editor_items'] as $name => $label ) {
		$checks[ $name ] ??= new Check( $name, $label, Check::EDITOR );
	}

	return $checks;
}

/**
 * Lists a post type's checks that are at one of the given levels.
 *
 * @internal
 *
 * @param string $post_type The post type.
 * @param string ...$levels `off`, `advisory` or `required`.
 * @return array<string, Check> By name.
 */
function checks_at( string $post_type, string ...$levels ): array {
	if ( ! in_array( $post_type, checked_post_types(), true ) ) {
		return array();
	}

	return array_filter(
		all_checks(),
		static fn ( Check $check ): bool
			=> $check->applies_to( $post_type ) && in_array( Settings\check_level( $post_type, $check->name ), $levels, true )
	);
}
