<?php
/**
 * The one way in which the plugin’s PHP is loaded. docs/architecture.md explains it, and tools/lint-layers.ts checks it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

// Each folder, with the folders that it uses. It may also use whatever those use. A folder names only folders above it.
const FOLDERS = array(
	'content'       => array(),
	'storage'       => array( 'content' ),
	'rendering'     => array( 'storage' ),
	'later'         => array( 'rendering' ),
	'timeline'      => array( 'storage' ),
	'queue'         => array( 'storage' ),
	'writing'       => array( 'queue', 'timeline' ),
	'values'        => array( 'rendering', 'writing' ),
	'editor'        => array(),
	'options'       => array(),
	'settings'      => array(),
	'checklist'     => array( 'writing', 'settings' ),
	'settings-page' => array( 'checklist', 'options' ),
	'drafts'        => array( 'rendering', 'writing' ),
	'overview'      => array( 'drafts', 'editor' ),
	'releases'      => array( 'checklist', 'overview', 'values' ),
	'review'        => array( 'releases' ),
	'sources'       => array( 'later', 'releases' ),
	'reading'       => array( 'releases' ),
	'preview'       => array( 'reading', 'review' ),
	'convert'       => array( 'releases' ),
	'lifecycle'     => array( 'preview', 'sources' ),
	'abilities'     => array( 'review' ),
	'health'        => array( 'releases' ),
	'adapters'      => array( 'editor', 'queue', 'rendering' ),
	'cli'           => array( 'convert', 'review', 'sources' ),
);

// All that a visitor to a page with no drafts needs. A function in these files calls `load()` before it uses any other.
const STARTUP_FILES = array(
	'api.php',
	'content/drafts.php',
	'options/block.php',
	'preview/request.php',
	'queue/summary.php',
	'reading/patterns.php',
	'reading/request.php',
	'rendering/blocks.php',
	'rendering/footnotes.php',
	'rendering/markup.php',
	'rendering/navigation.php',
	'rendering/skip-draft.php',
	'rendering/unsealed.php',
	'rendering/widgets.php',
	'visitor-hooks.php',
);

// The hooks that a visitor's page does not need.
const HOOK_FILES = array(
	'request-hooks.php',
	'hooks.php',
	'meta-hooks.php',
);

/**
 * Loads files that must come in a given order.
 *
 * @internal
 *
 * @param iterable<string> $files Paths within includes/.
 */
function load_files( iterable $files ): void {
	foreach ( $files as $file ) {
		require_once __DIR__ . "/$file";
	}
}

/**
 * Adds the hooks that a visitor's page does not need, unless they have been added.
 *
 * @internal
 */
function add_other_hooks(): void {
	// uninstall.php loads folders without starting the plugin.
	if ( defined( 'DraftBlocks\PLUGIN_FILE' ) ) {
		load_files( HOOK_FILES );
	}
}

/**
 * Adds those hooks once somebody is logged in.
 *
 * @internal
 */
function add_other_hooks_for_user(): void {
	if ( ! empty( $GLOBALS['current_user']->ID ) ) {
		add_other_hooks();
	}
}

/**
 * Loads the functions of a folder, and of every folder that it uses. Its classes load when they are first used.
 *
 * @internal
 *
 * @param key-of<FOLDERS> $folder The folder.
 */
function load( string $folder ): void {
	static $loaded = array();

	if ( ! isset( $loaded[ $folder ] ) ) {
		$loaded[ $folder ] = true;
		add_other_hooks();
		array_map( load( ... ), FOLDERS[ $folder ] );
		// Not glob(), which would take brackets in the site's path for a pattern.
		load_files( preg_filter( '/^(?!class-)[a-z-]+\.php$/D', "$folder/$0", array_filter( (array) scandir( __DIR__ . "/$folder" ) ) ) );
	}
}

/**
 * Loads the folder that a function or class is in: `settings-page` for `Settings_Page\Page`.
 *
 * @internal
 *
 * @param string $name The name, without `DraftBlocks\`.
 * @return string Its path, such as `settings-page/class-page.php`, if it names a class.
 */
function load_folder_of( string $name ): string {
	$parts = explode( '\\', strtolower( strtr( $name, '_', '-' ) ) );
	if ( isset( $parts[1], FOLDERS[ $parts[0] ] ) ) {
		load( $parts[0] );
	}
	$last = array_pop( $parts );

	return implode( '/', array( ...$parts, "class-$last.php" ) );
}

/**
 * Names a function as a hook's callback, without loading it until the hook fires.
 *
 * @internal
 *
 * @param string $name Such as `Storage\seal_row`.
 * @return callable-string
 */
function lazy( string $name ): string {
	return "DraftBlocks\\Lazy::$name"; // @phpstan-ignore return.type (tools/lint-layers.ts checks the name.)
}

spl_autoload_register(
	static function ( string $name ): void {
		$file = str_starts_with( $name, 'DraftBlocks\\' ) ? load_folder_of( substr( $name, strlen( 'DraftBlocks\\' ) ) ) : null;
		if ( null !== $file && is_file( __DIR__ . "/$file" ) ) {
			load_files( array( $file ) );
		}
	}
);

/**
 * Gives the present time, as the timeline goes by it.
 *
 * @internal
 */
function now(): float {
	/**
	 * Lets tests move the clock.
	 *
	 * @internal
	 *
	 * @param float $time Seconds since 1970.
	 */
	return apply_filters( 'draft_blocks_now', microtime( true ) );
}

/**
 * Lets the rest of this request see what it has just written. See reading/request.php.
 *
 * @internal
 */
function renew_moment(): void {
	unset( $GLOBALS['draft_blocks_request_time'], $GLOBALS['draft_blocks_moments'] );
}
