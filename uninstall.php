<?php
/**
 * Removes the plugin’s bookkeeping from every site.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

// Another copy of the plugin may be the one that is running. The data is then still in use.
if ( ! defined( 'WP_UNINSTALL_PLUGIN' ) || ( defined( 'DraftBlocks\PLUGIN_DIR' ) && realpath( PLUGIN_DIR ) !== realpath( __DIR__ ) ) ) {
	return;
}

require_once __DIR__ . '/includes/load.php';

load( 'lifecycle' );
Storage\for_each_site( true, Lifecycle\uninstall( ... ) );
