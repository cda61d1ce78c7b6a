<?php
/**
 * A release, as it is stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * One row of the options table, read past the object cache. docs/storage.md describes the stored format.
 *
 * @internal
 *
 * @phpstan-type Stored_Run array{number: int, start: float, end: float|null}
 * @phpstan-type Job array{action: string, number: int, user: int, total?: int}
 * @phpstan-import-type Stored_Problem from Problem
 */
final class Release {
	public const PREFIX = 'draft_blocks_release_';

	public const OPEN      = 'open';
	public const SCHEDULED = 'scheduled';
	public const LIVE      = 'live';
	public const REVERTED  = 'reverted';
	public const HELD      = 'held';
	public const STATUSES  = array( self::OPEN, self::SCHEDULED, self::LIVE, self::REVERTED, self::HELD );

	// The status while its id is being removed from its members. Such a release is not listed.
	public const DELETED = 'deleted';

	private const VERSION        = 2;
	private const HISTORY_LENGTH = 50;
	private const KEPT_RUNS      = 10;

	/**
	 * Describes a release. The names of the arguments are those of the stored format.
	 *
	 * @param int                                              $revision     Counts its writes.
	 * @param string                                           $id           Twenty random hex digits, so that no imported id matches.
	 * @param string                                           $name         Plain text.
	 * @param int                                              $owner        The user who made it, or last dated, approved or published it; 0 for WP-CLI.
	 * @param string                                           $status       One of this class's statuses.
	 * @param int|null                                         $publish_at   Its start.
	 * @param int|null                                         $revert_at    Its end.
	 * @param list<int>                                        $posts        Its whole posts.
	 * @param float                                            $dated_at     When its dates were last set. One that had passed counts from then.
	 * @param int                                              $validated_at When all its members were last validated.
	 * @param array<string, list<Stored_Problem>>              $problems     What validation has found, by the source's key.
	 * @param array<int, string>                               $slugs        The whole posts that are approved, each with the slug that it will get.
	 * @param list<Stored_Run>                                 $runs         When it has been live, oldest first. The end of the last one is `$revert_at` until that comes.
	 * @param array<int, array{from: string, to: string|null}> $statuses     What its last start or end did to each whole post. `to` is null once a person has changed the status.
	 * @param Job|null                                         $job          What the worker still has to do for its last change of status. `total` counts the tasks once they are queued.
	 * @param int                                              $published    How many members its last start published.
	 * @param list<array{string, int, int}>                    $history      What was done, by whom and when, newest first.
	 * @param array<Stored_Problem>                            $reports      Why it was held, or what its last revert could not put back.
	 */
	public function __construct(
		public int $revision,
		public readonly string $id,
		public string $name,
		public int $owner,
		public string $status = self::OPEN,
		public ?int $publish_at = null,
		public ?int $revert_at = null,
		public array $posts = array(),
		public float $dated_at = 0,
		public int $validated_at = 0,
		public array $problems = array(),
		public array $slugs = array(),
		public array $runs = array(),
		public array $statuses = array(),
		public ?array $job = null,
		public int $published = 0,
		public array $history = array(),
		public array $reports = array()
	) {}

	/**
	 * Reads a release.
	 *
	 * @param string $id           Its id, or any other text.
	 * @param bool   $even_deleted Whether one that is being deleted counts.
	 */
	public static function find( string $id, bool $even_deleted = false ): ?self {
		$json    = 1 === preg_match( '/^[0-9a-f]{20}$/D', $id ) ? Storage\read_option_row( self::PREFIX . $id ) : null;
		$release = null === $json ? null : self::decode( $json );

		return $even_deleted || self::DELETED !== $release?->status ? $release : null;
	}

	/**
	 * Reads a release's plan. One that is being deleted still has a say in its members.
	 *
	 * @param string $id Its id.
	 */
	public static function find_plan( string $id ): ?Plan {
		return self::find( $id, true )?->plan();
	}

	/**
	 * Reads releases, newest first.
	 *
	 * @param list<string> $texts  If any are given, only those whose rows hold one of them.
	 * @param int          $limit  The most to read.
	 * @param int          $offset How many to skip.
	 * @return list<self>
	 */
	public static function all( array $texts = array(), int $limit = PHP_INT_MAX, int $offset = 0 ): array {
		$where = self::is_listed() . ( array() === $texts ? '' : ' AND ' . Storage\contains_any( 'option_value', $texts ) );
		$rows  = Storage\select_options( "$where ORDER BY option_id DESC LIMIT $limit OFFSET $offset" );

		return array_values( array_map( self::decode( ... ), $rows ) );
	}

	/**
	 * Reads the releases that have some statuses, newest first.
	 *
	 * @param string ...$statuses The statuses.
	 * @return list<self>
	 */
	public static function with_status( string ...$statuses ): array {
		return self::all( array_values( preg_filter( '/^.+$/', '"status":"$0"', $statuses ) ) );
	}

	/**
	 * Counts the releases.
	 */
	public static function count(): int {
		return (int) Storage\select_column( 'SELECT COUNT(*) FROM %i WHERE ' . self::is_listed(), Storage\database()->options )[0];
	}

