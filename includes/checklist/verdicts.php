<?php
/**
 * Decides whether required checks hold something back.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;
use DraftBlocks\Storage;
use WP_Error;
use WP_Post;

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
 * @param Post_State   $post   The post after the save.
 * @param WP_Post|null $before The post as the public has it; null when they do not have it yet.
 */
function judge_post( Post_State $post, ?WP_Post $before ): ?WP_Error {
	$checks = binding_checks( $post->type );
	$failed = find_failures( $checks, $post );
	if ( null !== $before && array() !== $failed ) {
		$failed = new_failures( $checks, $failed, stored_state( $before ) );
	}

	return refusal( $checks, $failed );
}

/**
 * Judges blocks that are about to be published or scheduled. Faults elsewhere in the post do not count against them.
 *
 * @internal
 *
 * @param Post_State  $post          The post as it is.
 * @param string      $blocks        The blocks' markup; empty when blocks are only removed.
 * @param string|null $content_after The post's content once they are live; null to judge them apart from their neighbours.
 * @param int|null    $time          When they go live; null for now.
 */
function judge_blocks( Post_State $post, string $blocks, ?string $content_after, ?int $time ): ?WP_Error {
	$checks = binding_checks( $post->type );
	$time   = $post->not_before_date( $time );
	$failed = array();

	$alone = array_filter( $checks, static fn ( Check $check ): bool => Check::BLOCK === $check->scope );
	if ( array() !== $alone && '' !== $blocks ) {
		$failed += find_failures( $alone, $post->with_content( as_live( Storage\open( $blocks ) ) ) );
	}

	$in_place = array_filter( $checks, static fn ( Check $check ): bool => Check::CONTEXT === $check->scope );
	if ( array() !== $in_place && null !== $content_after ) {
		$after = find_failures( $in_place, $post->with_content( as_of( Storage\open( $content_after ), $time ) ) );
		if ( array() !== $after ) {
			$failed += new_failures( $checks, $after, $post->with_content( as_of( $post->editable_content, $time ) ) );
		}
	}

	return refusal( $checks, $failed );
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
	$is_due = static function ( Block $draft ) use ( $time ): bool {
		$fields = Fields::of( $draft );

		return null === $fields->replaces && $fields->publish_at <= $time;
	};
	$due    = null === $time ? array() : array_filter( scheduled_drafts( $markup ), $is_due );

	return str_replace( '"publishAt"', '"_"', without_marks( $markup, $due ) );
}

/**
 * Lists the checks that can hold back the current user.
 *
 * @internal
 *
 * @param string $post_type The post's type.
 * @return array<string, Check> By name.
 */
function binding_checks( string $post_type ): array {
	return current_user_can( OVERRIDE_CAPABILITY ) ? array() : checks_at( $post_type, 'required' );
}

/**
 * Runs checks, and keeps the results that are incomplete.
 *
 * @internal
 *
 * @param array<string, Check> $checks By name.
 * @param Post_State           $post   The post to judge.
 * @return array<string, Result> By name.
 */
function find_failures( array $checks, Post_State $post ): array {
	$results = array_map( static fn ( Check $check ): Result => $check->run( $post ), $checks );

	return array_filter( $results, static fn ( Result $result ): bool => 'incomplete' === $result->status );
}

/**
 * Keeps the failures that have a fault which an earlier version of the post did not have.
 *
 * @internal
 *
 * @param array<string, Check>  $checks By name.
 * @param array<string, Result> $failed What some of them found.
 * @param Post_State            $before The earlier version.
 * @return array<string, Result> By name.
 */
function new_failures( array $checks, array $failed, Post_State $before ): array {
	$is_new = static fn ( Result $result, string $name ): bool => $result->is_worse_than( $checks[ $name ]->run( $before ) );

	return array_filter( $failed, $is_new, ARRAY_FILTER_USE_BOTH );
}

/**
 * Says what to do about the checks that have failed, if any have.
 *
 * @internal
 *
 * @param array<string, Check>  $checks By name.
 * @param array<string, Result> $failed What some of them found.
 */
function refusal( array $checks, array $failed ): ?WP_Error {
	if ( array() === $failed ) {
		return null;
	}
	$checks    = array_intersect_key( $checks, $failed );
	$sentences = array( _n( 'A required check is incomplete.', 'Required checks are incomplete.', count( $failed ), 'draft-blocks' ) );
	foreach ( $checks as $name => $check ) {
		$sentences[] = trim( advice_for( $check ) . ' ' . $failed[ $name ]->message );
	}

	return new WP_Error(
		INCOMPLETE,
		implode( ' ', $sentences ),
		array(
			'status' => 400,
			'checks' => array_keys( $checks ),
		)
	);
}
