<?php
/**
 * One line of the agenda.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage\Source;

/**
 * A source that has a schedule.
 *
 * @internal
 */
final class Appointment {
	/**
	 * Describes an appointment.
	 *
	 * @param Source $source The source.
	 * @param int    $due_at Its earliest date.
	 * @param int    $run_at When it is next tried: later than `$due_at` after a failure.
	 */
	public function __construct( public readonly Source $source, public readonly int $due_at, public readonly int $run_at ) {}

	/**
	 * Reads a source's due record.
	 *
	 * @param Source|null  $source The source.
	 * @param array<mixed> $record Its record.
	 */
	public static function from_record( ?Source $source, array $record ): ?self {
		return null !== $source && is_int( $record['due'] ?? null ) && is_int( $record['run'] ?? null ) ? new self( $source, $record['due'], $record['run'] ) : null;
	}
}
