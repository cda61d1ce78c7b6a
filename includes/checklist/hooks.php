<?php
/**
 * Registrations: checklist.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/entry-points.php';

add_filter( 'draft_blocks_editor_config', 'DraftBlocks\Checklist\add_editor_config' );
add_action( 'enqueue_block_editor_assets', 'DraftBlocks\Checklist\add_chunk_translations' );

// After core has registered the routes of the post types at 99.
add_action( 'rest_api_init', 'DraftBlocks\Checklist\set_up_rest', 100 );

// Late, so that a callback that allows empty posts does not undo the refusal.
add_filter( 'wp_insert_post_empty_content', 'DraftBlocks\Checklist\hold_save', PHP_INT_MAX - 1, 2 );
add_filter( 'draft_blocks_publish_error', 'DraftBlocks\Checklist\hold_block', 10, 4 );
add_action( 'load-edit.php', 'DraftBlocks\Checklist\set_up_post_list' );
