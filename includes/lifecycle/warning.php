<?php
/**
 * Warns on the Plugins screen that ends do not come while the plugin is off.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Lifecycle;

use DraftBlocks\Queue;

use const DraftBlocks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the warning to the plugin's row, while anything is scheduled.
 *
 * @internal
 *
 * @param mixed $notes The links under a plugin's description.
 * @param mixed $file  That plugin's file.
 */
function warn_before_deactivation( mixed $notes, mixed $file = '' ): mixed {
	if ( is_array( $notes ) && plugin_basename( PLUGIN_FILE ) === $file && Queue\NEVER !== Queue\read_summary()['due'] ) {
		$warning = __( 'Changes are scheduled. If you deactivate, nothing starts or ends, so a running offer stays live.', 'draft-blocks' );
		$notes[] = '<strong>' . esc_html( $warning ) . '</strong>';
	}

	return $notes;
}
