<?php
/**
 * What the checklist in the editor needs from the server when the page loads.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Editor;
use DraftBlocks\Settings;

use const DraftBlocks\PLUGIN_DIR;
use const DraftBlocks\PLUGIN_FILE;

/**
 * Describes the checks of each post type, as `ChecklistConfig` in src/checklist/config.ts.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function editor_config(): array {
	$checks     = all_checks();
	$post_types = array();
	foreach ( checked_post_types() as $post_type ) {
		$post_types[ $post_type ] = array();
		foreach ( $checks as $check ) {
			if ( $check->applies_to( $post_type ) ) {
				$post_types[ $post_type ][] = array(
					'name'   => $check->name,
					'label'  => $check->label,
					'origin' => $check->origin,
					'scope'  => $check->scope,
					'level'  => Settings\check_level( $post_type, $check->name ),
				);
			}
		}
	}

	return array(
		'postTypes'           => (object) $post_types,
		'canOverride'         => current_user_can( OVERRIDE_CAPABILITY ),
		'canManage'           => current_user_can( 'manage_options' ),
		'placeholderCategory' => placeholder_category(),
	);
}

/**
 * Prints the translations of build/checklist.js with the script that loads it. WordPress finds a script's translations
 * by its path, and knows nothing of files that webpack loads.
 *
 * @internal
 */
function inline_chunk_translations(): void {
	$handle = 'draft-blocks-checklist';
	if ( ! wp_script_is( Editor\POST_EDITOR_HANDLE ) || ! wp_register_script( $handle, plugin_dir_url( PLUGIN_FILE ) . 'build/checklist.js', array(), \DraftBlocks\VERSION, true ) ) {
		return;
	}
	wp_set_script_translations( $handle, 'draft-blocks', PLUGIN_DIR . '/languages' );
	$script = wp_scripts()->print_translations( $handle, false );
	if ( is_string( $script ) ) {
		wp_add_inline_script( Editor\POST_EDITOR_HANDLE, $script, 'before' );
	}
}
