<?php
/**
 * The timeline of one value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;

defined( 'ABSPATH' ) || exit;

/**
 * What releases have staged for a field and done to it. It is pure: `at()` is the one function that gives the value at a time,
 * for visitors, previews and the worker alike.
 *
 * @internal
 *
 * @phpstan-type Staged array{value: mixed, approved: string|null}
 * @phpstan-type Value_Swap array{release: string, run: int, value: mixed, replaced: mixed}
 */
final class Slot {

	// So many earlier values are remembered against stale saves.
	private const REMEMBERED = 10;

	/**
	 * The originals that `at()` could not put back, each with its release and whether that is an end to report.
	 *
	 * @var list<array{string, mixed, bool}>
	 */
	public array $left_over = array();

	/**
	 * Describes a slot.
	 *
	 * @param Field                          $field  Its field.
	 * @param array<string, Staged>          $staged By release. `approved` is the hash of the value that may go live.
	 * @param list<Value_Swap>               $swaps  The live releases that have changed it, in the order of their starts.
	 * @param list<array{mixed, float|null}> $past   Values that the timeline has replaced, and when. Null until that is written.
	 * @param mixed                          $value  Its value when it was last worked out.
	 */
	public function __construct(
		public readonly Field $field,
		public array $staged = array(),
		public array $swaps = array(),
		public array $past = array(),
		public mixed $value = null
	) {}

	/**
	 * Hashes a value for its approval.
	 *
	 * @param mixed $value The value.
	 */
	public static function hash( mixed $value ): string {
		return md5( (string) wp_json_encode( $value ) );
	}

	/**
	 * Works it out for some time.
	 *
	 * @param mixed                   $stored         What the field holds.
	 * @param float                   $read_at        When that was read, by this request or by whoever saved it. It knows no later change.
	 * @param callable(string): ?Plan $plan_of        Gives a release's plan.
	 * @param float                   $time           The time.
	 * @param bool                    $needs_approval False in a preview that shows a release as it stands.
	 */
	public function at( mixed $stored, float $read_at, callable $plan_of, float $time, bool $needs_approval = true ): self {
		$next        = clone $this;
		$next->value = $this->has_replaced( $stored, $read_at ) ? $this->value : $stored;
		$next->end_swaps( $plan_of, $time );
		$next->start_swaps( $plan_of, $time, $needs_approval );
		if ( ! $this->field->is_same( $next->value, $stored ) ) {
			$next->remember( $stored );
		}

		return $next;
	}

	/**
	 * Tells whether it has a change that may not have been written, or whose hooks may not have run.
	 */
	public function is_unwritten(): bool {
		return in_array( null, array_column( $this->past, 1 ), true );
	}

	/**
	 * Notes that its changes have been written.
	 *
	 * @param float $time When.
	 */
	public function mark_written( float $time ): void {
		$this->past = array_map( static fn ( array $past ): array => array( $past[0], $past[1] ?? $time ), $this->past );
	}

	/**
	 * Keeps a value as staged under an id that names no release, and so publishes nothing.
	 *
	 * @param mixed $value The value.
	 */
	public function keep( mixed $value ): void {
		if ( $this->field->is_work( $value ) ) {
			$this->staged[ 'none-' . substr( self::hash( $value ), 0, 8 ) ] = compact( 'value' ) + array( 'approved' => null );
		}
	}

	/**
	 * Finds what a live release has done to it.
	 *
	 * @param string $release The release's id.
	 * @return Value_Swap|null
	 */
	public function swap_of( string $release ): ?array {
		return array_column( $this->swaps, null, 'release' )[ $release ] ?? null;
	}

