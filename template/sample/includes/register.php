<?php
/**
 * Registers the plugin's extensions and routes.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/highlight.php';

register_block_extension( declaration( 'my-extension/highlight' ), render_highlight( ... ) );
add_action( 'rest_api_init', register_labels_route( ... ) );
