<?php
/**
 * Reaches the sites of a network, and a site's widgets.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Runs something on the current site, or on every site of the network.
 *
 * @internal
 *
 * @param bool             $network_wide What activation and deactivation hooks are told.
 * @param callable(): void $run          The work for one site.
 */
function for_each_site( bool $network_wide, callable $run ): void {
	if ( ! $network_wide || ! is_multisite() ) {
		$run();
		return;
	}

	$query = array(
		'fields' => 'ids',
		'number' => 0,
	);
	foreach ( get_sites( $query ) as $site_id ) {
		switch_to_blog( $site_id );
		try {
			$run();
		} finally {
			restore_current_blog();
		}
	}
}

/**
 * Lists the block widgets of the current site.
 *
 * @internal
 *
 * @return list<Source>
 */
function widget_sources(): array {
	$widgets = get_option( 'widget_block' );
	$numbers = array_filter( array_keys( is_array( $widgets ) ? $widgets : array() ), 'is_int' );

	return array_values( array_map( Source::widget( ... ), $numbers ) );
}
