<?php
/**
 * Reads and loads what `npm run build` writes: the declarations, the script and the styles.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the path of a built file.
 *
 * @param string $name Its name in build/.
 */
function built_file( string $name ): string {
	return dirname( PLUGIN_FILE ) . "/build/$name";
}

/**
 * Tells whether the build has run.
 */
function is_built(): bool {
	return is_file( built_file( 'declarations.json' ) ) && is_file( built_file( 'index.asset.php' ) );
}

/**
 * Tells those who manage plugins why this one does nothing.
 */
function print_build_notice(): void {
	if ( current_user_can( 'activate_plugins' ) ) {
		wp_admin_notice(
			esc_html__( 'My Extension has not been built. Run “npm install” and “npm run build” in its folder.', 'my-extension' ),
			array( 'type' => 'warning' )
		);
	}
}

/**
 * Gives one of the declarations in src/declarations.ts. A name that is not there gives one that extends nothing.
 *
 * @param string $name The declaration's `name`.
 * @return array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>}
 */
function declaration( string $name ): array {
	$declarations = wp_json_file_decode( built_file( 'declarations.json' ), array( 'associative' => true ) );
	if ( isset( $declarations[ $name ] ) ) {
		return $declarations[ $name ];
	}

	wp_trigger_error(
		__FUNCTION__,
		"The build has no declaration named $name. Export it from src/declarations.ts and build again.",
		E_USER_WARNING
	);

	return array(
		'attributes' => array(),
		'blockTypes' => array(),
	);
}

/**
 * Loads the script into the block editors.
 */
function enqueue_script(): void {
	$asset = require built_file( 'index.asset.php' );
	$url   = plugins_url( 'build/index.js', PLUGIN_FILE );
	wp_enqueue_script( 'my-extension-editor-script', $url, $asset['dependencies'], $asset['version'], false );
	wp_set_script_translations( 'my-extension-editor-script', 'my-extension', dirname( PLUGIN_FILE ) . '/languages' );
}

/**
 * Loads src/style.scss everywhere, and editor.scss in the editors and their canvas.
 */
function enqueue_styles(): void {
	foreach ( is_admin() ? array( 'style-index', 'index' ) : array( 'style-index' ) as $name ) {
		$file = built_file( "$name.css" );
		if ( is_file( $file ) ) {
			wp_enqueue_style( "my-extension-$name", plugins_url( "build/$name.css", PLUGIN_FILE ), array(), (string) filemtime( $file ) );
			wp_style_add_data( "my-extension-$name", 'rtl', 'replace' );
		}
	}
}
