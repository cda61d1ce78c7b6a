<?php
/**
 * Judges a release’s members in one post or widget, and writes nothing.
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
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Writing;
use WP_Post;

/**
 * Finds what stops the current user from publishing a release's members in one source.
 *
 * @internal
 *
 * @param string  $id         The release's id.
 * @param Source  $source     The source.
 * @param bool    $is_whole   Whether the post itself is published.
 * @param Verdict $verdict    Counts the changes.
 * @param bool    $is_covered Whether some members are inside a block that another release has replaced.
 * @return list<Problem>
 */
function judge_source( string $id, Source $source, bool $is_whole, Verdict $verdict = new Verdict(), bool $is_covered = false ): array {
	$stored = Drafts\Subject::of( $source )?->content;
	if ( null === $stored ) {
		return array();
	}
	$key      = $source->key();
	$post     = Source::POST === $source->kind ? get_post( $source->id ) : null;
	$content  = $is_covered ? without_live_releases( $source, Storage\open( $stored ) ) : Storage\open( $stored );
	$document = new Document( $content );
	$members  = array( ...Timeline\each_member( $document, $id ) );
	$verdict->count( array_map( static fn ( Timeline\Node $node ): string => Timeline\change_of( $document, $node ), $members ), $is_whole );

	// The post stays unpublished, so a member that fails there cannot leave visitors with half a release.
	if ( null !== $post && ! $is_whole && is_unpublished_status( $post->post_status ) ) {
		return array();
	}

	$problems = Storage\count_unreadable_seals( $content ) > 0 ? array( new Problem( $key, Problem::SEALED ) ) : array();
	foreach ( Timeline\find_damaged_members( $document, $id ) as $node ) {
		$problems[] = new Problem( $key, Problem::DAMAGED, Problem::name_block( $node ) );
	}
	array_push( $problems, ...find_locks( $source, $document, $members ) );
	if ( array() !== $problems ) {
		return $problems;
	}

	$outcome = Timeline\with_release_published( $content, $id );
	$refusal = array() === Storage\stripped_drafts( $stored ) ? null : Writing\change_source( $source, static fn (): Outcome => $outcome, true );
	if ( is_wp_error( $refusal ) ) {
		return array( new Problem( $key, Problem::SEALED, null, throw_database_error( $refusal )->get_error_message() ) );
	}

	return null !== $post && $is_whole ? judge_whole_post( $post, $outcome ) : find_objections( $source, $outcome );
}

/**
 * Gives content as it will be once every release has been reverted.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param string $content Its opened content.
 */
function without_live_releases( Source $source, string $content ): string {
	$rewrite = new Timeline\Rewrite( $content, Timeline\Kept::read( $source, $content ) );
	$rewrite->take_back( static fn (): bool => false );

	return Outcome::of( $rewrite->document )->content;
}

/**
 * Finds the members that a lock keeps from being published in the editor.
 *
 * @internal
 *
 * @param Source                 $source   Where they are.
 * @param Document               $document Its content.
 * @param array<Timeline\Node> $members  The members.
 * @return list<Problem>
 */
function find_locks( Source $source, Document $document, array $members ): array {
	$lock     = Source::POST === $source->kind ? Writing\post_type_lock( (string) get_post_type( $source->id ) ) : false;
	$problems = array();
	foreach ( $members as $node ) {
		$error = Timeline\find_lock( $document, $node, Timeline\Change::PUBLISHED, $lock );
		if ( null !== $error ) {
			$problems[] = new Problem( $source->key(), Problem::REFUSED, Problem::name_block( $node ), $error->get_error_message() );
		}
	}

	return $problems;
}

/**
 * Asks whether each member may be published, as a person who published it by itself would be asked.
 *
 * @internal
 *
 * @param Source  $source  Where they are.
 * @param Outcome $outcome The content with the release published.
 * @return list<Problem>
 */
function find_objections( Source $source, Outcome $outcome ): array {
	$problems = array();
	foreach ( $outcome->changes as $change ) {
		$error = Writing\find_objection( $source, new Outcome( $outcome->content, array( $change ) ) );
		if ( null !== $error ) {
			$problems[] = new Problem( $source->key(), Problem::REFUSED, Problem::name_block( ( new Document( $change->markup ) )->nodes[0] ), $error->get_error_message() );
		}
	}

	return $problems;
}

/**
 * Runs the required checks on a post that is published whole.
 *
 * @internal
 *
 * @param WP_Post $post    The post.
 * @param Outcome $outcome Its content with the release published.
 * @return list<Problem>
 */
function judge_whole_post( WP_Post $post, Outcome $outcome ): array {
	$error = Settings\has_required_checks( $post->post_type ) ? Checklist\judge_post( Checklist\stored_state( $post )->with_content( $outcome->content ), null ) : null;

	return null === $error ? array() : array( new Problem( "post-$post->ID", Problem::REFUSED, null, $error->get_error_message() ) );
}

/**
 * Finds out whether someone who changed a member after the release was dated could publish it themselves.
 *
 * @internal
 *
 * @param string $id       The release's id.
 * @param Source $source   What they saved.
 * @param bool   $is_whole Whether the post itself is published.
 * @param int    $writer   Their user ID.
 * @return list<Problem>
 */
function judge_writer( string $id, Source $source, bool $is_whole, int $writer ): array {
	$post = Source::POST === $source->kind ? get_post( $source->id ) : null;
	if ( null === $post || ( ! $is_whole && ( 'trash' === $post->post_status || is_unpublished_status( $post->post_status ) || ! str_contains( Storage\open( $post->post_content ), $id ) ) ) ) {
		return array();
	}

	return may_publish( $source, $is_whole, $writer )
		? as_user( $writer, static fn (): array => judge_source( $id, $source, $is_whole ) )
		: array( new Problem( $source->key(), Problem::UNAPPROVED ) );
}
