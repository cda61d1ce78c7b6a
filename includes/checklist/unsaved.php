<?php
/**
 * Answers the editor's questions about unsaved content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;
use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

// A question holds a page up to three times, and must be answered in 128 MB.
const MAX_BYTES  = 4 * MB_IN_BYTES;
const MAX_BLOCKS = 20000;
const MAX_FACTS  = 10000;
const MAX_TERMS  = 5000;

/**
 * Runs the checks that were registered in PHP. The editor runs the built-in ones itself.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array{results: list<array<string, int|string>>}|WP_Error
 */
function run_php_checks( WP_REST_Request $request ): array|WP_Error {
	$post = requested_state( $request );
	if ( is_wp_error( $post ) ) {
		return $post;
	}

	$required = checks_at( $post->type, 'required' );
	$results  = array();
	foreach ( checks_at( $post->type, 'advisory', 'required' ) as $name => $check ) {
		if ( Check::PHP === $check->origin ) {
			$result       = $check->run( $post );
			$holds_drafts = isset( $required[ $name ] ) && Check::BLOCK === $check->scope && 'incomplete' !== $result->status;
			$results[]    = ( $holds_drafts ? find_held_draft( $check, $post ) : null ) ?? describe_result( $check, $result );
		}
	}

	return array( 'results' => $results );
}

/**
 * Finds the first draft that a check would not let go live. An original that comes back was public before.
 *
 * @internal
 *
 * @param Check      $check A check of single blocks.
 * @param Post_State $post  The post.
 * @return array<string, int|string>|null The result, and in `draft` how many drafts start before that one.
 */
function find_held_draft( Check $check, Post_State $post ): ?array {
	$drafts = array_filter( Content\scan_blocks( $post->editable_content ), static fn ( Block $block ): bool => $block->is_draft() );
	foreach ( array_values( $drafts ) as $number => $draft ) {
		$alone  = $post->with_content( as_live( $draft->markup( $post->editable_content ) ) );
		$result = Fields::of( $draft )->is_original ? null : $check->run( $alone );
		if ( 'incomplete' === $result?->status ) {
			return describe_result( $check, $result ) + array( 'draft' => $number );
		}
	}

	return null;
}

/**
 * Describes a result for the editor.
 *
 * @internal
 *
 * @param Check  $check  The check.
 * @param Result $result What it found.
 * @return array<string, string>
 */
function describe_result( Check $check, Result $result ): array {
	return array(
		'name'    => $check->name,
		'status'  => $result->status,
		'message' => $result->message,
		'find'    => $result->find,
	);
}

/**
 * Says why unsaved blocks may not be published or scheduled.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array{errors: array<string>}|WP_Error
 */
function check_blocks( WP_REST_Request $request ): array|WP_Error {
	$text   = static fn ( string $name ): string => is_string( $request[ $name ] ) ? $request[ $name ] : '';
	$blocks = $text( 'blocks' );
	$after  = $text( 'content_after' );
	$post   = is_too_large( $blocks ) || is_too_large( $after ) ? too_large() : requested_state( $request );
	if ( is_wp_error( $post ) ) {
		return $post;
	}
	$refusal = judge_blocks( $post, $blocks, $after, is_int( $request['time'] ) ? $request['time'] : null );

	return array( 'errors' => $refusal?->get_error_messages() ?? array() );
}

/**
 * Describes the stored post with the unsaved fields that a request holds.
 *
 * @internal
 *
 * @param WP_REST_Request $request A request that `may_check()` let in.
 */
function requested_state( WP_REST_Request $request ): Post_State|WP_Error {
	$post    = is_int( $request['id'] ) ? get_post( $request['id'] ) : null;
	$content = is_string( $request['content'] ) ? $request['content'] : ( $post->post_content ?? '' );
	$related = related_fields( $post->post_type ?? '', $request->get_params() );
	if ( is_too_large( $content ) || array_sum( array_map( 'count', $related['tax_input'] ) ) > MAX_TERMS ) {
		return too_large();
	}

	return changed_state(
		$post,
		array(
			'post_title'   => $request['title'],
			'post_excerpt' => $request['excerpt'],
			'post_content' => $content,
			'post_date'    => is_string( $request['date'] ) ? ( rest_get_date_with_gmt( $request['date'] )[0] ?? null ) : null,
		) + $related
	);
}

/**
 * Tells whether markup is past the limits, without holding its blocks in memory.
 *
 * @internal
 *
 * @param string $markup Block markup, sealed or opened.
 */
function is_too_large( string $markup ): bool {
	if ( strlen( $markup ) > MAX_BYTES ) {
		return true;
	}
	$opened = Storage\open_if_possible( $markup );

	return preg_match_all( '/<!--\s++wp:/', $opened ) > MAX_BLOCKS || preg_match_all( SIGNS_OF_FACTS, $opened ) > MAX_FACTS;
}

/**
 * States the limits.
 *
 * @internal
 */
function too_large(): WP_Error {
	$message = sprintf(
		/* translators: 1: a size, such as "4 MB". 2: a number of blocks. 3: a number of elements. 4: a number of categories and tags. */
		__( 'This is too large to check. Limits: %1$s, %2$s blocks, %3$s headings, links and images, and %4$s terms.', 'draft-blocks' ),
		size_format( MAX_BYTES ),
		number_format_i18n( MAX_BLOCKS ),
		number_format_i18n( MAX_FACTS ),
		number_format_i18n( MAX_TERMS )
	);

	return new WP_Error( 'draft_blocks_too_large', $message, array( 'status' => 413 ) );
}
