<?php
/**
 * Remembers which schedules have run, because an editor that was left open saves them again.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Change;

const HISTORY_RECORD = 'history';
const HISTORY_LENGTH = 2000;

/**
 * Names a scheduled change in a way that survives edits to the block's text, and then the live block that it replaced.
 *
 * @internal
 *
 * @param Change $change Any change.
 * @return list<string> Empty for a change that a person asked for.
 */
function history_keys( Change $change ): array {
	if ( null === $change->due_at ) {
		return array();
	}
	$key = hash( 'fnv1a64', "{$change->action} {$change->due_at} " . ( $change->id ?? $change->block_name ) );

	return null === $change->replaced ? array( $key ) : array( $key, $key . Content\fingerprint( $change->replaced ) );
}

/**
 * Tells whether a schedule has run before.
 *
 * @internal
 *
 * @param Change       $change  Any change.
 * @param array<mixed> $history The source's history record.
 */
function is_repeat( Change $change, array $history ): bool {
	return array() !== $history && in_array( history_keys( $change )[0] ?? null, $history, true );
}

/**
 * Tells whether a schedule that has run before would now replace different text: someone has gone on editing it.
 *
 * @internal
 *
 * @param Change       $change  Any change.
 * @param array<mixed> $history The source's history record.
 */
function replaces_later_edits( Change $change, array $history ): bool {
	return is_repeat( $change, $history ) && array() !== array_diff( history_keys( $change ), $history );
}

/**
 * Adds to a source's history.
 *
 * @internal
 *
 * @param Source       $source The source.
 * @param list<string> $keys   From `history_keys()`.
 */
function add_to_history( Source $source, array $keys ): void {
	if ( array() !== $keys ) {
		Storage\write_record( HISTORY_RECORD, $source, array_slice( array_unique( array( ...Storage\read_record( HISTORY_RECORD, $source ), ...$keys ) ), -HISTORY_LENGTH ) );
	}
}
