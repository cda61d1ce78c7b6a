<?php
/**
 * Loads the built scripts and styles into the block editors.
 *
 * Patches core: an inline script puts a filter in front of the block parser, or a mistyped mark would publish its block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Editor;

use const DraftBlocks\PLUGIN_DIR;
use const DraftBlocks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

const EDITOR_HANDLE      = 'draft-blocks-editor';
const POST_EDITOR_HANDLE = 'draft-blocks-post-editor';

// Core's parser drops attributes that it cannot read before any filter sees them, so this gives it a filter.
const PARSER_FILTER = <<<'JS'
( ( parser ) => {
	const parse = ( markup ) => parser.parse( wp.hooks?.applyFilters( 'draftBlocks.markupToParse', markup ) ?? markup );
	wp.blockSerializationDefaultParser = { ...parser, parse };
} )( wp.blockSerializationDefaultParser );
JS;

/**
 * Reads what the build wrote about one entry point.
 *
 * @internal
 *
 * @param string $entry The entry point's name, such as `index`.
 * @return array{dependencies: list<non-empty-string>, version: string}|null Null when it has not been built.
 */
function read_asset( string $entry ): ?array {
	$file = PLUGIN_DIR . "/build/$entry.asset.php";

	return is_file( $file ) ? require $file : null;
}

/**
 * Enqueues an entry point's script with its translations, if it has been built.
 *
 * @internal
 *
 * @param non-empty-string       $handle       The handle to give it.
 * @param string                 $entry        The entry point's name.
 * @param list<non-empty-string> $dependencies Handles beyond those that the build found.
 * @param bool                   $in_footer    False to print it in the head.
 */
function enqueue_script( string $handle, string $entry, array $dependencies = array(), bool $in_footer = true ): void {
	$asset = read_asset( $entry );
	if ( null === $asset ) {
		return;
	}

	wp_enqueue_script(
		$handle,
		plugins_url( "build/$entry.js", PLUGIN_FILE ),
		array_merge( $asset['dependencies'], $dependencies ),
		$asset['version'],
		array( 'in_footer' => $in_footer )
	);
	wp_set_script_translations( $handle, 'draft-blocks', PLUGIN_DIR . '/languages' );
}

/**
 * Enqueues an entry point's style sheet, or its right-to-left twin, if it has one.
 *
 * @internal
 *
 * @param non-empty-string       $handle       The handle to give it.
 * @param string                 $entry        The entry point's name.
 * @param list<non-empty-string> $dependencies Handles of the style sheets that must come first.
 */
function enqueue_style( string $handle, string $entry, array $dependencies = array() ): void {
	$file = PLUGIN_DIR . "/build/$entry.css";
	if ( is_file( $file ) ) {
		wp_enqueue_style( $handle, plugins_url( "build/$entry.css", PLUGIN_FILE ), $dependencies, (string) filemtime( $file ) );
		wp_style_add_data( $handle, 'rtl', 'replace' );
	}
}

/**
 * Loads the plugin into a block editor. Safe to repeat: some plugins fire the action a second time.
 *
 * @internal
 */
function enqueue_editor_assets(): void {
	// In the head, where the scripts of other plugins' block types are.
	enqueue_script( EDITOR_HANDLE, 'index', in_footer: false );
	enqueue_style( EDITOR_HANDLE, 'index' );

	// The widgets editors must not load `wp-editor`, which this bundle depends on.
	$screen = function_exists( 'get_current_screen' ) ? get_current_screen() : null;
	if ( in_array( $screen?->base, array( 'post', 'site-editor' ), true ) ) {
		enqueue_script( POST_EDITOR_HANDLE, 'post-editor', array( EDITOR_HANDLE ) );
		enqueue_style( POST_EDITOR_HANDLE, 'post-editor' );
	}

	if ( wp_script_is( EDITOR_HANDLE, 'registered' ) && ! wp_scripts()->get_data( EDITOR_HANDLE, 'draft_blocks_config' ) ) {
		wp_scripts()->add_data( EDITOR_HANDLE, 'draft_blocks_config', true );
		$config = wp_json_encode( get_config(), JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
		wp_add_inline_script( EDITOR_HANDLE, "window.draftBlocksConfig = $config;", 'before' );
		wp_add_inline_script( 'wp-block-serialization-default-parser', PARSER_FILTER );
	}
}

/**
 * Loads the draft outline into the editor's iframe. The same action fires for visitors, who have no screen.
 *
 * @internal
 */
function set_up_screen(): void {
	if ( is_admin() && ! wp_doing_ajax() ) {
		add_action( 'enqueue_block_assets', static fn () => enqueue_style( EDITOR_HANDLE, 'index' ) );
	}
}

/**
 * Tells administrators how to finish installing a copy that came from git.
 *
 * @internal
 */
function show_missing_build_notice(): void {
	if ( ! current_user_can( 'activate_plugins' ) || null !== read_asset( 'index' ) ) {
		return;
	}

	wp_admin_notice(
		sprintf(
			/* translators: 1: A shell command. 2: The plugin's folder. */
			esc_html__(
				'Draft Blocks has not been built. Drafts stay hidden, but the editor cannot show or change them. Run %1$s in %2$s, or install the release zip.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			'<code>npm install</code>',
			'<code>' . esc_html( PLUGIN_DIR ) . '</code>'
		),
		array( 'type' => 'error' )
	);
}