	/**
	 * Stores it, unless another process has done so since it was read.
	 */
	public function store(): bool {
		$is_same = $this->is_unchanged();

		++$this->revision;
		$json = (string) wp_json_encode( array( 'v' => self::VERSION ) + get_object_vars( $this ) );

		return 1 === $this->revision
			? Storage\add_option_row( self::PREFIX . $this->id, $json )
			: 1 === Storage\execute( "UPDATE %i SET option_value = %s WHERE $is_same", Storage\database()->options, $json );
	}

	/**
	 * Writes the condition that a row of the options table is this release, as it was read or last stored.
	 */
	public function is_unchanged(): string {
		$start = Storage\database()->esc_like( '{"v":' . self::VERSION . ",\"revision\":$this->revision," );

		return 'option_name = ' . Storage\quote( self::PREFIX . $this->id ) . ' AND option_value LIKE ' . Storage\quote( "$start%" );
	}

	/**
	 * Gives its runs for the timeline. One that is scheduled and ready is among them, so a start needs no write.
	 */
	public function plan(): Plan {
		$will_run = self::SCHEDULED === $this->status && $this->is_ready();
		$runs     = $will_run ? array( ...$this->runs, $this->next_run( $this->start_time() ) ) : $this->runs;
		$end      = self::DELETED === $this->status ? null : $this->end_time();

		$planned = array();
		foreach ( $runs as $run ) {
			$until = $run['end'] ?? ( null === $end ? null : max( $end, $run['start'] ) );

			$planned[ $run['number'] ] = new Run( $this->id, $run['number'], $run['start'], $until );
		}

		return new Plan( $planned, self::DELETED === $this->status );
	}

	/**
	 * Tells whether nothing stands in the way of its start.
	 */
	public function is_ready(): bool {
		return array() === array_filter( $this->list_problems(), static fn ( Problem $problem ): bool => $problem->is_blocking );
	}

	/**
	 * Tells whether it has been given a start that has not run, so that only what is approved goes live.
	 */
	public function is_dated(): bool {
		return self::SCHEDULED === $this->status || self::HELD === $this->status;
	}

	/**
	 * Tells when it starts; infinity if it has no start.
	 */
	public function start_time(): float {
		return null === $this->publish_at ? INF : max( $this->publish_at, $this->dated_at );
	}

	/**
	 * Tells when it ends.
	 */
	public function end_time(): ?float {
		return null === $this->revert_at ? null : max( $this->revert_at, $this->dated_at );
	}

	/**
	 * Tells when its status is next due to change; infinity for never.
	 */
	public function due_at(): float {
		return match ( $this->status ) {
			self::SCHEDULED => $this->start_time(),
			self::LIVE      => $this->end_time() ?? INF,
			default         => INF,
		};
	}

	/**
	 * Begins a run.
	 *
	 * @param float $time Its start.
	 */
	public function begin_run( float $time ): void {
		$this->runs = array_slice( array( ...$this->runs, $this->next_run( $time ) ), -self::KEPT_RUNS );
	}

	/**
	 * Ends the run that has no end yet, if there is one.
	 *
	 * @param float $time Its end.
	 */
	public function end_run( float $time ): void {
		foreach ( $this->runs as &$run ) {
			$run['end'] ??= max( $time, $run['start'] );
		}
	}

	/**
	 * Gives the worker something to do, in place of whatever it had.
	 *
	 * @param string $action `PUBLISH`, `REVERT`, `DELETE` or `HOLD`.
	 * @param int    $user   In whose name.
	 */
	public function set_job( string $action, int $user ): void {
		$this->job = compact( 'action', 'user' ) + array( 'number' => $this->revision );
	}

	/**
	 * Lists what validation has found.
	 *
	 * @return list<Problem>
	 */
	public function list_problems(): array {
		return Problem::from_stored( array_merge( ...array_values( $this->problems ) ) );
	}

	/**
	 * Adds to its history.
	 *
	 * @param string $action  What was done.
	 * @param int    $user_id By whom; 0 when a date came, or for WP-CLI.
	 */
	public function add_to_history( string $action, int $user_id ): void {
		$this->history = array_slice( array( array( $action, $user_id, (int) now() ), ...$this->history ), 0, self::HISTORY_LENGTH );
	}

	/**
	 * Describes the run after its last one.
	 *
	 * @param float $start Its start.
	 * @return Stored_Run
	 */
	private function next_run( float $start ): array {
		return array(
			'number' => 1 + max( array( 0, ...array_column( $this->runs, 'number' ) ) ),
			'start'  => $start,
			'end'    => null,
		);
	}

	/**
	 * Writes the condition that a row of the options table is a release that is not being deleted.
	 */
	private static function is_listed(): string {
		$is_deleted = Storage\contains_any( 'option_value', array( '"status":"' . self::DELETED . '"' ) );

		return Storage\name_starts_with( self::PREFIX ) . " AND NOT $is_deleted";
	}

	/**
	 * Reads what `store()` wrote.
	 *
	 * @param string $json The row's value.
	 * @throws Storage\Database_Error If the upgrade has not been able to write it yet. It must not be taken for deleted.
	 */
	private static function decode( string $json ): self {
		$fields = Storage\decode_record( $json );
		if ( self::VERSION !== ( $fields['v'] ?? null ) ) {
			throw new Storage\Database_Error();
		}

		return new self( ...array_diff_key( $fields, array( 'v' => true ) ) );
	}
}
