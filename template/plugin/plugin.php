<?php
/**
 * Plugin Name:       <%&header.title%>
<%#pluginURI%>
 * Plugin URI:        <%&header.pluginURI%>
<%/pluginURI%>
 * Description:       <%&header.description%>
 * Version:           <%&header.version%>
 * Requires at least: <%&requiresAtLeast%>
 * Requires PHP:      <%&requiresPHP%>
<%#author%>
 * Author:            <%&header.author%>
<%/author%>
 * License:           <%&header.license%>
 * Text Domain:       <%&textdomain%>
<%#updateURI%>
 * Update URI:        <%&header.updateURI%>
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
require_once __DIR__ . '/includes/hide.php';
require_once __DIR__ . '/includes/render.php';
require_once __DIR__ . '/includes/values.php';

if ( is_built() ) {
	require_once __DIR__ . '/includes/register.php';
} else {
	add_action( 'admin_notices', print_build_notice( ... ) );
}
