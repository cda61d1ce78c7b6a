<?php
/**
 * Works out content that needs no release, for a file that goes to another site.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a source with all that live releases keep put into its content.
 *
 * What a release with an end has changed becomes temporary changes, which end by themselves. What any other has replaced
 * becomes staged changes with no date.
 *
 * @internal
 *
 * @param State                         $stored  The source.
 * @param callable(string): (Plan|null) $plan_of As for `source_at()`.
 * @param float                         $time    The present time.
 */
function without_releases( State $stored, callable $plan_of, float $time ): State {
	$state   = source_at( $stored, $plan_of, $time );
	$ending  = array();
	$lasting = array();
	foreach ( array_reverse( Swap::stack( $state->kept->active_swaps() ) ) as $id => $swap ) {
		$run = $plan_of( $swap->release )->runs[ $swap->run ] ?? null;
		// An end changes nothing beneath a change that stays.
		if ( null === $run?->end || isset( $lasting[ $id ] ) ) {
			$lasting += array_flip( array( $id, ...$swap->covered_ids() ) );
		} else {
			$ending[ $swap->release ] = $run;
		}
	}

	$rewrite  = new Rewrite( $state, $time, $time );
	$document = $rewrite->document;
	$marks    = array();
	foreach ( $document->nodes as $node ) {
		$marks[ spl_object_id( $node ) ] = (string) $node->fields->release;
	}
	$rewrite->take_back( static fn ( Swap $swap ): string => isset( $lasting[ $swap->id ] ) ? Rewrite::FINAL : Rewrite::OVER );

	foreach ( $ending as $run ) {
		restage_additions( $document, $run->release );
		foreach ( array( ...each_member( $document, $run->release ) ) as $member ) {
			// One that was still staged has not gone live. One that was under another change has, if it is approved.
			$mark     = $marks[ spl_object_id( $member ) ] ?? null;
			$approval = $state->approvals[ $run->release ] ?? null;
			if ( null === $mark ? $approval?->covers( member_hashes( $member ) ) : $mark !== $run->release ) {
				date_by_run( $document, $member, $run );
			}
		}
	}
	$rewrite->finish();
	run_schedules( $state, $time );

	return $state;
}

/**
 * Takes a member out of its release, and gives it the dates of that release's run.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $member   A draft or a staged removal.
 * @param Run      $run      A run that has an end.
 */
function date_by_run( Document $document, Node $member, Run $run ): void {
	$names = match ( change_of( $document, $member ) ) {
		ADD     => array( 'publishAt', 'unpublishAt' ),
		REMOVE  => array( 'unpublishAt', 'revertAt' ),
		default => array( 'publishAt', 'revertAt' ),
	};
	$dates = array( Content\write_date( (int) $run->start ), Content\write_date( (int) $run->end ) );

	$member->write( array_combine( $names, $dates ) + cleared( Content\Fields::TIMING ) );
}
