<?php
/**
 * The server's half of the highlight: what visitors get, and the labels that the editor asks for.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the HTML attributes to add to a highlighted block.
 *
 * @param array{myExtensionHighlight: string} $values The block's values, checked against src/declarations.ts.
 * @return array<string, string>
 */
function render_highlight( array $values ): array {
	return array(
		'class'                       => 'has-my-extension-highlight',
		'data-my-extension-highlight' => $values['myExtensionHighlight'],
	);
}

/**
 * Names the kinds of highlight.
 *
 * @return array<string, string> Labels by value.
 */
function labels(): array {
	return array(
		'note'    => __( 'Note', 'my-extension' ),
		'tip'     => __( 'Tip', 'my-extension' ),
		'warning' => __( 'Warning', 'my-extension' ),
	);
}

/**
 * Serves the labels to those who can write posts.
 */
function register_labels_route(): void {
	register_rest_route(
		'my-extension/v1',
		'/labels',
		array(
			'methods'             => 'GET',
			'callback'            => labels( ... ),
			'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ),
		)
	);
}
