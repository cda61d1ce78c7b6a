<?php
/**
 * Decides whether required checks hold something back.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Storage;
use WP_Error;

const INCOMPLETE = 'draft_blocks_checklist_incomplete';

/**
 * Judges a post that is about to be published, scheduled or updated.
 *
 * An update is held only for the faults that it adds. Otherwise requiring a check would freeze every older post that
 * fails it, even for someone who only wants to save a draft block.
 *
 * @internal
 *
 * @param Post_State      $post   The post after the save.
 * @param Post_State|null $before The post as the public has it; null when they do not have it yet.
 */
function judge_post( Post_State $post, ?Post_State $before ): ?WP_Error {
	return verdict(
		$post->type,
		static function ( Check $check ) use ( $post, $before ): bool {
			$result = $check->run( $post );

			return 'incomplete' === $result->status && ( null === $before || $result->is_worse_than( $check->run( $before ) ) );
		}
	);
}

/**
 * Judges blocks that are about to be published or scheduled. Faults elsewhere in the post do not count against them.
 *
 * @internal
 *
 * @param Post_State $post          The post as it is.
 * @param string     $blocks        The blocks' markup.
 * @param string     $content_after The post's content once they are live.
 */
function judge_blocks( Post_State $post, string $blocks, string $content_after ): ?WP_Error {
	return verdict(
		$post->type,
		static fn ( Check $check ): bool => match ( $check->scope ) {
			Check::BLOCK   => 'incomplete' === $check->run( $post->with_content( as_live( Storage\open( $blocks ) ) ) )->status,
			// Without other schedules: a fault that one of them would bring later is still new today.
			Check::CONTEXT => $check->run( $post->with_content( without_schedules( Storage\open( $content_after ) ) ) )
				->is_worse_than( $check->run( $post->with_content( without_schedules( $post->editable_content ) ) ) ),
			default        => false,
		}
	);
}

/**
 * Turns scheduled drafts into plain ones, for judging only.
 *
 * @internal
 *
 * @param string $markup Opened block markup.
 */
function without_schedules( string $markup ): string {
	return str_replace( '"publishAt"', '"_"', $markup );
}

/**
 * Names the required checks that fail, unless the user may override them.
 *
 * @internal
 *
 * @param string                $post_type The post's type.
 * @param callable(Check): bool $fails     Runs one check.
 */
function verdict( string $post_type, callable $fails ): ?WP_Error {
	$failed = current_user_can( OVERRIDE_CAPABILITY ) ? array() : array_filter( checks_at( $post_type, 'required' ), $fails );
	if ( array() === $failed ) {
		return null;
	}

	return new WP_Error(
		INCOMPLETE,
		sprintf(
			/* translators: %s: a list of checks, such as "Excerpt; Featured image". */
			_n( 'A required check is incomplete: %s.', 'Required checks are incomplete: %s.', count( $failed ), 'draft-blocks' ),
			implode( '; ', array_column( $failed, 'label' ) )
		),
		array(
			'status' => 400,
			'checks' => array_keys( $failed ),
		)
	);
}
