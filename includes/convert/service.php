<?php
/**
 * Converts the site’s drafts to core’s hidden blocks, for WP-CLI and the REST API.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Says why nothing can be converted on this site. Without core's filter, a converted draft would be public.
 *
 * @internal
 */
function check_support(): ?WP_Error {
	return false !== has_filter( 'render_block', 'wp_render_block_visibility_support' ) ? null : new WP_Error(
		'draft_blocks_hide_unavailable',
		__( 'This site cannot hide blocks by itself. That needs WordPress 6.9 or later, with its Hide feature on.', 'draft-blocks' ),
		array( 'status' => 501 )
	);
}

/**
 * Converts the next batch of sources, or as many of them as the time allows. It is safe to repeat.
 *
 * @internal
 *
 * @param int   $position       0, or the position that the last batch gave.
 * @param bool  $dry_run        Whether to write nothing.
 * @param bool  $drop_schedules Whether to convert scheduled drafts too.
 * @param bool  $unrestricted   Whether to skip the capability check for each source.
 * @param float $seconds        After this long, no further post is begun.
 * @return array{converted: int, kept: list<Unconverted>, position: int|null}|WP_Error The position is null at the end.
 */
function convert_batch( int $position, bool $dry_run, bool $drop_schedules, bool $unrestricted, float $seconds = 2 ): array|WP_Error {
	$error = check_support();
	if ( null !== $error ) {
		return $error;
	}

	$stop_at   = microtime( true ) + $seconds;
	$batch     = Storage\next_batch( $position, false );
	$position  = Storage\BATCHES_DONE === $batch['position'] ? null : $batch['position'];
	$converted = 0;
	$kept      = array();
	foreach ( Storage\load_sources( $batch['sources'] ) as $source ) {
		if ( ! is_not_a_copy( $source ) ) {
			continue;
		}
		$result     = convert_source( $source, $dry_run, $drop_schedules, $unrestricted );
		$converted += $result['converted'];
		array_push( $kept, ...$result['kept'] );
		if ( Source::POST === $source->kind && microtime( true ) >= $stop_at ) {
			$position = $source->id;
			break;
		}
	}

	if ( null === $position ) {
		array_push( $kept, ...list_leftovers( $unrestricted ) );
	}

	return compact( 'converted', 'kept', 'position' );
}

/**
 * Tells content from copies of it, such as revisions, which keep their seals.
 *
 * @internal
 *
 * @param Source $source Any source.
 */
function is_not_a_copy( Source $source ): bool {
	return Source::WIDGET === $source->kind || Drafts\Subject::is_indexed_type( Storage\read_post( $source->id )->post_type ?? '' );
}

/**
 * Converts one source's drafts in one update.
 *
 * @internal
 *
 * @param Source $source         Any source.
 * @param bool   $dry_run        Whether to write nothing.
 * @param bool   $drop_schedules Whether to convert scheduled drafts too.
 * @param bool   $unrestricted   Whether to skip the capability check.
 * @return array{converted: int, kept: list<Unconverted>}
 */
function convert_source( Source $source, bool $dry_run, bool $drop_schedules, bool $unrestricted ): array {
	$kept = array();
	$edit = static function ( string $content ) use ( $source, $drop_schedules, &$kept ): Outcome {
		$result = hide_drafts( $content, $drop_schedules, array_keys( Records::read( $source )->kept( $content )->active ) );
		$report = static fn ( array $left ): Unconverted => Unconverted::block( $source, $left['block'], $content, $left['reason'] );
		$kept   = array_map( $report, $result['kept'] );

		return $result['outcome'];
	};

	// A source with nothing to convert is no failure, whoever has it open.
	$outcome = Writing\change_source( $source, $edit, true );
	$changes = $outcome instanceof Outcome ? count( $outcome->changes ) : 0;
	if ( ! $unrestricted && ! Drafts\may_edit( $source ) ) {
		$kept = $outcome instanceof Outcome && 0 === $changes && array() === $kept ? array() : array( Unconverted::forbidden( $source ) );

		return array( 'converted' => 0 ) + compact( 'kept' );
	}
	if ( $changes > 0 ) {
		$outcome = Writing\change_unless_open( $source, $edit, $dry_run );
	}

	return array(
		'converted' => is_wp_error( $outcome ) ? 0 : count( $outcome->changes ),
		'kept'      => is_wp_error( $outcome ) ? array( Unconverted::failed( $source, $outcome ), ...$kept ) : $kept,
	);
}
