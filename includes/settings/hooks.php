<?php
/**
 * Registrations: settings.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/option.php';
require_once __DIR__ . '/filters.php';

// Early, so that code has the last word over the settings page.
add_filter( 'draft_blocks_excluded_block_types', 'DraftBlocks\Settings\add_excluded_block_types', 5 );
add_filter( 'draft_blocks_share_link_lifetime', 'DraftBlocks\Settings\set_share_link_lifetime', 5 );
add_filter( 'draft_blocks_allowed_options', 'DraftBlocks\Settings\add_allowed_options', 5 );

add_action( 'admin_menu', array( Settings\Page::class, 'add_to_menu' ) );
add_action( 'admin_init', array( Settings\Page::class, 'register_option' ) );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), array( Settings\Page::class, 'add_plugin_link' ) );
