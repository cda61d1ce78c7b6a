<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/**
 * Lets time pass for the plugin, in this process and in those that it starts. WordPress's own clock stays where it is.
 */
final class Clock {
	private const VARIABLE = 'DRAFT_BLOCKS_TEST_CLOCK';

	public static function pass( float $seconds ): void {
		putenv( self::VARIABLE . '=' . ( self::offset() + $seconds ) ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions
		\DraftBlocks\renew_moment();
	}

	public static function reset(): void {
		self::pass( -self::offset() );
	}

	/** Call it before WordPress loads. */
	public static function install(): void {
		$add = static function ( string $hook, callable $callback ): void {
			$GLOBALS['wp_filter'][ $hook ][10][] = array( 'function' => $callback ) + array( 'accepted_args' => 1 );
		};
		$add( 'draft_blocks_now', static fn ( float $time ): float => $time + self::offset() );
		$add( 'wp_insert_post_data', self::date_save( ... ) );
	}

	private static function date_save( array $data ): array {
		if ( 0.0 !== self::offset() ) {
			$data['post_modified_gmt'] = gmdate( 'Y-m-d H:i:s', (int) \DraftBlocks\now() );
			$data['post_modified']     = get_date_from_gmt( $data['post_modified_gmt'] );
		}
		return $data;
	}

	private static function offset(): float {
		return (float) getenv( self::VARIABLE );
	}
}
