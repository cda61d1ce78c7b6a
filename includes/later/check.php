<?php
/**
 * Refuses a save that is sent as “for later” and would change anything public.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Later;

use DraftBlocks\Rendering;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

const FLAG = 'draftBlocksForLater';

// The meta that may differ: footnotes are checked with the content, and core keeps the state of shared editing in the other.
const PRIVATE_META = array( 'footnotes', '_crdt_document' );

/**
 * Checks a request that has the flag, before its route runs.
 *
 * It is compared with the route's own answer, which is what an editor starts from. That covers a template that is still
 * a theme's file, and the blocks that core hooks into content.
 *
 * @internal
 *
 * @param mixed                                 $result  An earlier callback's answer.
 * @param WP_REST_Request<array<string, mixed>> $request The request, which has passed its permission check.
 */
function check_request( mixed $result, WP_REST_Request $request ): mixed {
	if ( null !== $result || ! wp_validate_boolean( $request[ FLAG ] ) || $request->is_method( 'GET' ) ) {
		return $result;
	}

	$reading = new WP_REST_Request( 'GET', $request->get_route() );
	$reading->set_query_params( array( 'context' => 'edit' ) + array( FLAG => true ) );
	$answer = rest_do_request( $reading );
	if ( $answer->is_error() ) {
		return $answer->as_error();
	}
	$saved = (array) $answer->get_data();
	$sent  = (array) $request->get_json_params() + $request->get_body_params() + $request->get_query_params();

	if ( $request->is_method( 'DELETE' ) || changes_other_fields( $saved, $sent ) ) {
		return refuse( __( 'Only blocks and their footnotes can be saved for later.', 'draft-blocks' ) );
	}

	return check_content( $saved, $sent );
}

/**
 * Tells whether a request would change anything besides the content and the footnotes.
 *
 * @internal
 *
 * @param array<mixed> $saved The item as its route gives it.
 * @param array<mixed> $sent  The request's parameters.
 */
function changes_other_fields( array $saved, array $sent ): bool {
	$ignored = array( FLAG, 'content', 'meta', 'context', 'rest_route', '_locale', '_fields', '_method', '_wpnonce' );
	foreach ( array_diff_key( $sent, array_flip( $ignored ) ) as $name => $value ) {
		if ( raw( $saved[ $name ] ?? null ) !== raw( $value ) ) {
			return true;
		}
	}
	foreach ( array_diff_key( (array) ( $sent['meta'] ?? null ), array_flip( PRIVATE_META ) ) as $name => $value ) {
		if ( ( $saved['meta'][ $name ] ?? null ) !== $value ) {
			return true;
		}
	}

	return false;
}

/**
 * Compares what visitors get now with what they would get after the save.
 *
 * @internal
 *
 * @param array<mixed> $saved The item as its route gives it.
 * @param array<mixed> $sent  The request's parameters.
 */
function check_content( array $saved, array $sent ): ?WP_Error {
	list( $old_content, $old_notes ) = read_page( $saved );
	list( $content, $notes )         = read_page( array_replace_recursive( $saved, $sent ) );

	$now    = describe_page( Rendering\public_markup( $old_content ), $old_notes );
	$public = Rendering\public_markup( $content );
	if ( describe_page( $public, $notes ) !== $now || list_due_blocks( $content ) !== list_due_blocks( $old_content ) ) {
		return refuse(
			__(
				'This would change what visitors see now. If the page has changed since you opened it, copy your edits and reload it.',
				'draft-blocks'
			)
		);
	}

	$sanitised       = wp_unslash( sanitize_post_field( 'post_content', wp_slash( $public ), 0, 'db' ) );
	$sanitised_notes = sanitize_meta( 'footnotes', $notes, 'post' );

	return describe_page( $sanitised, $sanitised_notes ) === $now
		? null
		: refuse(
			__(
				'The live page has HTML that you are not allowed to save, which visitors would lose at once. Ask an administrator to make these edits.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			)
		);
}

/**
 * Gives an item's content and footnotes.
 *
 * @internal
 *
 * @param array<mixed> $item A post, template or part, as its route gives or takes it.
 * @return array{string, string}
 */
function read_page( array $item ): array {
	$content = raw( $item['content'] ?? null );
	$notes   = $item['meta']['footnotes'] ?? null;

	return array( is_string( $content ) ? $content : '', is_string( $notes ) ? $notes : '' );
}

/**
 * Reads a field that core's routes take either as it is, or as an object with `raw`.
 *
 * @internal
 *
 * @param mixed $field The field's value.
 */
function raw( mixed $field ): mixed {
	return is_array( $field ) && array_key_exists( 'raw', $field ) ? $field['raw'] : $field;
}

/**
 * Makes the refusal.
 *
 * @internal
 *
 * @param string $reason Plain text.
 */
function refuse( string $reason ): WP_Error {
	return new WP_Error( 'draft_blocks_would_publish', $reason, array( 'status' => 409 ) );
}
