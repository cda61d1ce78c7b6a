<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Storage;

/**
 * Runs a test on sealed content, as a save leaves it, and on content that never passed through one.
 */
trait BothForms {
	public static function forms(): array {
		return array(
			'sealed'   => array( Storage\seal( ... ) ),
			'unsealed' => array( static fn ( string $markup ): string => $markup ),
		);
	}
}
