<?php
/**
 * One piece of work that a committed release still needs.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

/**
 * A row of the options table that exists until the work is done. Its name ends in its kind and its source.
 *
 * Each run of a release has a list of its own, which counts for nothing until the release names it. So the tasks can be
 * written before the commit, and a process that loses the race to commit leaves nothing that runs.
 *
 * @internal
 */
final class Task {
	public const PREFIX = 'draft_blocks_task_';

	// The list for sources that a save has put out of line with a release.
	public const REPAIRS = self::PREFIX . 'repair_';

	// Changing a whole post's status, changing a source's blocks, and running the hooks of the changed status.
	public const STATUS = 'status';
	public const BLOCKS = 'blocks';
	public const HOOKS  = 'hooks';

	private const ROWS_PER_INSERT = 500;

	/**
	 * Describes a task.
	 *
	 * @param string $name   The row's name.
	 * @param string $kind   One of this class's constants.
	 * @param Source $source What it is done to.
	 * @param int    $after  When it may next be tried.
	 * @param int    $tries  How often it has been begun.
	 * @param string $detail For `HOOKS`, the post's earlier status; for a repair, the ID of the user who saved.
	 * @param string $error  Why it last failed.
	 */
	private function __construct(
		public readonly string $name,
		public readonly string $kind,
		public readonly Source $source,
		public int $after,
		public int $tries,
		public readonly string $detail,
		public string $error
	) {}

	/**
	 * Names the list of a release's run.
	 *
	 * @param Release $release A release that has a run.
	 */
	public static function list_of( Release $release ): string {
		return sprintf( '%s%s_%09d_', self::PREFIX, $release->id, $release->run['number'] ?? 0 );
	}

	/**
	 * Adds tasks, which are done in this order.
	 *
	 * @param string                $task_list From `list_of()`, or `REPAIRS`.
	 * @param array<string, string> $details   Each task's detail, by its kind and source, such as `blocks_post-12`.
	 */
	public static function add( string $task_list, array $details ): void {
		foreach ( array_chunk( $details, self::ROWS_PER_INSERT, true ) as $chunk ) {
			$values = array();
			foreach ( $chunk as $name => $detail ) {
				array_push( $values, $task_list . $name, self::encode( 0, 0, $detail, '' ) );
			}
			$rows = implode( ',', array_fill( 0, count( $chunk ), "(%s,%s,'off')" ) );
			Storage\execute( "INSERT IGNORE INTO %i (`option_name`, `option_value`, `autoload`) VALUES $rows", Storage\database()->options, ...$values );
		}
	}

	/**
	 * Reads the first tasks of a list.
	 *
	 * @param string $task_list From `list_of()`, or `REPAIRS`. A kind may follow.
	 * @param int    $limit     The most to read.
	 * @param string $condition Further SQL, such as that of `is_ready()`.
	 * @return list<self>
	 */
	public static function first( string $task_list, int $limit = PHP_INT_MAX, string $condition = '1 = 1' ): array {
		return self::select( self::in_list( $task_list ) . " AND $condition", $limit );
	}

	/**
	 * Reads the tasks that have some names, oldest first.
	 *
	 * @param list<string> $names The rows' names.
	 * @return list<self>
	 */
	public static function named( array $names ): array {
		return self::select( Storage\one_of( 'option_name', $names ), PHP_INT_MAX );
	}

	/**
	 * Writes the condition that a task is not waiting after a failure.
	 */
	public static function is_ready(): string {
		return 'option_value < ' . Storage\quote( sprintf( '%010d', time() + 1 ) );
	}

	/**
	 * Writes the condition that a task has failed.
	 */
	public static function has_failed(): string {
		return 'option_value NOT LIKE ' . Storage\quote( '%,""]' );
	}

	/**
	 * Counts a list's tasks.
	 *
	 * @param string $task_list From `list_of()`, or `REPAIRS`.
	 */
	public static function count( string $task_list ): int {
		return (int) Storage\select_column( 'SELECT COUNT(*) FROM %i WHERE ' . self::in_list( $task_list ), Storage\database()->options )[0];
	}

	/**
	 * Tells when a list's next task may be tried.
	 *
	 * @param string $task_list From `list_of()`, or `REPAIRS`.
	 * @return int|null Null when it is empty.
	 */
	public static function first_time( string $task_list ): ?int {
		$first = Storage\select_column( 'SELECT MIN( option_value ) FROM %i WHERE ' . self::in_list( $task_list ), Storage\database()->options )[0];

		return '' === $first ? null : (int) substr( $first, 0, 10 );
	}

	/**
	 * Removes a release's tasks, but not those of a later run, which another process may be about to commit.
	 *
	 * @param Release $release A release that has a run.
	 */
	public static function clear( Release $release ): void {
		$later = sprintf( '%s%s_%09d', self::PREFIX, $release->id, 1 + ( $release->run['number'] ?? 0 ) );
		Storage\execute( 'DELETE FROM %i WHERE ' . self::in_list( self::PREFIX . "{$release->id}_" ) . ' AND option_name < %s', Storage\database()->options, $later );
	}

	/**
	 * Gives the id of its release; empty for a repair.
	 */
	public function release_id(): string {
		return str_starts_with( $this->name, self::REPAIRS ) ? '' : substr( $this->name, strlen( self::PREFIX ), 20 );
	}

	/**
	 * Stores its tries, unless it is done.
	 */
	public function save(): void {
		Storage\execute( 'UPDATE %i SET option_value = %s WHERE option_name = %s', Storage\database()->options, self::encode( $this->after, $this->tries, $this->detail, $this->error ), $this->name );
	}

	/**
	 * Writes a row's value. The time comes first and has a fixed width, so that SQL can compare it.
	 *
	 * @param int    $after  When it may next be tried.
	 * @param int    $tries  How often it has been begun.
	 * @param string $detail What else it needs.
	 * @param string $error  Why it last failed.
	 */
	private static function encode( int $after, int $tries, string $detail, string $error ): string {
		return sprintf( '%010d', $after ) . wp_json_encode( array( $tries, $detail, $error ) );
	}

	/**
	 * Writes the condition that a row is in a list.
	 *
	 * @param string $task_list The start of its name.
	 */
	private static function in_list( string $task_list ): string {
		return 'option_name LIKE ' . Storage\quote( Storage\database()->esc_like( $task_list ) . '%' );
	}

	/**
	 * Reads tasks, oldest first.
	 *
	 * @param string $where The condition.
	 * @param int    $limit The most to read.
	 * @return list<self>
	 */
	private static function select( string $where, int $limit ): array {
		$tasks = array();
		foreach ( Storage\select_rows( "SELECT option_name, option_value FROM %i WHERE $where ORDER BY option_id LIMIT %d", Storage\database()->options, $limit ) as $row ) {
			list( $name, $value )           = array_map( 'strval', array_values( $row ) );
			list( $kind, $key )             = array_slice( explode( '_', $name ), -2 );
			list( $tries, $detail, $error ) = Storage\decode_record( substr( $value, 10 ) ) + array( 0, '', '' );

			$tasks[] = new self( $name, $kind, source_of( $key ), (int) substr( $value, 0, 10 ), (int) $tries, (string) $detail, (string) $error );
		}

		return $tasks;
	}
}
