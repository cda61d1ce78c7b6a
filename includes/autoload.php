<?php
/**
 * Loads classes on first use: `DraftBlocks\Content\Seal_Piece` is in `content/class-seal-piece.php`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

spl_autoload_register(
	static function ( string $class_name ): void {
		$parts = explode( '\\', strtolower( str_replace( '_', '-', $class_name ) ) );
		if ( 3 !== count( $parts ) || 'draftblocks' !== $parts[0] ) {
			return;
		}
		$file = __DIR__ . "/{$parts[1]}/class-{$parts[2]}.php";
		if ( is_file( $file ) ) {
			require $file;
		}
	}
);
