<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;
use DraftBlocks\Values\Post_Text;
use DraftBlocks\Values\Slot;

/** @group once */
final class SlotTest extends TestCase {

	private const HOURS = 9;

	/** Plays overlapping releases and people's edits through, with the worker running after some hours. */
	private static function play( array $plans, array $edits, array $works ): array {
		$stage  = static fn ( string $id ): array => array( 'value' => "in $id" ) + array( 'approved' => Slot::hash( "in $id" ) );
		$ids    = array_keys( $plans );
		$slot   = new Slot( new Post_Text( 1, array( 'title' ) ), array_combine( $ids, array_map( $stage, $ids ) ) );
		$stored = 'usual';
		$seen   = array();
		foreach ( range( 1, self::HOURS ) as $hour ) {
			$at = static fn ( Slot $from, string $value ): Slot
				=> $from->at( $value, $hour, static fn ( string $id ): Plan => $plans[ $id ], $hour );
			if ( in_array( $hour, $works, true ) ) {
				$slot   = $at( $slot, $stored );
				$stored = $slot->value;
				$slot->mark_written( $hour );
			}
			if ( in_array( $hour, $edits, true ) ) {
				$slot   = $at( $at( $slot, $stored ), "edit $hour" );
				$stored = "edit $hour";
			}
			$seen[ $hour ] = $at( $slot, $stored )->value;
		}

		return array( $seen, array_column( $at( $slot, $stored )->left_over, 1 ) );
	}

	public function test_a_value_is_the_same_on_time_late_and_never_and_no_original_is_lost(): void {
		$hours = range( 1, self::HOURS );
		foreach ( range( 1, 500 ) as $seed ) {
			mt_srand( $seed );
			$some  = static fn ( int $odds ): array => array_filter( $hours, static fn (): bool => 1 === mt_rand( 1, $odds ) );
			$plans = array();
			foreach ( array( 'a', 'b', 'c' ) as $id ) {
				$start        = mt_rand( 1, self::HOURS - 1 );
				$plans[ $id ] = new Plan( array( 1 => new Run( $id, 1, $start, mt_rand( $start + 1, self::HOURS ) ) ) );
			}
			$edits = 0 === $seed % 2 ? array() : $some( 5 );

			[ $on_time, $kept ] = self::play( $plans, $edits, $hours );
			$this->assertSame( $on_time, self::play( $plans, $edits, array() )[0], "Never, seed $seed" );
			$this->assertSame( $on_time, self::play( $plans, $edits, $some( 3 ) )[0], "Late, seed $seed" );
			$live_at = static fn ( int $hour ): array => array_filter( $plans, static fn ( Plan $plan ): bool => $plan->is_live( $hour ) );
			if ( ! in_array( array(), array_map( $live_at, $edits ), true ) ) {
				$this->assertContains( 'usual', array( end( $on_time ), ...$kept ), "Seed $seed" );
			}
			$this->assertStringStartsNotWith( 'in ', end( $on_time ), "Seed $seed" );

			foreach ( array() === $edits ? $hours : array() as $hour ) {
				$live   = $live_at( $hour );
				$starts = array_map( static fn ( Plan $plan ): array => array( $plan->runs[1]->start, $plan->runs[1]->release ), $live );
				$this->assertSame( array() === $live ? 'usual' : 'in ' . max( $starts )[1], $on_time[ $hour ], "Seed $seed at $hour" );
			}
		}
	}
}
