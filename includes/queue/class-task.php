<?php
/**
 * One piece of work for the worker.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

defined( 'ABSPATH' ) || exit;

/**
 * Something to do at a time. Every task is safe to repeat, and to run when there turns out to be nothing to do.
 *
 * @internal
 */
final class Task {
	// The kinds: bringing a source, its values or a release up to date, running the hooks of a whole post's new status, a
	// step of the scan, and purging page caches.
	public const SOURCE  = 'source';
	public const VALUES  = 'values';
	public const RELEASE = 'release';
	public const STATUS  = 'status';
	public const SCAN    = 'scan';
	public const PURGE   = 'purge';

	// The group of the tasks that change nothing that visitors see.
	public const UPKEEP = 'upkeep';

	/**
	 * Describes a task.
	 *
	 * @param string   $kind    One of this class's kinds.
	 * @param string   $subject What it is about, such as `post-12`.
	 * @param int      $time    When it is run next. Tasks run in this order.
	 * @param string   $group   Lets tasks be counted and run together. A release's tasks have its id.
	 * @param int      $user    In whose name it is run, if they may still edit its source.
	 * @param int|null $due     Since when it has been waiting, if that is not its time.
	 * @param int      $tries   How often it has been begun.
	 * @param string   $error   Why it last failed.
	 */
	public function __construct(
		public readonly string $kind,
		public readonly string $subject,
		public int $time,
		public readonly string $group = 'site',
		public readonly int $user = 0,
		public ?int $due = null,
		public int $tries = 0,
		public string $error = ''
	) {}

	/**
	 * Reads a row.
	 *
	 * @param string $name  Its name.
	 * @param string $value Its value.
	 */
	public static function from_row( string $name, string $value ): self {
		list( $group, $kind, $subject ) = array_slice( explode( '_', $name ), -3 );

		return new self( $kind, $subject, (int) substr( $value, 0, 12 ), $group, ...Storage\decode_record( substr( $value, 12 ) ) );
	}

	/**
	 * Names its row. One that waits has its time in its name, so the index on names finds the first. One that has been begun does not.
	 */
	public function name(): string {
		$prefix = 0 === $this->tries ? sprintf( '%s%012d_', WAITING_PREFIX, max( 0, $this->time ) ) : BEGUN_PREFIX;

		return "$prefix{$this->group}_{$this->kind}_$this->subject";
	}

	/**
	 * Writes its row's value. The time comes first and has a fixed width, so that SQL can sort by it.
	 */
	public function value(): string {
		return sprintf( '%012d', max( 0, $this->time ) ) . wp_json_encode( array( $this->user, $this->due, $this->tries, $this->error ) );
	}

	/**
	 * Gives the post or widget that it is about, if any.
	 */
	public function source(): ?Source {
		return Source::from_key( $this->subject );
	}
}
