<?php
/**
 * Plugin Name:       My Extension
<%#pluginURI%>
 * Plugin URI:        <%&pluginURI%>
<%/pluginURI%>
 * Description:       <%&description%>
 * Version:           <%&version%>
 * Requires at least: <%&requiresAtLeast%>
 * Requires PHP:      <%&requiresPHP%>
<%#author%>
 * Author:            <%&author%>
<%/author%>
 * License:           <%&license%>
 * Text Domain:       <%&textdomain%>
<%#updateURI%>
 * Update URI:        <%&updateURI%>
<%/updateURI%>
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/build.php';
require_once __DIR__ . '/includes/block-extension.php';
require_once __DIR__ . '/includes/highlight.php';

if ( is_built() ) {
	register_block_extension( declaration( 'my-extension/highlight' ), render_highlight( ... ) );
	add_action( 'rest_api_init', register_labels_route( ... ) );
} else {
	add_action( 'admin_notices', print_build_notice( ... ) );
}
