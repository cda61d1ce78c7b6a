<?php
/**
 * Plugin Name:       Draft Blocks
 * Description:       Edit a published page as always, then save it for later.
 * Version:           0.3.0
 * Requires at least: 6.8
 * Requires PHP:      8.1
 * Author:            Draft Blocks contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       draft-blocks
 * Domain Path:       /languages
 *
 * This file keeps to syntax that old PHP can parse, so that the version guard is reached.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

const VERSION     = '0.3.0';
const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

// WordPress checks the header on activation only; a site can be moved to older software afterwards.
if ( \PHP_VERSION_ID < 80100 || ! extension_loaded( 'openssl' ) || version_compare( $GLOBALS['wp_version'], '6.8-alpha', '<' ) ) {
	add_action(
		'admin_notices',
		static function (): void {
			if ( current_user_can( 'activate_plugins' ) ) {
				printf(
					'<div class="notice notice-error"><p>%s</p></div>',
					esc_html__(
						'Draft Blocks needs WordPress 6.8 and PHP 8.1 or later with OpenSSL, and is not running. Saved drafts stay hidden until you update.', // phpcs:ignore Generic.Files.LineLength
						'draft-blocks'
					)
				);
			}
		}
	);
	return;
}

require_once __DIR__ . '/includes/load.php';

load_files( STARTUP_FILES );
