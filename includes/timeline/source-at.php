<?php
/**
 * The one function that says what a source shows at a time. docs/timeline.md gives its rules.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a source as it stands at a time, with its blocks' schedules and its releases merged in order of time.
 *
 * The result is the same whichever of those changes the stored content has been through already. So it does not matter
 * whether the worker was on time, or how old the content was that somebody has saved. It writes nothing.
 *
 * @internal
 *
 * @param State                         $stored  The source as it is stored. It is left alone.
 * @param callable(string): (Plan|null) $plan_of Gives a release's plan by its id; null if there is no such release.
 * @param float                         $time    The moment.
 */
function source_at( State $stored, callable $plan_of, float $time ): State {
	$state = clone $stored;
	$state->journal->redo_unseen( $state );
	$state->starts->cancel_withdrawn( $state, (int) $time );

	$ids   = $state->releases();
	$plans = array_map( $plan_of, array_combine( $ids, $ids ) );

	end_runs( $state, $plans, 0, $time );
	foreach ( list_events( $plans, $time ) as list( $at, $is_start, $run ) ) {
		run_schedules( $state, $at );
		if ( $is_start ) {
			start_run( $state, $run, $plans, $time );
		} else {
			end_runs( $state, $plans, $at, $time );
			end_additions( $state, $run, $plans, $time );
		}
	}
	run_schedules( $state, $time );

	leave_deleted_releases( $state, $plans, $time );
	$state->journal->rescue_unseen( $state );

	return $state;
}

/**
 * Lists the starts and ends up to a time, in order. At one moment, ends come first.
 *
 * @internal
 *
 * @param array<string, Plan|null> $plans By release.
 * @param float                    $time  The moment.
 * @return list<array{float, bool, Run}> The time of each, whether it is a start, and its run.
 */
function list_events( array $plans, float $time ): array {
	$events = array();
	foreach ( array_merge( ...array_column( array_filter( $plans ), 'runs' ) ) as $run ) {
		if ( $run->start <= $time ) {
			$events[] = array( $run->start, true, $run );
		}
		if ( $run->has_ended( $time ) ) {
			$events[] = array( (float) $run->end, false, $run );
		}
	}
	$rank = static fn ( array $event ): array => array( $event[0], $event[1], $event[2]->release );
	usort( $events, static fn ( array $a, array $b ): int => $rank( $a ) <=> $rank( $b ) );

	return $events;
}

/**
 * Carries out the blocks' own schedules up to a time.
 *
 * @internal
 *
 * @param State $state The source.
 * @param float $time  The moment.
 */
function run_schedules( State $state, float $time ): void {
	$time = min( $time, $state->schedules_until );
	if ( ! $state->is_in_use || ( first_due( $state->content ) ?? INF ) > $time ) {
		return;
	}

	// A replaced block stays as a draft if it holds something that nothing else would keep.
	$keeps_live = static fn ( Change $change ): bool => replaces_later_edits( $change, $state->history )
		|| $state->would_lose_text( $change );
	$outcome    = apply_due( $state->content, (int) $time, $keeps_live );

	$state->content = $outcome->content;
	array_push( $state->changes, ...$outcome->changes );
}

/**
 * Publishes a release's approved members.
 *
 * @internal
 *
 * @param State                    $state The source.
 * @param Run                      $run   The run that starts.
 * @param array<string, Plan|null> $plans By release.
 * @param float                    $time  The moment that is being worked out.
 */
function start_run( State $state, Run $run, array $plans, float $time ): void {
	$has_members = $state->is_in_use && str_contains( $state->all_markup(), "\"$run->release\"" );
	if ( ! $has_members || ( $run->has_ended( $time ) && ! leaves_a_trace( $state, $run, $plans ) ) ) {
		return;
	}

	$rewrite = new Rewrite( $state, $run->start, $time );
	$rewrite->publish( $run );
	if ( array() !== $rewrite->document->changes ) {
		$rewrite->finish();
	}
}

