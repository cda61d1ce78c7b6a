<?php
/**
 * Keeps references valid through the server's own changes, so that a bulk action can work through a list.
 *
 * Discarding either of two identical twins gives the same content, so the content cannot tell which is left.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Outcome;

defined( 'ABSPATH' ) || exit;

const ALIAS_RECORD = 'aliases';
const MAX_ALIASES  = 5000;

/**
 * Reads the present reference for each earlier one. Any other save ends them all.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param string $content Its opened content.
 * @return array<string>
 */
function aliases( Source $source, string $content ): array {
	$aliases = Storage\read_record( ALIAS_RECORD, $source )[ 'for ' . md5( $content ) ] ?? null;

	return is_array( $aliases ) ? array_filter( $aliases, 'is_string' ) : array();
}

/**
 * Notes the references that a change has altered.
 *
 * @internal
 *
 * @param Source  $source  The source.
 * @param string  $before  Its opened content before the change.
 * @param Outcome $outcome The change.
 */
function carry_references( Source $source, string $before, Outcome $outcome ): void {
	$follow  = static fn ( string $reference ): ?string => $outcome->references[ $reference ] ?? null;
	$earlier = array_filter( array_map( $follow, aliases( $source, $before ) ) );
	$latest  = array_filter( $outcome->references, static fn ( string $now, string $was ): bool => $now !== $was, ARRAY_FILTER_USE_BOTH );
	// A client holds the list that it started from, or the latest one.
	$aliases = array_slice( $earlier, 0, MAX_ALIASES ) + $latest;

	Storage\write_record( ALIAS_RECORD, $source, array() === $aliases ? array() : array( 'for ' . md5( $outcome->content ) => $aliases ) );
}
