<?php
/**
 * The one way in which the server changes a post or a widget.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Outcome;
use Throwable;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

const MAX_TRIES = 5;

/**
 * Changes a source's content through a normal update. If a save comes in meanwhile, the edit is made again on top of it.
 *
 * This checks no capability.
 *
 * @internal
 *
 * @param Source                                         $source       The post or widget.
 * @param callable(string, Snapshot): (Outcome|WP_Error) $edit         Gets the opened content. It may be called several times.
 * @param bool                                           $dry_run      Whether to work the change out and write nothing.
 * @param bool                                           $is_requested Whether the current user has asked for this change, which then counts as their save.
 */
function change_source( Source $source, callable $edit, bool $dry_run = false, bool $is_requested = false ): Outcome|WP_Error {
	$edit = sparing_stripped_drafts( $edit );
	if ( $dry_run ) {
		$try = static function () use ( $source, $edit ): Outcome|WP_Error {
			$before = Snapshot::take( $source );

			return null === $before ? Timeline\not_found() : $edit( Storage\open( $before->content ), $before );
		};

		return Storage\catch_database_error( $try );
	}

	if ( is_changing( $source ) ) {
		return new WP_Error( CONFLICT, __( 'This content is already being changed.', 'draft-blocks' ), array( 'status' => 409 ) );
	}

	$attempt = static function ( bool $has_lock ) use ( $source, $edit, $is_requested ): Outcome|WP_Error {
		$error = finish_interrupted( $source, $has_lock );
		if ( null !== $error ) {
			return $error;
		}

		$tries = 0;
		do {
			$result = try_change( $source, $edit, $is_requested );
		} while ( is_wp_error( $result ) && CONFLICT === $result->get_error_code() && ++$tries < MAX_TRIES );

		return $result;
	};

	try {
		return with_strict_queries( static fn (): Outcome|WP_Error => Storage\with_lock( $source, $attempt ) );
	} catch ( Throwable $thrown ) {
		return Storage\describe_thrown( $thrown );
	}
}

/**
 * Tells whether the save that is under way is one of this plugin's own updates.
 *
 * @internal
 *
 * @param Source|null $source Null for any source.
 */
function is_changing( ?Source $source = null ): bool {
	$sources = Current_Change::$sources;

	return null === $source ? array() !== $sources : in_array( get_current_blog_id() . " {$source->key()}", $sources, true );
}

/**
 * Reads, edits and writes once.
 *
 * @internal
 *
 * @param Source                                         $source       The post or widget.
 * @param callable(string, Snapshot): (Outcome|WP_Error) $edit         Gets the opened content.
 * @param bool                                           $is_requested As for `change_source()`.
 */
function try_change( Source $source, callable $edit, bool $is_requested ): Outcome|WP_Error {
	$before = take_fresh_snapshot( $source );
	if ( null === $before ) {
		return Timeline\not_found();
	}

	$opened  = Storage\open( $before->content );
	$outcome = $edit( $opened, $before );
	if ( is_wp_error( $outcome ) || $outcome->content === $opened ) {
		return $outcome;
	}

	$time    = now();
	$content = prepare_content( $before, content_to_store( $outcome->content, $opened ) );
	$update  = Update::plan( $source, $opened, $outcome, $content );
	$update->note( $source );

	$removes_text = array() !== array_filter( $outcome->changes, static fn ( Change $change ): bool => $change->removes_text() );
	$error        = store_update( $before, $content, $update, $removes_text );
	if ( null !== $error ) {
		$update->forget( $source );

		return $error;
	}

	if ( $is_requested ) {
		// The change is made. Without these records, a bulk action is told that its list is out of date, and a stale save counts.
		Storage\try_twice( static fn () => carry_references( $source, $opened, $outcome ) );
		Storage\try_twice( static fn () => add_to_journal( $source, $outcome, $time ) );
	}
	announce_update( $source, $update, $is_requested ? $before->content : null );

	return $outcome;
}

/**
 * Completes the update of a process that died: its footnotes, revision, cache purges and actions.
 *
 * @internal
 *
 * @param Source $source   The source.
 * @param bool   $has_lock Whether no other process can be at work on it.
 */
function finish_interrupted( Source $source, bool $has_lock ): ?WP_Error {
	$update = Update::unfinished( $source );
	if ( null === $update || ( ! $has_lock && $update->started > now() - Storage\PRESUMED_DEAD_SECONDS ) ) {
		return null;
	}
	$now = take_fresh_snapshot( $source );
	if ( null === $now || md5( $now->content ) !== $update->checksum ) {
		// It died before the write, or a later save has run the hooks.
		$update->forget( $source );

		return null;
	}

	$error = store_update( $now, $now->content, $update, false );
	if ( null === $error ) {
		announce_update( $source, $update, null );
	}

	return $error;
}

