<?php
/**
 * Decides whether required checks hold something back.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use DraftBlocks\Storage;
use WP_Error;

defined( 'ABSPATH' ) || exit;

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
 * @param string     $blocks        The blocks' markup; empty when blocks are only removed.
 * @param string     $content_after The post's content once they are live.
 * @param int|null   $time          When they go live; null for now.
 */
function judge_blocks( Post_State $post, string $blocks, string $content_after, ?int $time ): ?WP_Error {
	$time = $post->not_before_date( $time );

	return verdict(
		$post->type,
		static fn ( Check $check ): bool => match ( $check->scope ) {
			Check::BLOCK   => '' !== $blocks
				&& 'incomplete' === $check->run( $post->with_content( as_live( Storage\open( $blocks ) ) ) )->status,
			Check::CONTEXT => $check->run( $post->with_content( as_of( Storage\open( $content_after ), $time ) ) )
				->is_worse_than( $check->run( $post->with_content( as_of( $post->editable_content, $time ) ) ) ),
			default        => false,
		}
	);
}

/**
 * Makes the drafts that are due by some time live, and the other scheduled ones plain drafts, for judging only.
 *
 * A fault that a later schedule would bring is still new at that time. Staged changes stay drafts, as one of them could
 * take the place of the block that is being judged.
 *
 * @internal
 *
 * @param string   $markup Opened block markup.
 * @param int|null $time   Null for now.
 */
function as_of( string $markup, ?int $time ): string {
	$edits = array();
	foreach ( null === $time ? array() : scheduled_drafts( $markup ) as $draft ) {
		$fields = Fields::of( $draft );
		if ( null === $fields->replaces && $fields->publish_at <= $time ) {
			$opener  = substr( $markup, $draft->start, $draft->opener_end - $draft->start );
			$edits[] = array( $draft->start, $draft->opener_end, Content\set_attribute( $opener, array( 'isBlockDraft' ), null ) );
		}
	}

	return str_replace( '"publishAt"', '"_"', Content\splice( $markup, $edits ) );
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
