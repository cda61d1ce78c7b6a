<?php
/**
 * Registrations: overview.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/table.php';
require_once __DIR__ . '/words.php';
require_once __DIR__ . '/rows.php';
require_once __DIR__ . '/sync.php';
require_once __DIR__ . '/rebuild.php';
require_once __DIR__ . '/lifecycle.php';

add_action( 'wp_insert_post', 'DraftBlocks\Overview\index_saved_post', 10, 3 );
add_action( 'add_attachment', 'DraftBlocks\Overview\index_saved_post' );
add_action( 'edit_attachment', 'DraftBlocks\Overview\index_saved_post' );
add_action( 'deleted_post', 'DraftBlocks\Overview\forget_post', 10, 2 );
add_action( 'add_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'update_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'delete_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'draft_blocks_source_sealed', 'DraftBlocks\Overview\index_source' );
add_action( 'deleted_user', 'DraftBlocks\Overview\reassign_author', 10, 2 );
add_action( 'remove_user_from_blog', 'DraftBlocks\Overview\reassign_site_author', 10, 3 );

register_activation_hook( PLUGIN_FILE, 'DraftBlocks\Overview\activate' );
register_deactivation_hook( PLUGIN_FILE, 'DraftBlocks\Overview\deactivate' );
add_action( Overview\REBUILD_EVENT, 'DraftBlocks\Overview\run_rebuild' );
add_filter( 'wpmu_drop_tables', 'DraftBlocks\Overview\add_to_site_tables', 10, 2 );

// Not `admin_init`, which visitors reach through admin-ajax.php.
add_action( 'admin_menu', 'DraftBlocks\Overview\prepare_index' );
add_action( 'admin_menu', array( Overview\Screen::class, 'add' ) );
add_action( 'rest_api_init', array( Overview\Rest_Routes::class, 'register' ) );

add_filter( 'manage_posts_columns', array( Overview\Post_List::class, 'add_column' ), 10, 2 );
add_filter( 'manage_pages_columns', array( Overview\Post_List::class, 'add_column' ) );
add_action( 'manage_posts_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
add_action( 'manage_pages_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
add_action( 'restrict_manage_posts', array( Overview\Post_List::class, 'render_filter' ) );
add_action( 'load-edit.php', array( Overview\Post_List::class, 'load' ) );
