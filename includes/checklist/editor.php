<?php
/**
 * What the checklist in the editor needs from the server when the page loads.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Describes the checks of each post type, as `ChecklistConfig` in src/features/checklist/config.ts.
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
					'advice' => advice_for( $check ),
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
