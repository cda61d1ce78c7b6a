<?php
/**
 * Brings one source’s blocks into line with the releases as they are stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Snapshot;
use WP_Error;

const MAX_REPORTS = 100;

/**
 * Makes all of a source's changes in one update. It is safe to repeat, wherever an earlier try has stopped.
 *
 * @internal
 *
 * @param Source       $source  The source, whose lock is held.
 * @param Release|null $release The release whose run this is; null for a repair.
 * @param bool         $ahead   Whether to write only what visitors see, and leave the hooks to the next try.
 */
function update_blocks( Source $source, ?Release $release, bool $ahead = false ): ?WP_Error {
	$kept = null;
	$edit = static function ( string $content, Snapshot $snapshot ) use ( $source, $release, &$kept ): Outcome {
		$before  = Kept::read( $source, $content );
		$notes   = Source::POST === $source->kind && array() !== Content\marked_notes( $content . implode( '', array_map( static fn ( Timeline\Swap $swap ): ?string => array() === $swap->notes ? null : $swap->original(), $before->swaps ) ) )
			? Content\notes_by_id( get_post_meta( $source->id, 'footnotes', true ) )
			: array();
		$rewrite = new Rewrite( $content, $before, $notes, Source::WIDGET === $source->kind );
		rewrite_members( $rewrite, $source, $release, $snapshot->is_in_use() );

		$outcome = Outcome::of( $rewrite->document );
		$kept    = array() === $before->swaps && array() === $outcome->changes ? null : $rewrite->kept();
		if ( $outcome->content !== $content ) {
			/** This filter is documented in includes/writing/change.php */
			$kept?->write_ahead( $source, $before, apply_filters( 'draft_blocks_changed_content', $outcome->content, $content ) );
			restore_notes( $source, $notes, Content\pick_notes( $rewrite->notes, Content\marked_notes( $outcome->content ) ) );
		}
		foreach ( $rewrite->reports as $id => $reason ) {
			report( $before->swaps[ $id ]->release, "{$source->key()} $id", new Problem( $source->key(), $reason, Drafts\block_title( $before->swaps[ $id ]->block ) ) );
		}

		return $outcome;
	};

	$result = $ahead ? Writing\change_ahead_of_hooks( $source, $edit ) : Writing\change_source( $source, $edit );
	if ( is_wp_error( $result ) && 'draft_blocks_not_found' !== $result->get_error_code() ) {
		return $result;
	}
	if ( is_wp_error( $result ) ) {
		forget_kept( $source );

		return null;
	}
	$kept?->write_after_update( $source );
	if ( $ahead ) {
		Drafts\index_source( $source );
	}

	return null;
}

/**
 * Takes back what is no longer live, then does what a run or a repair is there for.
 *
 * @internal
 *
 * @param Rewrite      $rewrite   The content.
 * @param Source       $source    Whose it is.
 * @param Release|null $release   The release whose run this is; null for a repair.
 * @param bool         $is_in_use False in the trash, where nothing is published.
 */
function rewrite_members( Rewrite $rewrite, Source $source, ?Release $release, bool $is_in_use ): void {
	$known = null === $release ? array() : array( $release->id => array( Release::DELETED === $release->status ? null : $release ) );
	$find  = static function ( string $id ) use ( &$known ): ?Release {
		return ( $known[ $id ] ??= array( Release::find( $id ) ) )[0];
	};
	$rewrite->take_back( static fn ( string $id ): ?bool => null === $find( $id ) ? null : Release::LIVE === $find( $id )?->status );

	if ( null === $release ) {
		$releases = array_filter( array_map( $find, array_unique( array_column( $rewrite->kept()->active_swaps(), 'release' ) ) ) );
		usort( $releases, static fn ( Release $a, Release $b ): int => $a->order <=> $b->order );
		foreach ( $releases as $live ) {
			// The members may have been edited, so the person who saved is judged.
			if ( Release::LIVE === $live->status && $rewrite->has_members( $live->id ) && array() === judge_source( $live->id, $source, false ) ) {
				$rewrite->repeat( $live->id, $live->live_since );
			}
		}
	} elseif ( Release::LIVE === $release->status && $is_in_use ) {
		$rewrite->publish( $release->id, $release->live_since );
	} elseif ( Release::DELETED === $release->status ) {
		foreach ( Timeline\each_member( $rewrite->document, $release->id ) as $node ) {
			$node->write( Timeline\cleared( array( 'release', ...Content\Fields::DATES ) ) );
			$rewrite->document->changes[] = Change::of( Change::RESCHEDULED, $node );
		}
	}
}

/**
 * Tells whether a source's content has lost a live release's members, or shows those of one that is over.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param string $content Its opened content.
 */
function is_out_of_line( Source $source, string $content ): bool {
	$kept = Kept::read( $source, $content );
	if ( array() === $kept->swaps ) {
		return false;
	}
	$rewrite = new Rewrite( $content, $kept );
	rewrite_members( $rewrite, $source, null, true );

	return array() !== $rewrite->document->changes;
}

/**
 * Puts the footnotes of text that is coming back into the post's meta. The update then sorts them.
 *
 * @internal
 *
 * @param Source              $source The post.
 * @param array<array<mixed>> $stored Its notes, by their IDs.
 * @param array<array<mixed>> $needed Those that its new content refers to.
 */
function restore_notes( Source $source, array $stored, array $needed ): void {
	if ( array() === array_diff_key( $needed, $stored ) ) {
		return;
	}
	// They were sanitised for whoever wrote them.
	$is_filtered = remove_filter( 'sanitize_post_meta_footnotes', '_wp_filter_post_meta_footnotes' );
	try {
		update_post_meta( $source->id, 'footnotes', wp_slash( Content\write_notes( $stored + $needed ) ) );
	} finally {
		if ( $is_filtered ) {
			add_filter( 'sanitize_post_meta_footnotes', '_wp_filter_post_meta_footnotes' );
		}
	}
}

/**
 * Removes what releases have kept of a post or widget that is deleted for good, as core removes a post's revisions.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function forget_kept( Source $source ): void {
	$kept = Kept::read( $source, '' );
	foreach ( array_unique( array_column( $kept->active_swaps(), 'release' ) ) as $id ) {
		report( $id, $source->key(), new Problem( $source->key(), Problem::DELETED ) );
	}
	if ( array() !== $kept->swaps ) {
		( new Kept() )->write_after_update( $source );
	}
}

/**
 * Notes, once, that a member could not be put back.
 *
 * @internal
 *
 * @param string  $id      The release's id.
 * @param string  $member  Tells the member from any other.
 * @param Problem $problem What became of it.
 */
function report( string $id, string $member, Problem $problem ): void {
	$add = static function ( Release $release ) use ( $member, $problem ): ?WP_Error {
		$release->reports = array_slice( $release->reports + array( $member => array( $problem->source, $problem->reason, $problem->member ) ), 0, MAX_REPORTS );

		return null;
	};
	change_release( $id, $add );
}
