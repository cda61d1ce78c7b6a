<?php
/**
 * Stands in for Surge, which notes each purge and stores its notes when the request ends.
 */

declare( strict_types = 1 );

namespace Surge;

function expire( ?string $flag = null ): array {
	static $flags = array();
	$flags        = array_filter( array( ...$flags, $flag ) );

	return $flags;
}

add_action( 'shutdown', static fn () => print( 'stored(' . implode( ',', expire() ) . ') ' ) );
