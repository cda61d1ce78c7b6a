<?php
/**
 * Reviewing a release from its preview: loads the script, and serves what that asks for.
 *
 * The script asks at the preview's own address, so a share link is checked as for any page, and a site that closes its
 * REST API to guests can still be reviewed.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Editor;
use DraftBlocks\Releases\Release;
use DraftBlocks\Review;
use DraftBlocks\Review\Answerer;
use DraftBlocks\Storage;
use WP_Error;

use const DraftBlocks\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

// Asks for `changes` or the `fingerprint`, or sends an `answer`.
const REVIEW_ARG = 'draft-blocks-review';
const PAGE_ARG   = 'draft-blocks-page';

const REVIEW_HANDLE    = 'draft-blocks-review';
const CHANGES_PER_PAGE = 20;

/**
 * Loads the script into a release's preview. src/features/preview/review/config.ts describes what it is told.
 *
 * @internal
 */
function enqueue_review(): void {
	$preview = current_preview();
	$release = $preview?->scenario->release;
	if ( null === $preview || null === $release ) {
		return;
	}

	$styles = plugins_url( 'build/review.css', PLUGIN_FILE );
	$config = array(
		'release'       => $release->id,
		'view'          => match ( true ) {
			null !== $preview->scenario->time => null,
		$preview->scenario->is_before     => 'before',
		default                           => 'after',
		},
		'views'         => array(
			'before' => in_view( current_address(), true ),
			'after'  => in_view( current_address(), false ),
		),
		'styles'        => add_query_arg( 'ver', Editor\read_asset( 'review' )['version'] ?? '', $styles ),
		'perPage'       => CHANGES_PER_PAGE,
		'isGuest'       => null !== $preview->link,
		'maxNameLength' => Review\MAX_NAME_LENGTH,
		'maxNoteLength' => Review\MAX_NOTE_LENGTH,
		'nonce'         => wp_create_nonce( answer_action( $preview ) ),
	);

	Editor\enqueue_script( REVIEW_HANDLE, 'review' );
	wp_add_inline_script( REVIEW_HANDLE, 'window.draftBlocksReview = ' . wp_json_encode( $config, JSON_HEX_TAG ) . ';', 'before' );
}

/**
 * Ends the request with the JSON that it asks for.
 *
 * @internal
 *
 * @param Preview|null $preview The preview. It is not the current one, as the list reads what is live.
 */
function serve_review( ?Preview $preview ): void {
	$response = rest_ensure_response( Storage\catch_database_error( static fn (): array|WP_Error => respond( $preview ) ) );
	$response = is_wp_error( $response ) ? rest_convert_error_to_response( $response ) : $response;

	foreach ( headers_sent() ? array() : array_filter( add_headers( array() ) ) as $name => $value ) {
		header( "$name: $value" );
	}
	wp_send_json( $response->get_data(), $response->get_status(), JSON_HEX_TAG );
}

/**
 * Does what the request asks.
 *
 * @internal
 *
 * @param Preview|null $preview The preview.
 * @return array<string, mixed>|WP_Error
 */
function respond( ?Preview $preview ): array|WP_Error {
	$release = $preview?->scenario->release;
	if ( null === $preview || null === $release ) {
		$message = __( 'Open the release’s preview or its share link again.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_cannot_review', $message, array( 'status' => 403 ) );
	}

	return match ( argument( REVIEW_ARG ) ) {
		'fingerprint' => array( 'fingerprint' => Review\disguise_fingerprint( Review\fingerprint_release( $release ) ) ),
		'answer'      => take_answer( $preview, $release ),
		default       => list_changes( $preview, $release ),
	};
}

/**
 * Gives a page of the changes, each with the address of its page in the preview.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 * @param Release $release Its release.
 * @return array{items: list<array<string, mixed>>, total: int}
 */
function list_changes( Preview $preview, Release $release ): array {
	$list = Review\list_changes( $release, max( 1, (int) argument( PAGE_ARG ) ), CHANGES_PER_PAGE, $preview->link?->user_id );
	foreach ( $list['items'] as &$item ) {
		$address      = find_preview_address( $preview, $item['url'] );
		$item['href'] = null === $address ? null : in_view( $address, false );
	}

	return $list;
}

/**
 * Gives the address at which a page is seen in this preview.
 *
 * @internal
 *
 * @param Preview     $preview The preview.
 * @param string|null $url     The page's public address.
 */
function find_preview_address( Preview $preview, ?string $url ): ?string {
	if ( null === $url || ! is_on_site( $url ) ) {
		return null;
	}
	$is_onward = null !== $preview->link && is_on_other_domain( $url );
	$arguments = array_map( 'rawurlencode', preview_arguments() + ( $is_onward ? array( ONWARD_ARG => $url ) : array() ) );

	return add_query_arg( $arguments, $is_onward ? (string) strtok( current_address(), '?' ) : $url );
}

/**
 * Makes a preview's address show the site before or after its release.
 *
 * @internal
 *
 * @param string $address   The address.
 * @param bool   $is_before Which of the two.
 */
function in_view( string $address, bool $is_before ): string {
	return add_query_arg( BEFORE_ARG, $is_before ? '1' : false, remove_query_arg( DATE_ARG, $address ) );
}

/**
 * Takes an answer. A form on another site would be sent with the cookies, but cannot know the nonce.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 * @param Release $release Its release.
 * @return array<string, mixed>|WP_Error
 */
function take_answer( Preview $preview, Release $release ): array|WP_Error {
	if ( false === wp_verify_nonce( sanitize_key( $_POST['nonce'] ?? '' ), answer_action( $preview ) ) ) {
		$message = __( 'This page has been open too long. Reload it, and answer again.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_invalid_nonce', $message, array( 'status' => 403 ) );
	}
	$link = $preview->link;
	$from = new Answerer( $link->user_id ?? get_current_user_id(), $link?->id(), $link?->name );

	return Review\add_answer( $release, wp_unslash( $_POST ), $from );
}

/**
 * Names an answer's nonce. All guests count as one user, so it names the link too.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function answer_action( Preview $preview ): string {
	return "draft-blocks-answer {$preview->scenario->release?->id} {$preview->link?->id()}";
}
