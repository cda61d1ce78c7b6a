<?php
/**
 * Registrations: WP-CLI, the conversion to hidden blocks, abilities and Site Health.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

add_action(
	'cli_init',
	static function (): void {
		require_once __DIR__ . '/commands.php';

		Cli\register_commands();
	}
);
// Early, so that the callbacks that clear events come after all that sealing sets off.
add_action( 'deactivate_' . plugin_basename( PLUGIN_FILE ), array( Cli\Unsealed::class, 'seal_on_deactivation' ), 1 );

add_action( 'rest_api_init', array( Convert\Rest_Route::class, 'register' ) );

// WordPress 6.8 never fires these two.
add_action( 'wp_abilities_api_categories_init', array( Abilities\Abilities::class, 'register_category' ) );
add_action( 'wp_abilities_api_init', array( Abilities\Abilities::class, 'register' ) );

add_filter( 'site_status_tests', array( Health\Site_Health::class, 'add_test' ) );