/**
 * Tells whether a run that is over has to be played through. Its end undoes its start, unless a schedule falls between.
 *
 * @internal
 *
 * @param State                    $state The source at the run's start.
 * @param Run                      $run   The run.
 * @param array<string, Plan|null> $plans By release.
 */
function leaves_a_trace( State $state, Run $run, array $plans ): bool {
	$markup = $state->content;
	foreach ( $state->kept->active_swaps() as $swap ) {
		$end = $plans[ $swap->release ]->runs[ $swap->run ]->end ?? INF;
		// What another release brings back meanwhile can hold schedules too.
		$markup .= $end <= $run->end ? $swap->kept_markup() : '';
	}

	return ( first_due( $markup ) ?? INF ) <= $run->end;
}

/**
 * Takes back the members of every run that is over, or that has not begun by the moment that is being worked out.
 *
 * @internal
 *
 * @param State                    $state The source.
 * @param array<string, Plan|null> $plans By release.
 * @param float                    $at    How far the timeline has been played.
 * @param float                    $time  The moment that is being worked out.
 */
function end_runs( State $state, array $plans, float $at, float $time ): void {
	$fate_of = static function ( Swap $swap ) use ( $state, $plans, $at, $time ): string {
		$plan = $plans[ $swap->release ] ?? null;
		if ( null === $plan ) {
			return $swap->is_final || isset( $state->kept->active[ $swap->id ] ) ? Rewrite::FINAL : Rewrite::OVER;
		}

		$run = $plan->runs[ $swap->run ] ?? null;
		if ( null === $run || $run->start > $time || $run->has_ended( $at ) ) {
			return Rewrite::OVER;
		}

		return $plan->is_deleted && null === $run->end ? Rewrite::FINAL : Rewrite::LIVE;
	};

	$shown = array_intersect_key( $state->kept->swaps, $state->kept->active + array_flip( swap_ids_in( $state->content ) ) );
	if ( array() !== array_diff( array_map( $fate_of, $shown ), array( Rewrite::LIVE ) ) ) {
		$rewrite = new Rewrite( $state, $at, $time );
		$rewrite->take_back( $fate_of );
		$rewrite->finish();
	}
}

/**
 * Makes members of the live blocks that were added to a release's blocks while it ran, and that end with it.
 *
 * @internal
 *
 * @param State                    $state The source.
 * @param Run                      $run   The run that ends.
 * @param array<string, Plan|null> $plans By release.
 * @param float                    $time  The moment that is being worked out.
 */
function end_additions( State $state, Run $run, array $plans, float $time ): void {
	if ( str_contains( $state->content, ENDS_WITH ) && $plans[ $run->release ]?->latest_run( $time ) === $run ) {
		$document = new Document( $state->content );
		restage_additions( $document, $run->release );
		$state->adopt( $document );
	}
}

/**
 * Takes the marks of deleted releases off their blocks. Where one was deleted while it was live, it stays live.
 *
 * @internal
 *
 * @param State                    $state The source.
 * @param array<string, Plan|null> $plans By release.
 * @param float                    $time  The moment that is being worked out.
 */
function leave_deleted_releases( State $state, array $plans, float $time ): void {
	foreach ( $plans as $id => $plan ) {
		$swaps = array_filter( $state->kept->swaps, static fn ( Swap $swap ): bool => $swap->release === $id );
		// An id that this source has no swap of may be another site's, and is left as it is.
		$is_deleted = $plan->is_deleted ?? array() !== $swaps;
		if ( ! $is_deleted || ! str_contains( $state->content, "\"$id\"" ) ) {
			continue;
		}

		$final = array_filter( $swaps, static fn ( Swap $swap ): bool => $swap->is_final );
		if ( null === $plan && array() !== $final ) {
			$rewrite = new Rewrite( $state, $time, $time );
			$rewrite->publish_for_good( $final );
			$rewrite->finish();
		}

		$document = new Document( $state->content );
		if ( ! ( $plan?->is_live( $time ) ?? array() !== $final ) ) {
			restage_additions( $document, $id );
		}
		free_members( $document, $id );
		$state->adopt( $document );
	}
}
