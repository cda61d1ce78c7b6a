<?php
/**
 * Registrations: editor.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/attribute.php';
require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/config.php';
require_once __DIR__ . '/translations.php';

// Last, so that a callback that replaces a type's attributes cannot drop ours.
add_filter( 'register_block_type_args', 'DraftBlocks\Editor\add_draft_attribute', PHP_INT_MAX );
add_action( 'plugins_loaded', 'DraftBlocks\Editor\add_draft_attribute_to_registered_types' );

// Before core enqueues the scripts of block types at 10, so that our filters are there when they register.
add_action( 'enqueue_block_editor_assets', 'DraftBlocks\Editor\enqueue_editor_assets', 1 );
add_action( 'enqueue_block_editor_assets', 'DraftBlocks\Editor\inline_chunk_translations' );
add_action( 'enqueue_block_assets', 'DraftBlocks\Editor\enqueue_canvas_styles' );
add_action( 'admin_notices', 'DraftBlocks\Editor\show_missing_build_notice' );
