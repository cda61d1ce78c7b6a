<?php
/**
 * Writes a change ahead of the hooks of its update, for when another plugin’s callback keeps interrupting that.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Outcome;
use Throwable;
use WP_Error;

/**
 * Changes a source's row and footnotes, and leaves the revision, the hooks and the actions to the next `change_source()`.
 *
 * No revision is made of the old content, so the caller must keep any text that the edit removes.
 *
 * @internal
 *
 * @param Source                                         $source What to change. Its lock is held.
 * @param callable(string, Snapshot): (Outcome|WP_Error) $edit   As for `change_source()`.
 */
function change_ahead_of_hooks( Source $source, callable $edit ): Outcome|WP_Error {
	try {
		return Storage\catch_database_error( static fn (): Outcome|WP_Error => try_change( $source, sparing_stripped_drafts( $edit ), true ) );
	} catch ( Throwable $thrown ) {
		return interrupted( $thrown );
	}
}

/**
 * Writes content with one statement, unless somebody has saved since it was read.
 *
 * @internal
 *
 * @param Snapshot $before  What it was worked out from.
 * @param string   $content Sealed content.
 * @param Update   $update  The update that it is part of.
 */
function write_row( Snapshot $before, string $content, Update $update ): ?WP_Error {
	$id = $before->source->id;
	if ( Source::WIDGET === $before->source->kind ) {
		$is_written = $before->stored->update( array( 'option_value' => (string) maybe_serialize( $before->widgets_with( $content ) ) ) );
		Storage\forget_cached( $before->source );

		return $is_written ? null : conflict();
	}

	keep_autosaves( $before );
	if ( ! swap_post_content( $before, $content ) ) {
		return conflict();
	}
	clean_post_cache( $id );
	foreach ( footnote_meta( $id, $update->notes_before, $update->notes_after ) as $key => $value ) {
		without_sanitising( $before, $content, static fn (): mixed => update_post_meta( $id, $key, wp_slash( $value ) ) );
	}

	return null;
}
