<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Queue;
use Throwable;

/**
 * Has the real database refuse statements.
 */
trait Faults {
	/**
	 * Runs a flow once for each of its queries, with that query failing, and then once with none failing.
	 *
	 * @param callable(): mixed      $arrange   Makes the data. The database is put back to this before each run.
	 * @param callable(mixed): mixed $act       The flow. It gets what `$arrange` gave, and starts with an empty object cache.
	 * @param callable(mixed, mixed) $check     Gets that too and the flow's result, once the database has recovered.
	 * @param bool                   $is_outage Whether every later query of the flow fails as well.
	 */
	protected function fail_each_query( callable $arrange, callable $act, callable $check, bool $is_outage = false ): void {
		global $wpdb;
		$is_arranged = false;
		$failed      = '';
		for ( $number = 1; null !== $failed; $number++ ) {
			if ( ! $is_arranged ) {
				$data = $arrange();
				// Outside a transaction a savepoint is gone at once. Only MariaDB has `@@in_transaction`.
				if ( ! $this->quietly( 'SAVEPOINT probe' ) || ! $this->quietly( 'RELEASE SAVEPOINT probe' ) ) {
					$wpdb->query( 'START TRANSACTION' );
				}
				$wpdb->query( 'SAVEPOINT arranged' );
			}
			$state       = new GlobalState();
			$this->mails = array();
			wp_cache_flush();
			wp_load_alloptions();

			$count  = 0;
			$failed = null;
			$result = $this->with_failing_queries(
				static function ( string $query ) use ( &$count, &$failed, $number, $is_outage ): bool {
					$failed = ++$count === $number ? $query : $failed;
					return $count === $number || ( $is_outage && $count > $number );
				},
				static fn () => $act( $data )
			);

			$state->restore();
			$wpdb->query( 'DO RELEASE_ALL_LOCKS()' );
			wp_cache_flush();
			try {
				$check( $data, $result );
			} catch ( Throwable $thrown ) {
				$this->fail(
					"With query $number failing: " . substr( (string) $failed, 0, 200 ) . "\n" . $thrown->getMessage()
						. ( method_exists( $thrown, 'getComparisonFailure' ) ? $thrown->getComparisonFailure()?->getDiff() : '' ) . "\n"
						. implode( "\n", preg_grep( '/Test\.php/', explode( "\n", $thrown->getTraceAsString() ) ) )
				);
			}
			$state->restore();

			$is_arranged = $this->quietly( 'ROLLBACK TO SAVEPOINT arranged' );
			if ( ! $is_arranged ) {
				// The flow made a table, which commits.
				Database::reset();
				Database::begin();
				wp_cache_flush();
			}
		}
		$this->assertGreaterThan( 3, $number, 'The flow made hardly any query.' );
	}

	/**
	 * Runs something while the database refuses the statements that `$fails` picks.
	 *
	 * @return mixed Its result, or what core threw: core does not survive every failure. What this plugin throws fails the test.
	 */
	protected function with_failing_queries( callable $fails, callable $run ): mixed {
		global $wpdb;
		$break      = static fn ( string $query ): string => '' !== $query && $fails( $query ) ? "$query ) REFUSED" : $query;
		$is_core    = static fn ( string $file ): bool => str_starts_with( $file, realpath( ABSPATH ) . '/wp-includes' )
			|| str_starts_with( $file, realpath( ABSPATH ) . '/wp-admin' );
		$suppressed = $wpdb->suppress_errors();
		$handler    = set_error_handler(
			static function ( int $level, string $message, string $file, int $line ) use ( &$handler, $is_core ): bool {
				return $is_core( $file ) || $handler( $level, $message, $file, $line );
			}
		);
		add_filter( 'query', $break, PHP_INT_MAX - 2 );
		try {
			return $run();
		} catch ( \Error $thrown ) {
			return $is_core( $thrown->getFile() ) ? $thrown : throw $thrown;
		} finally {
			remove_filter( 'query', $break, PHP_INT_MAX - 2 );
			restore_error_handler();
			$wpdb->suppress_errors( $suppressed );
		}
	}

	/**
	 * Runs the worker once a failed task's pause is over, but only if the queue's summary would have a request wake it.
	 */
	protected function work_after_pause(): void {
		Clock::pass( 5 * MINUTE_IN_SECONDS );
		if ( Queue\read_summary()['run'] <= \DraftBlocks\now() ) {
			self::work();
		}
		Clock::pass( -5 * MINUTE_IN_SECONDS );
	}

	private function quietly( string $statement ): bool {
		global $wpdb;
		$suppressed = $wpdb->suppress_errors();
		$succeeded  = false !== $wpdb->query( $statement );
		$wpdb->suppress_errors( $suppressed );

		return $succeeded;
	}
}
