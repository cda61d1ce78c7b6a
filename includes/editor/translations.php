<?php
/**
 * Translates the scripts that webpack loads on demand.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Editor;

use const DraftBlocks\PLUGIN_DIR;
use const DraftBlocks\PLUGIN_FILE;
use const DraftBlocks\VERSION;

defined( 'ABSPATH' ) || exit;

/**
 * Prints the translations of every lazy chunk ahead of the editor's script. WordPress keeps translations by a script's
 * path, and prints only those of the scripts that it loads itself.
 *
 * @internal
 */
function inline_chunk_translations(): void {
	if ( ! wp_script_is( EDITOR_HANDLE, 'registered' ) ) {
		return;
	}

	// Not glob(), which would take brackets in the site's path for a pattern.
	foreach ( (array) scandir( PLUGIN_DIR . '/build' ) as $file ) {
		$name   = basename( (string) $file, '.js' );
		$handle = "draft-blocks-chunk-$name";
		// An entry point has an asset file, and a chunk has none. A chunk is registered only to be looked up.
		$is_chunk = $name !== $file && ! is_file( PLUGIN_DIR . "/build/$name.asset.php" );
		if ( ! $is_chunk || ! wp_register_script( $handle, plugin_dir_url( PLUGIN_FILE ) . "build/$file", array(), VERSION, true ) ) {
			continue;
		}

		wp_set_script_translations( $handle, 'draft-blocks', PLUGIN_DIR . '/languages' );
		$script = wp_scripts()->print_translations( $handle, false );
		if ( is_string( $script ) ) {
			wp_add_inline_script( EDITOR_HANDLE, $script, 'before' );
		}
	}
}
