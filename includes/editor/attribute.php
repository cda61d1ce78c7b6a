<?php
/**
 * Declares `isBlockDraft` on the server, where the block renderer route refuses attributes that it does not know.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Editor;

use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

// The default, false, is left to the editor: here it would change the attributes that every live block is rendered with.
const DRAFT_ATTRIBUTE = array( 'isBlockDraft' => array( 'type' => 'boolean' ) );

/**
 * Adds the attribute to a block type that is being registered.
 *
 * @internal
 *
 * @param array<string, mixed> $args The block type's arguments.
 * @return array<string, mixed>
 */
function add_draft_attribute( array $args ): array {
	$attributes         = $args['attributes'] ?? null;
	$args['attributes'] = ( is_array( $attributes ) ? $attributes : array() ) + DRAFT_ATTRIBUTE;

	return $args;
}

/**
 * Gives the attribute to every block type, those that are registered later included.
 *
 * Only the REST API and the editors read it. Rendering goes by the markup, so a visitor's request is spared the work.
 *
 * @internal
 */
function declare_draft_attribute(): void {
	// Last, so that a callback that replaces a type's attributes cannot drop ours.
	add_filter( 'register_block_type_args', __NAMESPACE__ . '\add_draft_attribute', PHP_INT_MAX );
	foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $block_type ) {
		$block_type->attributes = $block_type->get_attributes() + DRAFT_ATTRIBUTE;
	}
}
