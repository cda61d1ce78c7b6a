<?php
/**
 * Carries out a request about a release and words the answer, for the REST API and abilities alike.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes or reverts a release for the current user, or says what that would do.
 *
 * @internal
 *
 * @param string $id      The release's id.
 * @param string $action  `PUBLISH` or `REVERT`.
 * @param bool   $dry_run Whether to write nothing.
 * @return array<string, mixed>|WP_Error
 */
function run_action( string $id, string $action, bool $dry_run ): array|WP_Error {
	$release = match ( true ) {
		$dry_run            => Release::find( $id ) ?? not_found(),
		PUBLISH === $action => publish_release( $id ),
		default             => revert_release( $id ),
	};
	if ( is_wp_error( $release ) ) {
		return $release;
	}
	$result = $dry_run ? try_release( $release, $action ) : null;

	if ( ! $result instanceof Validation ) {
		return $result ?? describe_release( $release );
	}

	return describe_release( $release, false, $result->problems ) + array( 'changes' => $result->changes );
}

/**
 * Deletes a release for the current user.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return array{deleted: true, previous: array<string, mixed>}|WP_Error
 */
function delete_and_describe( string $id ): array|WP_Error {
	$release = Release::find( $id );
	if ( null === $release ) {
		return not_found();
	}
	$previous = describe_release( $release );
	$result   = delete_release( $id );

	return is_wp_error( $result ) ? $result : array( 'deleted' => true ) + compact( 'previous' );
}
