<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/**
 * Other processes on the same site. Starting one commits the test's data so that it can see them;
 * the database is still put back afterwards. The test's own hooks do not reach it.
 */
trait Processes {
	private array $processes = array();

	/** Starts PHP code (with no opening tag) in a freshly loaded WordPress, and returns at once. */
	protected function start_php( string $code ): Process {
		return $this->start_process( '-r', 'require ' . var_export( __DIR__ . '/load-wordpress.php', true ) . "; $code" );
	}

	/** Runs PHP code in a freshly loaded WordPress, and waits for it. */
	protected function run_php( string $code ): Process {
		return $this->start_php( $code )->wait();
	}

	/**
	 * Has several processes run `$before`, wait until all have, and then run their own code at once.
	 *
	 * @param list<string> $codes
	 * @return list<Process> They have ended.
	 */
	protected function run_together( string $before, array $codes ): array {
		global $wpdb;
		$wait = "add_option( 'ready_' . getmypid() ); flock( fopen( ABSPATH . 'wp-config.php', 'r' ), LOCK_SH );";
		$gate = fopen( ABSPATH . 'wp-config.php', 'r' ); // phpcs:ignore WordPress.WP.AlternativeFunctions
		flock( $gate, LOCK_EX );
		$processes = array_map( fn ( string $code ): Process => $this->start_php( $before . $wait . $code ), $codes );
		$total     = count( $codes );
		$polls     = 0;
		while ( ++$polls < 2000 && $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'ready%'" ) < $total ) {
			usleep( 50000 );
		}
		flock( $gate, LOCK_UN );

		return array_map( static fn ( Process $process ): Process => $process->wait(), $processes );
	}

	/** Runs WP-CLI, and waits for it. */
	protected function wp_cli( string ...$args ): Process {
		$wp_cli = dirname( __DIR__, 3 ) . '/vendor/wp-cli/wp-cli/php/boot-fs.php';
		$clock  = '--exec=require_once ' . var_export( __DIR__ . '/Clock.php', true ) . '; DraftBlocks\Tests\Clock::install();';
		return $this->start_process( $wp_cli, '--path=' . ABSPATH, '--allow-root', '--no-color', $clock, ...$args )->wait();
	}

	private function start_process( string ...$args ): Process {
		$GLOBALS['wpdb']->query( 'COMMIT' );
		$process           = new Process( array( PHP_BINARY, '-d', 'memory_limit=512M', ...$args ) );
		$this->processes[] = $process;
		return $process;
	}

	private function stop_processes(): void {
		foreach ( $this->processes as $process ) {
			$process->kill();
		}
	}
}
