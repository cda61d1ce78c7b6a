<?php
/**
 * Makes one of core's updates conditional.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use Closure;
use WP_Error;

use function DraftBlocks\Storage\database;

/**
 * Runs a compare-and-swap in place of the `UPDATE` that a function of core makes.
 *
 * Core writes every column without a condition and has no hook to stop it, so a check in an earlier hook would leave a
 * gap in which a save is overwritten. A transaction would not help on MyISAM, nor inside someone else's transaction.
 *
 * @internal
 */
final class Conditional_Write {
	/**
	 * The number of rows written; false when the database refused, null before the write.
	 *
	 * @var int|bool|null
	 */
	private int|bool|null $rows = null;

	/**
	 * Prepares a write.
	 *
	 * @param string                   $table     The table that core will update.
	 * @param string                   $column    A column that core's statement sets.
	 * @param Closure(): (string|null) $statement Gives a prepared `UPDATE` of one row, or null to write nothing and carry on.
	 */
	public function __construct( private readonly string $table, private readonly string $column, private readonly Closure $statement ) {}

	/**
	 * Runs core's function.
	 *
	 * @param callable(): mixed $update Calls it.
	 * @return WP_Error|null Why nothing was written.
	 */
	public function during( callable $update ): ?WP_Error {
		// Other plugins' statements come from inside hooks, so they run deeper than core's own.
		$depth     = self::hook_depth() + 1;
		$intercept = fn ( mixed $query ): mixed => self::hook_depth() === $depth && is_string( $query ) ? $this->intercept( $query ) : $query;

		foreach ( LAST_PRIORITIES as $priority ) {
			add_filter( 'query', $intercept, $priority );
		}
		try {
			$result = $update();
		} finally {
			foreach ( LAST_PRIORITIES as $priority ) {
				remove_filter( 'query', $intercept, $priority );
			}
		}

		return match ( $this->rows ) {
			1       => null,
			0       => new WP_Error( CONFLICT, __( 'Someone else saved at the same moment. Try again.', 'draft-blocks' ), array( 'status' => 409 ) ),
			default => new WP_Error(
				'draft_blocks_not_saved',
				__( 'The database or another plugin did not accept the change.', 'draft-blocks' ),
				array(
					'status' => 500,
					'cause'  => is_wp_error( $result ) ? $result->get_error_code() : null,
				)
			),
		};
	}

	/**
	 * Writes, then hands core a statement that succeeds or fails as ours did.
	 *
	 * @param string $query The statement that is about to run.
	 */
	private function intercept( string $query ): string {
		if ( null !== $this->rows || ! str_contains( $query, "UPDATE `{$this->table}` SET " ) || ! str_contains( $query, "`{$this->column}` = " ) ) {
			return $query;
		}
		$statement = ( $this->statement )();
		// phpcs:ignore WordPress.DB -- The caller has prepared it.
		$this->rows = null === $statement ? 1 : database()->query( $statement );

		return 1 === $this->rows ? 'SELECT 1' : '';
	}

	/**
	 * Counts the hooks that are running, one inside the other.
	 */
	private static function hook_depth(): int {
		return is_array( $GLOBALS['wp_current_filter'] ) ? count( $GLOBALS['wp_current_filter'] ) : 0;
	}
}
