<?php
/**
 * Removes the plugin’s bookkeeping from every site. Content stays, and so does the key that opens its seals unaltered.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

// Another copy of the plugin may be the one that is running. The data is then still in use.
if ( ! defined( 'WP_UNINSTALL_PLUGIN' ) || ( defined( 'DraftBlocks\PLUGIN_DIR' ) && realpath( PLUGIN_DIR ) !== realpath( __DIR__ ) ) ) {
	return;
}

require_once __DIR__ . '/includes/autoload.php';
require_once __DIR__ . '/includes/storage/sites.php';
require_once __DIR__ . '/includes/storage/sweep.php';
require_once __DIR__ . '/includes/publishing/records.php';
require_once __DIR__ . '/includes/schedules/agenda.php';
require_once __DIR__ . '/includes/schedules/failures.php';
require_once __DIR__ . '/includes/schedules/lifecycle.php';
require_once __DIR__ . '/includes/overview/table.php';
require_once __DIR__ . '/includes/overview/rebuild.php';
require_once __DIR__ . '/includes/overview/lifecycle.php';
require_once __DIR__ . '/includes/settings/option.php';

Storage\for_each_site(
	true,
	static function (): void {
		Overview\drop_index();
		Schedules\uninstall();
		Storage\stop_sweep();
		array_map( 'delete_option', array( Storage\SWEEP_OPTION, Settings\OPTION, Cli\Unsealed::OPTION ) );
		delete_post_meta_by_key( Preview\Share_Link::META_KEY );

		// Each user has their own. Those in a persistent cache cannot be listed, and expire within a day.
		$db = Storage\database();
		foreach ( array( 'draft_blocks_unsaved_', 'draft_blocks_held_' ) as $prefix ) {
			// phpcs:ignore WordPress.DB -- WordPress cannot list transients.
			foreach ( $db->get_col( $db->prepare( 'SELECT option_name FROM %i WHERE option_name LIKE %s', $db->options, $db->esc_like( "_transient_$prefix" ) . '%' ) ) as $option ) {
				delete_option( (string) $option );
				delete_option( str_replace( '_transient_', '_transient_timeout_', (string) $option ) );
			}
		}
	}
);
