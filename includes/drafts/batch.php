<?php
/**
 * Answers a batch of changes, for the REST API and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Timeline\Change;
use DraftBlocks\Writing\Request;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Makes the changes of a batch as the current user.
 *
 * @internal
 *
 * @param list<array{id: string, action: key-of<BATCH_ACTIONS>}> $changes Valid by `batch_args()`.
 * @return list<array<string, mixed>> As `batch_result_schema()` describes.
 */
function answer_batch( array $changes ): array {
	$request  = static fn ( array $change ): Request
		=> new Request( BATCH_ACTIONS[ $change['action'] ], $change['id'], array_intersect_key( $change, timing_args() ) );
	$requests = array_map( $request, $changes );
	$answers  = array();
	foreach ( change_drafts( $requests ) as $key => $result ) {
		$entry     = describe_result( $result, $requests[ $key ]->action );
		$answers[] = array(
			'id'    => $requests[ $key ]->target,
			'item'  => is_wp_error( $entry ) ? null : $entry,
			'error' => ! is_wp_error( $entry ) ? null : array(
				'code'    => $entry->get_error_code(),
				'message' => $entry->get_error_message(),
				'status'  => ( (array) $entry->get_error_data() )['status'] ?? 500,
			),
		);
	}

	return $answers;
}

/**
 * Describes a block after a change. One that has left the list has its old id, and is `live` or `discarded`.
 *
 * @internal
 *
 * @param array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error $result The change.
 * @param string                                                         $action One of `Change`'s constants.
 * @return array<string, mixed>|WP_Error
 */
function describe_result( array|WP_Error $result, string $action ): array|WP_Error {
	if ( is_wp_error( $result ) ) {
		return $result;
	}
	$over = array_fill_keys( array( ...Request::FIELDS, 'problem', 'liveStatus', 'editUrl', 'previewUrl' ), null ) + array(
		'original' => false,
		'state'    => Change::DISCARDED === $action ? 'discarded' : 'live',
	);

	return $result['after']?->to_array() ?? array_merge( $result['before']->to_array(), $over );
}
