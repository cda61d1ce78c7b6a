<?php
/**
 * Accepts the saves that an editor has worded so that core refuses them without the plugin.
 *
 * The plugin can be deactivated while an editor is open. Core would then store the drafts, their footnotes and their tab
 * labels in the clear.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

// src/features/sealed/guard-saves.ts puts this before a request's method, and the Customizer's guard before a status.
const GUARD_PREFIX = 'DRAFT-BLOCKS-';

/**
 * Gives a guarded REST request its real method. No route has the other.
 *
 * @internal
 *
 * @param mixed                                 $result  An earlier callback's answer.
 * @param mixed                                 $server  The REST server.
 * @param WP_REST_Request<array<string, mixed>> $request The request.
 */
function accept_guarded_request( mixed $result, mixed $server, WP_REST_Request $request ): mixed {
	$request->set_method( str_replace( GUARD_PREFIX, '', $request->get_method() ) );

	return $result;
}

/**
 * Gives a guarded save from the Customizer its real status. Core checks the nonce and the status next.
 *
 * @internal
 */
function accept_guarded_changeset(): void {
	// phpcs:disable WordPress.Security -- See above.
	if ( is_string( $_POST['customize_changeset_status'] ?? null ) ) {
		$_POST['customize_changeset_status'] = str_replace( GUARD_PREFIX, '', $_POST['customize_changeset_status'] );
	}
	// phpcs:enable
}
