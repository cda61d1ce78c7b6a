<?php
/**
 * Finds what is wrong with the members in one source, apart from rights and approval.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Checklist;
use DraftBlocks\Drafts;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Writing;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the members inside a block that another release replaces or removes. They go live unseen while that one is live.
 *
 * @internal
 *
 * @param string  $key     The source's key.
 * @param Members $members The members.
 * @return list<Problem>
 */
function find_overlaps( string $key, Members $members ): array {
	$releases = array();
	$problems = array();
	foreach ( $members->blocks as $block ) {
		for ( $outer = $block->parent; null !== $outer; $outer = $outer->parent ) {
			$removal = $outer->fields->is_removal ? array( $outer ) : array();
			$changes = array( ...Timeline\find_staged_changes( $members->document, $outer->fields->id ), ...$removal );
			$ids     = array_filter( array_column( array_column( $changes, 'fields' ), 'release' ) );
			foreach ( array_diff( $ids, array( $members->release ) ) as $id ) {
				$other = ( $releases[ $id ] ??= array( Release::find( $id ) ) )[0];
				if ( null !== $other && Release::REVERTED !== $other->status ) {
					/* translators: %s: a release's name. */
					$message    = __(
						'The release “%s” replaces the block around it, so visitors do not see it while that release is live.',
						'draft-blocks'
					);
					$problems[] = new Problem(
						$key,
						Problem::COVERED,
						Problem::name_block( $block ),
						sprintf( $message, $other->name ),
						false
					);
				}
			}
		}
	}

	return $problems;
}

/**
 * Finds damage, locks, and a theme that is not active.
 *
 * @internal
 *
 * @param Source  $source  The source.
 * @param Members $members The members.
 * @return list<Problem>
 */
function find_faults( Source $source, Members $members ): array {
	$key      = $source->key();
	$post     = Source::POST === $source->kind ? get_post( $source->id ) : null;
	$problems = Storage\count_unreadable_seals( $members->state->content ) > 0 ? array( new Problem( $key, Problem::SEALED ) ) : array();
	if ( null !== $post && array() !== $members->blocks && Drafts\is_of_other_theme( $post ) ) {
		$problems[] = new Problem( $key, Problem::THEME );
	}
	foreach ( Timeline\find_damaged_members( $members->document, $members->release ) as $block ) {
		$problems[] = new Problem( $key, Problem::DAMAGED, Problem::name_block( $block ) );
	}

	$lock = Writing\post_type_lock( $post->post_type ?? '' );
	foreach ( $members->blocks as $block ) {
		$error = Timeline\find_lock( $members->document, $block, Change::PUBLISHED, $lock );
		if ( null !== $error ) {
			$problems[] = new Problem( $key, Problem::REFUSED, Problem::name_block( $block ), $error->get_error_message() );
		}
	}

	// The writer refuses to store a draft that a lost key has stripped.
	if ( array() === $problems && array() !== Storage\stripped_drafts( $source->stored_content() ?? '' ) ) {
		$publish = static fn ( string $content ): Outcome => Timeline\with_release_published( $content, $members->release );
		$refusal = Storage\throw_database_error( Writing\change_source( $source, $publish, true ) );
		if ( is_wp_error( $refusal ) ) {
			$problems[] = new Problem( $key, Problem::SEALED, null, $refusal->get_error_message() );
		}
	}

	return $problems;
}

/**
 * Runs the required checks, as they would be run if a user published each member by itself.
 *
 * @internal
 *
 * @param Source  $source  The source.
 * @param Members $members The members.
 * @param int     $user_id Whose right to override them counts; 0 for nobody's.
 * @return list<Problem>
 */
function find_objections( Source $source, Members $members, int $user_id ): array {
	$post = $source->stored_post();
	if ( null === $post || ! is_held_to_checks( $post, $user_id ) ) {
		return array();
	}

	$outcome = Timeline\with_release_published( $members->document->content, $members->release );
	if ( null !== $members->whole ) {
		$state = Checklist\stored_state( $post )->with_content( $outcome->content );
		$error = without_override( static fn (): ?WP_Error => Checklist\judge_post( $state, null ) );

		return null === $error ? array() : array( new Problem( $source->key(), Problem::REFUSED, null, $error->get_error_message() ) );
	}

	$state    = Checklist\stored_state( $post );
	$judge    = static fn ( string $blocks, ?string $after ): ?WP_Error
		=> without_override( static fn (): ?WP_Error => Checklist\judge_blocks( $state, $blocks, $after, null ) );
	$problems = array();
	foreach ( $outcome->changes as $change ) {
		$error = Change::PUBLISHED === $change->action ? $judge( $change->markup, null ) : null;
		if ( null !== $error ) {
			$name       = Problem::name_block( ( new Document( $change->markup ) )->nodes[0] );
			$problems[] = new Problem( $source->key(), Problem::REFUSED, $name, $error->get_error_message() );
		}
	}
	// How the members fit among their neighbours is a matter of the whole page, and is asked once.
	$error = array() === $outcome->changes ? null : $judge( '', $outcome->content );
	if ( null !== $error ) {
		$problems[] = new Problem( $source->key(), Problem::REFUSED, null, $error->get_error_message() );
	}

	return $problems;
}

/**
 * Tells whether required checks bind a user in a post.
 *
 * @internal
 *
 * @param WP_Post $post    The post.
 * @param int     $user_id The user.
 */
function is_held_to_checks( WP_Post $post, int $user_id ): bool {
	return Settings\has_required_checks( $post->post_type ) && ! user_can( $user_id, Checklist\OVERRIDE_CAPABILITY );
}

/**
 * Runs checks for somebody else. The current user's right to override them does not count.
 *
 * @internal
 *
 * @param callable(): ?WP_Error $check Runs them.
 */
function without_override( callable $check ): ?WP_Error {
	$deny = static fn ( array $needed, string $asked ): array => Checklist\OVERRIDE_CAPABILITY === $asked
		? array( 'do_not_allow' )
		: $needed;

	add_filter( 'map_meta_cap', $deny, 10, 2 );
	try {
		return $check();
	} finally {
		remove_filter( 'map_meta_cap', $deny );
	}
}
