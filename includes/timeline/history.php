<?php
/**
 * Remembers which schedules have run, because an editor that was left open saves them again.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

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
 * Tells whether the start that a block has, in an old copy of its content, has run.
 *
 * @internal
 *
 * @param Node         $node    A draft or a staged removal with a date.
 * @param array<mixed> $history The source's history record.
 */
function has_run( Node $node, array $history ): bool {
	$action = $node->fields->is_draft ? Change::PUBLISHED : Change::UNPUBLISHED;
	$change = new Change( $action, $node->block->name, $node->fields->replaces ?? $node->fields->id, '', $node->fields->due_at() );

	return is_repeat( $change, $history );
}
