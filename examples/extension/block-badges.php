<?php
/**
 * Plugin Name: Block Badges
 * Description: The example in docs/extending.md: puts a badge, such as “New”, before a paragraph or a heading.
 * License:     GPL-2.0-or-later
 * Text Domain: block-badges
 *
 * @package BlockBadges
 */

declare( strict_types = 1 );

namespace BlockBadges;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

// The same list as in src/index.ts.
const BLOCK_TYPES = array( 'core/paragraph', 'core/heading' );

add_filter( 'register_block_type_args', 'BlockBadges\add_attribute', 10, 2 );
add_filter( 'render_block', 'BlockBadges\render_badge', 10, 2 );
add_action( 'rest_api_init', 'BlockBadges\register_route' );
// Before core enqueues the scripts of block types at 10, so that the filters are there when they register.
add_action( 'enqueue_block_editor_assets', 'BlockBadges\enqueue_script', 1 );
add_action( 'enqueue_block_assets', 'BlockBadges\enqueue_style' );

/**
 * Lists the badges.
 *
 * @return array<string, string> Labels by slug.
 */
function badges(): array {
	return array(
		'new'     => __( 'New', 'block-badges' ),
		'updated' => __( 'Updated', 'block-badges' ),
	);
}

/**
 * Declares the attribute on the server.
 *
 * @param array<string, mixed> $args The block type's arguments.
 * @param string               $name Its name.
 * @return array<string, mixed>
 */
function add_attribute( array $args, string $name ): array {
	if ( in_array( $name, BLOCK_TYPES, true ) ) {
		$args['attributes']['badge'] = array( 'type' => 'string' );
	}

	return $args;
}

/**
 * Marks a block's element for visitors. Anyone who writes a post can put any value in an attribute, so it is checked.
 *
 * @param string|null          $html  The rendered block.
 * @param array<string, mixed> $block The parsed block.
 */
function render_badge( ?string $html, array $block ): ?string {
	$slug  = $block['attrs']['badge'] ?? null;
	$label = is_string( $slug ) ? badges()[ $slug ] ?? null : null;
	if ( null === $html || null === $label || ! in_array( $block['blockName'], BLOCK_TYPES, true ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag() ) {
		$tags->add_class( 'has-badge' );
		$tags->set_attribute( 'data-badge-label', $label );
	}

	return $tags->get_updated_html();
}

/**
 * Serves the list to those who can write posts.
 */
function register_route(): void {
	register_rest_route(
		'block-badges/v1',
		'/badges',
		array(
			'methods'             => 'GET',
			'callback'            => badges( ... ),
			'permission_callback' => static fn (): bool => current_user_can( 'edit_posts' ),
		)
	);
}

/**
 * Loads the script into the block editors, once it has been built.
 */
function enqueue_script(): void {
	$file = __DIR__ . '/build/index.asset.php';
	if ( is_file( $file ) ) {
		$asset = require $file;
		wp_enqueue_script( 'block-badges', plugins_url( 'build/index.js', __FILE__ ), $asset['dependencies'], $asset['version'], false );
		wp_set_script_translations( 'block-badges', 'block-badges' );
	}
}

/**
 * Loads the styles into the editor's canvas and the public site.
 */
function enqueue_style(): void {
	wp_enqueue_style( 'block-badges', plugins_url( 'badges.css', __FILE__ ), array(), (string) filemtime( __DIR__ . '/badges.css' ) );
}
