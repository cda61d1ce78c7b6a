<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/** A running process. Its output and exit code are set by `wait()` or `kill()`. */
final class Process {
	public string $stdout  = '';
	public string $stderr  = '';
	public ?int $exit_code = null;

	private $handle;
	private array $files;

	public function __construct( array $command ) {
		// Files, because a process would block on a full pipe.
		$this->files  = array( tmpfile(), tmpfile(), tmpfile() );
		$this->handle = proc_open( $command, $this->files, $pipes );
	}

	/** Waits for the end, then empties the object cache so that the test reads what the process wrote. */
	public function wait(): self {
		if ( null === $this->exit_code ) {
			$this->exit_code = proc_close( $this->handle );
			array_map( 'rewind', $this->files );
			[ , $this->stdout, $this->stderr ] = array_map( 'stream_get_contents', $this->files );
			// Raised when PHP compiles Debian's build of 6.8.
			$this->stderr = preg_replace( '/^Deprecated: Optional parameter .*ms-functions\.php.*\n/m', '', $this->stderr );
			wp_cache_flush();
		}
		return $this;
	}

	/** Ends it with no chance to clean up. */
	public function kill(): self {
		if ( null === $this->exit_code ) {
			proc_terminate( $this->handle, 9 );
		}
		return $this->wait();
	}
}