	/**
	 * Takes back what is not live at a time. The latest goes first, as it covers the others.
	 *
	 * @param callable(string): ?Plan $plan_of Gives a release's plan.
	 * @param float                   $time    The time.
	 */
	private function end_swaps( callable $plan_of, float $time ): void {
		$remaining = array();
		foreach ( array_reverse( $this->swaps ) as $swap ) {
			$plan = $plan_of( $swap['release'] );
			if ( null === $plan || $plan->is_deleted ) {
				// A release that is deleted while it is live stays live.
				unset( $this->staged[ $swap['release'] ] );
				$this->left_over[] = array( $swap['release'], $swap['replaced'], false );
			} elseif ( $plan->is_live( $time ) && $plan->latest_run( $time )?->number === $swap['run'] ) {
				array_unshift( $remaining, $swap );
			} elseif ( array() === $remaining ) {
				$this->value = $this->undo( $swap, $this->value );
			} else {
				$remaining[0]['replaced'] = $this->undo( $swap, $remaining[0]['replaced'] );
			}
		}

		$this->swaps = $remaining;
	}

	/**
	 * Gives what comes after a swap's end: what it replaced, unless somebody has changed the value meanwhile.
	 *
	 * @param Value_Swap $swap  The swap.
	 * @param mixed      $found What is now in its place.
	 */
	private function undo( array $swap, mixed $found ): mixed {
		$this->remember( $swap['value'] );
		if ( $this->field->is_same( $found, $swap['value'] ) || $this->field->is_same( $found, $swap['replaced'] ) ) {
			return $swap['replaced'];
		}

		$this->left_over[] = array( $swap['release'], $swap['replaced'], true );

		return $found;
	}

	/**
	 * Puts in the values of the releases that are live at a time, in the order of their starts.
	 *
	 * @param callable(string): ?Plan $plan_of        Gives a release's plan.
	 * @param float                   $time           The time.
	 * @param bool                    $needs_approval Whether only approved values count.
	 */
	private function start_swaps( callable $plan_of, float $time, bool $needs_approval ): void {
		$runs = array();
		foreach ( $this->staged as $release => $staged ) {
			$plan        = null === $this->swap_of( (string) $release ) ? $plan_of( (string) $release ) : null;
			$is_approved = ! $needs_approval || self::hash( $staged['value'] ) === $staged['approved'];
			if ( null !== $plan && ! $plan->is_deleted && $is_approved && $plan->is_live( $time ) ) {
				$runs[] = $plan->latest_run( $time );
			}
		}

		$runs  = array_filter( $runs );
		$order = static fn ( Run $run ): array => array( $run->start, $run->release );
		usort( $runs, static fn ( Run $one, Run $other ): int => $order( $one ) <=> $order( $other ) );
		foreach ( $runs as $run ) {
			$this->remember( $this->value );
			$this->swaps[] = array(
				'release'  => $run->release,
				'run'      => $run->number,
				'value'    => $this->staged[ $run->release ]['value'],
				'replaced' => $this->value,
			);
			$this->value   = $this->staged[ $run->release ]['value'];
		}
	}

	/**
	 * Remembers a value that is being replaced, which a stale save can bring back.
	 *
	 * @param mixed $value The value.
	 */
	private function remember( mixed $value ): void {
		$others     = array_filter( $this->past, static fn ( array $past ): bool => $past[0] !== $value );
		$this->past = array_slice( array( ...$others, array( $value, null ) ), -self::REMEMBERED );
	}

	/**
	 * Tells whether the timeline has replaced a value since some time, or is about to.
	 *
	 * @param mixed $value The value.
	 * @param float $time  The time.
	 */
	public function has_replaced( mixed $value, float $time ): bool {
		$is_later = fn ( array $past ): bool => ( $past[1] ?? INF ) > $time && $this->field->is_same( $past[0], $value );

		return array() !== array_filter( $this->past, $is_later );
	}

	/**
	 * Lists the values that only the plugin holds: those that are staged, and those that live releases have replaced.
	 *
	 * @param mixed $present The value that the field has, which is left out.
	 * @return list<mixed>
	 */
	public function list_waiting( mixed $present ): array {
		$values = array( ...array_column( $this->staged, 'value' ), ...array_column( $this->swaps, 'replaced' ) );

		return array_values( array_filter( $values, fn ( mixed $value ): bool => ! $this->field->is_same( $value, $present ) ) );
	}
}
