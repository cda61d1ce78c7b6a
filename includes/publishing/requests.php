<?php
/**
 * What a person can ask the server to do with one entry. Callers check `Source::is_editable()` first.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use DraftBlocks\Storage\Source;
use WP_Error;

/**
 * Publishes a draft now.
 *
 * @internal
 *
 * @param Source $source    Where it is.
 * @param string $reference From `list_entries()`.
 * @param bool   $dry_run   Whether to check everything and write nothing.
 */
function publish( Source $source, string $reference, bool $dry_run = false ): Outcome|WP_Error {
	$edit = static function ( string $content, string $reference ) use ( $source ): Outcome|WP_Error {
		$outcome = publish_entry( $content, $reference, time() );

		return is_wp_error( $outcome ) ? $outcome : ( find_objection( $source, $outcome ) ?? $outcome );
	};

	return change_entry( $source, $reference, $edit, $dry_run );
}

/**
 * Removes a draft. Where the source has revisions, one keeps it.
 *
 * @internal
 *
 * @param Source $source    Where it is.
 * @param string $reference From `list_entries()`.
 * @param bool   $dry_run   Whether to check everything and write nothing.
 */
function discard( Source $source, string $reference, bool $dry_run = false ): Outcome|WP_Error {
	return change_entry( $source, $reference, discard_entry( ... ), $dry_run );
}

/**
 * Changes an entry's dates. A date in the past is due at once.
 *
 * @internal
 *
 * @param Source                                        $source    Where it is.
 * @param string                                        $reference From `list_entries()`.
 * @param array{publishAt?: mixed, unpublishAt?: mixed} $dates     ISO 8601 with a zone. Null removes a date; one left out stays.
 * @param bool                                          $dry_run   Whether to check everything and write nothing.
 */
function reschedule( Source $source, string $reference, array $dates, bool $dry_run = false ): Outcome|WP_Error {
	$edit = static function ( string $content, string $reference ) use ( $source, $dates ): Outcome|WP_Error {
		$outcome = reschedule_entry( $content, $reference, $dates );
		if ( is_wp_error( $outcome ) || array() === $outcome->changes ) {
			return $outcome;
		}

		// Repairing an end can set a start going too, so this goes by the result and not by the dates that were given.
		$fields = Fields::of( Content\scan_blocks( $outcome->changes[0]->markup )[0] );
		$later  = null === $fields->publish_at ? null : publish_entry( $content, $reference, time() );

		return $later instanceof Outcome ? ( find_objection( $source, $later, $fields->publish_at ) ?? $outcome ) : $outcome;
	};

	return change_entry( $source, $reference, $edit, $dry_run );
}

/**
 * Changes one entry, unless someone else has the post open: their next save would undo it.
 *
 * @internal
 *
 * @param Source                                       $source    Where it is.
 * @param string                                       $reference From `list_entries()`.
 * @param callable(string, string): (Outcome|WP_Error) $edit      Gets the opened content and the present reference.
 * @param bool                                         $dry_run   Whether to write nothing.
 */
function change_entry( Source $source, string $reference, callable $edit, bool $dry_run ): Outcome|WP_Error {
	require_once ABSPATH . 'wp-admin/includes/post.php';

	$holder = Source::POST === $source->kind && $source->id > 0 ? wp_check_post_lock( $source->id ) : false;
	if ( false !== $holder ) {
		/* translators: %s: a user's name. */
		return new WP_Error( 'draft_blocks_post_locked', sprintf( __( '%s has this open in the editor.', 'draft-blocks' ), get_the_author_meta( 'display_name', $holder ) ), array( 'status' => 409 ) );
	}

	return change_source( $source, static fn ( string $content ): Outcome|WP_Error => $edit( $content, current_reference( $source, $content, $reference ) ), $dry_run );
}

/**
 * Asks whether a block may be published.
 *
 * @internal
 *
 * @param Source   $source    Where it is.
 * @param Outcome  $published From `publish_entry()`.
 * @param int|null $time      When it goes live; null for now.
 */
function find_objection( Source $source, Outcome $published, ?int $time = null ): ?WP_Error {
	/**
	 * Filters the reason why a person may not publish or schedule a block. The clock never asks.
	 *
	 * @internal
	 *
	 * @param WP_Error|null $error         Null when there is none.
	 * @param Source        $source        Where the block is.
	 * @param string        $block_markup  The block as it will be once live.
	 * @param string        $content_after The opened content as it will be then.
	 * @param int|null      $time          When it goes live; null for now.
	 */
	$error = apply_filters( 'draft_blocks_publish_error', null, $source, $published->changes[0]->markup, $published->content, $time );

	return is_wp_error( $error ) ? $error : null;
}
