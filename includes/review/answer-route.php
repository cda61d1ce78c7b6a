<?php
/**
 * Answers in the REST API, which is for users. A guest answers at the address of their link.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

use function DraftBlocks\Drafts\field;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the route.
 *
 * @internal
 */
function register_answer_route(): void {
	$answers = array( LOOKS_GOOD, NEEDS_CHANGES );
	$args    = array(
		'answer'      => field( 'string', __( 'What the user says of the release.', 'draft-blocks' ), enum: $answers, required: true ),
		'note'        => field( 'string', __( 'A short note, as plain text.', 'draft-blocks' ) ),
		'fingerprint' => field( 'string', __( 'Refuses the answer unless the release still has this fingerprint.', 'draft-blocks' ) ),
	);

	register_rest_route(
		'draft-blocks/v1',
		'/releases/(?P<id>[\w-]+)/answers',
		array(
			'methods'             => 'POST',
			'callback'            => create_answer( ... ),
			'permission_callback' => Releases\Rest_Routes::check_list( ... ),
			'args'                => Releases\id_args() + $args,
		)
	);
}

/**
 * Takes the current user's answer.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request, validated.
 */
function create_answer( WP_REST_Request $request ): WP_REST_Response|WP_Error {
	$release = Release::find( (string) $request->get_url_params()['id'] );
	$from    = new Answerer( get_current_user_id() );
	$answer  = null === $release ? Releases\not_found() : add_answer( $release, $request->get_params(), $from );

	return is_wp_error( $answer ) ? $answer : new WP_REST_Response( $answer, 201 );
}

/**
 * Puts a release's answers into its history, and adds the fingerprint that the next one names.
 *
 * @internal
 *
 * @param array<string, mixed> $details The release, as `GET /releases/{id}` gives it.
 * @param Release              $release The release.
 * @return array<string, mixed>
 */
function add_answers_to_history( array $details, Release $release ): array {
	$fingerprint = fingerprint_release( $release );
	$history     = array( ...list_answers( $release, $fingerprint ), ...$details['history'] );
	usort( $history, static fn ( array $a, array $b ): int => $b['date'] <=> $a['date'] );

	return array_replace( $details, compact( 'history' ) ) + array( 'fingerprint' => disguise_fingerprint( $fingerprint ) );
}
