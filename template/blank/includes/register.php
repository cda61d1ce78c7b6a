<?php
/**
 * Registers the plugin's extensions and routes.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

// It also takes a `render` and a `hide` function. See README.md.
register_block_extension( declaration( 'my-extension/main' ) );
