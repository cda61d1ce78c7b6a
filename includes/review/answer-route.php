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

	$endpoint = static fn ( string $methods, callable $callback, array $args ): array => compact( 'methods', 'callback', 'args' )
		+ array( 'permission_callback' => Releases\Rest_Routes::check_list( ... ) );

	register_rest_route(
		'draft-blocks/v1',
		'/releases/(?P<id>[\w-]+)/answers',
		array(
			$endpoint( 'GET', serve_answers( ... ), Releases\id_args() ),
			$endpoint( 'POST', create_answer( ... ), Releases\id_args() + $args ),
		)
	);
}

/**
 * Serves a release's answers, and the fingerprint that the next one names.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array{fingerprint: string, answers: list<array<string, mixed>>}|WP_Error
 */
function serve_answers( WP_REST_Request $request ): array|WP_Error {
	$release = Release::find( (string) $request->get_url_params()['id'] );
	if ( null === $release ) {
		return Releases\not_found();
	}
	$fingerprint = fingerprint_release( $release );

	return array(
		'fingerprint' => disguise_fingerprint( $fingerprint ),
		'answers'     => list_answers( $release, $fingerprint ),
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
 * Puts a release's answers into its history.
 *
 * @internal
 *
 * @param array<string, mixed> $details The release, as `GET /releases/{id}` gives it.
 * @param Release              $release The release.
 * @return array<string, mixed>
 */
function add_answers_to_history( array $details, Release $release ): array {
	$history = array( ...list_answers( $release ), ...$details['history'] );
	usort( $history, static fn ( array $a, array $b ): int => $b['date'] <=> $a['date'] );

	return array_replace( $details, compact( 'history' ) );
}
