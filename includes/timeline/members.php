<?php
/**
 * Finds and publishes a release’s members in opened content. Nothing here reads or writes the database.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

// What publishing a member does.
const ADD     = 'add';
const REPLACE = 'replace';
const REMOVE  = 'remove';

// The field of a live block that was added to a release's blocks while it ran. It holds the release's id.
const ENDS_WITH = 'endsWith';

/**
 * Gives content as it will be with one release published, and every other draft still a draft. Never store the result.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @param string $release The release's id.
 */
function with_release_published( string $content, string $release ): Outcome {
	if ( ! str_contains( $content, $release ) ) {
		return new Outcome( $content );
	}
	$document = new Document( $content );
	foreach ( each_member( $document, $release ) as $node ) {
		$is_removal          = $node->fields->is_removal;
		$replaced            = publish_member( $document, $node, time() )[0] ?? null;
		$document->changes[] = Change::of( $is_removal ? Change::UNPUBLISHED : Change::PUBLISHED, $node, null, $replaced );
	}

	return Outcome::of( $document );
}

/**
 * Yields the members in the order in which they are published. Removals come last, as a change can inherit one.
 *
 * @internal
 *
 * @param Document $document The content, which may change between two members.
 * @param string   $release  The release's id.
 * @return \Generator<int, Node>
 */
function each_member( Document $document, string $release ): \Generator {
	foreach ( array( false, true ) as $removals ) {
		foreach ( $document->root->descendants() as $node ) {
			if ( $node->fields->release === $release && $node->fields->is_removal === $removals && $document->root->contains( $node ) ) {
				yield $node;
			}
		}
	}
}

/**
 * Tells what publishing a member would do.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $member   A draft or a staged removal.
 */
function change_of( Document $document, Node $member ): string {
	if ( $member->fields->is_removal ) {
		return REMOVE;
	}

	return null === find_live_block( $document, $member ) ? ADD : REPLACE;
}

/**
 * Publishes one member.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $member   A draft or a staged removal that belongs to a release.
 * @param int      $time     When.
 * @return list<Node> The drafts to keep until the end, now out of the document: the replaced block, then its waiting originals.
 */
function publish_member( Document $document, Node $member, int $time ): array {
	$is_removal = $member->fields->is_removal;
	// Dates that were left on a member count for nothing, and must not start to.
	$member->write( cleared( Fields::TIMING ), $is_removal ? true : null );
	if ( $is_removal ) {
		return array();
	}

	$live     = find_live_block( $document, $member );
	$waiting  = null === $live ? array() : find_waiting_originals( $document, $live, $member );
	$replaced = publish_node( $document, $member, $time );
	if ( null === $replaced ) {
		return array();
	}

	move_removal( $replaced, $member );
	$replaced->write( array(), true );
	// A temporary change goes on beneath the release. In the page, its original would take the member's place.
	foreach ( $waiting as $original ) {
		$original->remove();
	}

	return array( $replaced, ...$waiting );
}

/**
 * Lists the staged changes that replace an `id`.
 *
 * @internal
 *
 * @param Document    $document The content.
 * @param string|null $id       A block's `id`.
 * @return array<Node>
 */
function find_staged_changes( Document $document, ?string $id ): array {
	$follows = static fn ( Node $node ): bool => $node->fields->replaces === $id && $document->root->contains( $node );

	return null === $id ? array() : array_filter( $document->by_replaces[ $id ] ?? array(), $follows );
}

/**
 * Hands a release's staged removal to the block that has taken its block's place.
 *
 * @internal
 *
 * @param Node $from The block that has left the page.
 * @param Node $to   The live block in its place.
 */
function move_removal( Node $from, Node $to ): void {
	if ( $from->fields->is_removal && null !== $from->fields->release ) {
		$to->write( removal_fields( $from->fields->release ) );
		$from->write( cleared( array( 'removal', 'release' ) ) );
	}
}

/**
 * Gives the fields of a staged removal that belongs to a release.
 *
 * @internal
 *
 * @param string $release The release's id.
 * @return array{removal: true, release: string}
 */
function removal_fields( string $release ): array {
	return array( 'removal' => true ) + compact( 'release' );
}

/**
 * Finds the members that cannot be published, because their settings cannot be read or they are never closed.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $release  The release's id.
 * @return array<Node>
 */
function find_damaged_members( Document $document, string $release ): array {
	$is_damaged = static fn ( Node $node ): bool => $node->fields->release === $release
		? ! $node->is_closed() || false === find_live_block( $document, $node )?->is_closed()
		: str_contains( $node->block->json, $release ) && ! $node->is_writable();

	return array_filter( $document->nodes, $is_damaged );
}

/**
 * Lists the ids of the releases that content names, even in damaged settings.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return list<string>
 */
function named_releases( string $content ): array {
	preg_match_all( '/"(?:release|' . ENDS_WITH . ')"\s*+:\s*+"([0-9a-f]{20})"/', $content, $found );

	return array_values( array_unique( $found[1] ) );
}

/**
 * Makes members of the live blocks that end with a release.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $release  The release's id.
 */
function restage_additions( Document $document, string $release ): void {
	foreach ( find_additions( $document, $release ) as $node ) {
		$fields = $node->fields->is_draft ? array() : compact( 'release' ) + cleared( Fields::TIMING );
		$node->write( $fields + cleared( array( ENDS_WITH ) ), true );
		$document->changes[] = Change::of( Change::UNPUBLISHED, $node );
	}
}

/**
 * Takes a release's id off every block.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $release  The release's id.
 */
function free_members( Document $document, string $release ): void {
	foreach ( array( ...find_additions( $document, $release ), ...each_member( $document, $release ) ) as $node ) {
		$node->write( cleared( $node->fields->release === $release ? array( 'release', ...Fields::DATES ) : array( ENDS_WITH ) ) );
		$document->changes[] = Change::of( Change::RESCHEDULED, $node );
	}
}

/**
 * Lists the blocks that end with a release.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $release  The release's id.
 * @return array<Node>
 */
function find_additions( Document $document, string $release ): array {
	return array_filter( $document->nodes, static fn ( Node $node ): bool => $node->fields->ends_with === $release );
}

/**
 * Lists the ids of the swaps whose blocks are in some markup.
 *
 * @internal
 *
 * @param string $markup Opened markup.
 * @return list<string>
 */
function swap_ids_in( string $markup ): array {
	preg_match_all( '/"id"\s*+:\s*+"(' . Swap::ID_PREFIX . '[0-9a-f]++)"/', $markup, $found );

	return $found[1];
}
