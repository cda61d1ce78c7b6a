<?php
/**
 * Makes one of core's updates conditional.
 *
 * Patches core: exchanges core's `UPDATE` in the `query` filter.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use Closure;
use WP_Error;

defined( 'ABSPATH' ) || exit;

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
	 * Whether the row was still as it had been read; null before the write.
	 *
	 * @var bool|null
	 */
	private ?bool $is_written = null;

	/**
	 * Prepares a write.
	 *
	 * @param string          $table  The table that core will update.
	 * @param string          $column A column that core's statement sets.
	 * @param Closure(): bool $write  Makes the conditional update, and tells whether core should carry on.
	 */
	public function __construct( private readonly string $table, private readonly string $column, private readonly Closure $write ) {}

	/**
	 * Runs core's function.
	 *
	 * @param callable(): mixed $update Calls it.
	 * @return WP_Error|null Why nothing was written.
	 * @throws Conflict When a save has come in.
	 */
	public function during( callable $update ): ?WP_Error {
		$depth     = hook_depth() + 1;
		$intercept = fn ( mixed $query ): mixed => hook_depth() === $depth && is_string( $query ) ? $this->intercept( $query ) : $query;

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

		return match ( $this->is_written ) {
			true    => null,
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
	 * Writes, then hands core a statement that does nothing. Core cannot be handed one that fails: some drivers ignore that.
	 *
	 * @param string $query The statement that is about to run.
	 * @throws Conflict When a save has come in.
	 */
	private function intercept( string $query ): string {
		$is_update = str_contains( $query, "UPDATE `{$this->table}` SET " ) && str_contains( $query, "`{$this->column}` = " );
		if ( null !== $this->is_written || ! $is_update ) {
			return $query;
		}
		$this->is_written = ( $this->write )();

		return $this->is_written ? 'SELECT 1' : throw new Conflict();
	}
}