/**
 * Reads a source, and drops its cached copy, which core's update and the rest of the request would use.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function take_fresh_snapshot( Source $source ): ?Snapshot {
	$snapshot = Snapshot::take( $source );
	Storage\forget_cached( $source );

	return $snapshot;
}

/**
 * Seals new content. A draft that was not touched keeps the very seal that it had, signed or not.
 *
 * @internal
 *
 * @param Snapshot $before What it was worked out from.
 * @param string   $opened The new content.
 */
function prepare_content( Snapshot $before, string $opened ): string {
	$seals = array();
	foreach ( Content\read_seals( $before->content ) as $seal ) {
		$sealed                           = substr( $before->content, $seal->start, $seal->end - $seal->start );
		$seals[ Storage\open( $sealed ) ] = $sealed;
	}
	$edits = array();
	foreach ( Content\find_drafts( $opened ) as $draft ) {
		$edits[] = array( $draft->start, $draft->end, $seals[ $draft->markup( $opened ) ] ?? $draft->markup( $opened ) );
	}
	$content = Storage\seal( Content\splice( $opened, $edits ) );

	return Source::POST === $before->source->kind ? Storage\fit_column( $content, 'post_content' ) : $content;
}

/**
 * Writes content, and the footnotes that go with it.
 *
 * @internal
 *
 * @param Snapshot $before       What it was worked out from.
 * @param string   $content      Sealed content.
 * @param Update   $update       The update that it is part of.
 * @param bool     $removes_text Whether a revision must hold the old content. A post that was never updated has none.
 */
function store_update( Snapshot $before, string $content, Update $update, bool $removes_text ): ?WP_Error {
	$id = $before->source->id;

	Current_Change::$sources[] = get_current_blog_id() . " {$before->source->key()}";
	try {
		if ( Source::WIDGET === $before->source->kind ) {
			return write_widget( $before, $content );
		}
		// Another plugin's failed read may have left an empty answer in the cache, here and before the write.
		Storage\forget_cached( $before->source );
		$meta = footnote_meta( $id, $update->notes_before, $update->notes_after );
		if ( $removes_text ) {
			keep_in_revision( $before, $content );
		}

		// Before, in case this process dies, and after, in case the update was slow.
		keep_autosaves( $before );
		Storage\forget_cached( $before->source );
		$error = write_post( $before, $content, $meta );
		keep_autosaves( $before );

		return $error;
	} catch ( Conflict ) {
		// The exception has left core's hook marked as running.
		array_pop( $GLOBALS['wp_current_filter'] );

		return conflict();
	} finally {
		array_pop( Current_Change::$sources );
		// A failed update may have left its content, or a failed read its empty answer, in the cache.
		Storage\forget_cached( $before->source );
	}
}

/**
 * Works out a post's footnotes after a change.
 *
 * @internal
 *
 * @param int          $id     The post.
 * @param list<string> $before The notes that it referred to.
 * @param list<string> $after  Those that it refers to now.
 * @return array<string, string> The meta to store; empty when it stays as it is.
 */
function footnote_meta( int $id, array $before, array $after ): array {
	$notes   = get_post_meta( $id, 'footnotes', true );
	$aligned = is_string( $notes ) ? Content\align_footnotes( $notes, $before, $after ) : null;

	return null === $aligned || $aligned === $notes ? array() : array( 'footnotes' => $aligned );
}

/**
 * Gives changed content as it will be stored, still opened.
 *
 * @internal
 *
 * @param string $after  The content after a change.
 * @param string $before The content before it.
 */
function content_to_store( string $after, string $before ): string {
	/**
	 * Lets adapters drop what live blocks have copied from a block that is gone.
	 *
	 * @internal
	 *
	 * @param string $after  The opened content after a change.
	 * @param string $before The opened content before it.
	 */
	return apply_filters( 'draft_blocks_changed_content', $after, $before );
}

/**
 * Changes something of a post other than its blocks, and then runs a normal update for its revision and hooks.
 *
 * @internal
 *
 * @param Source            $source The post.
 * @param callable(): mixed $write Makes the change.
 */
function change_beside_content( Source $source, callable $write ): ?WP_Error {
	$change = static function () use ( $source, $write ): ?WP_Error {
		$before = take_fresh_snapshot( $source );
		$write();
		$after = take_fresh_snapshot( $source );
		if ( null === $before || null === $after ) {
			return null;
		}
		keep_autosaves( $before );

		return write_post( $after, $after->content, array() );
	};

	Current_Change::$sources[] = get_current_blog_id() . " {$source->key()}";
	try {
		return with_strict_queries( $change );
	} finally {
		array_pop( Current_Change::$sources );
		Storage\forget_cached( $source );
	}
}
