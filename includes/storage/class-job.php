<?php
/**
 * Work on all stored content that WP-Cron carries on.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use Closure;

/**
 * Visits every source that may hold drafts or schedules. Any process can go on where another stopped.
 *
 * @internal
 */
final class Job {
	/**
	 * Describes a job.
	 *
	 * @param string                 $name  Names both its WP-Cron event and the option that holds its position.
	 * @param Closure(Source): mixed $visit The work for one source. It must be safe to repeat.
	 */
	public function __construct( private readonly string $name, private readonly Closure $visit ) {}

	/**
	 * Reads how far it has come. A site where no activation hook ran is at the start.
	 */
	public function position(): int {
		$position = get_option( $this->name, 0 );

		return is_numeric( $position ) ? (int) $position : 0;
	}

	/**
	 * Starts it from the first post.
	 */
	public function restart(): void {
		// With no position it is at the start too, so either write is enough.
		if ( 0 !== $this->position() && ! update_option( $this->name, 0, true ) ) {
			delete_option( $this->name );
		}
		add_option( $this->name, 0, '', true );
		$this->book();
	}

	/**
	 * Has WP-Cron carry it on, unless it is finished or booked.
	 *
	 * @param int $delay Seconds from now.
	 */
	public function book( int $delay = 0 ): void {
		if ( BATCHES_DONE !== $this->position() && false === wp_next_scheduled( $this->name ) ) {
			wp_schedule_single_event( time() + $delay, $this->name );
		}
	}

	/**
	 * Carries it on for a while. If the database fails, the batch is tried again at the next event.
	 *
	 * @param float $seconds After this long, no further batch is begun.
	 */
	public function run( float $seconds ): void {
		// Booked first, so that the job goes on if this process is killed.
		$this->book( MINUTE_IN_SECONDS );
		$work = function ( array $sources, int $before, int $after ): void {
			array_map( $this->visit, $sources );
			update_option( $this->name, $after, true );
		};
		if ( BATCHES_DONE === catch_database_error( fn (): int => run_batches( $this->position(), $seconds, $work ) ) ) {
			$this->finish();
		}
	}

	/**
	 * Ends it, wherever it is.
	 */
	public function finish(): void {
		update_option( $this->name, BATCHES_DONE, true );
		wp_clear_scheduled_hook( $this->name );
	}
}
