<?php
/**
 * One block comment.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * A block's opening, closing or self-closing comment, and where it stands.
 *
 * @internal
 */
final class Delimiter {
	public const OPENER = 'opener';
	public const CLOSER = 'closer';
	public const VOID   = 'void';

	/**
	 * Describes a delimiter.
	 *
	 * @param string $kind  One of this class's constants.
	 * @param string $name  Block name with its namespace, such as `core/paragraph`.
	 * @param string $json  The attributes as written; empty when there are none.
	 * @param int    $start Offset of the first byte.
	 * @param int    $end   Offset after the last byte.
	 */
	public function __construct(
		public readonly string $kind,
		public readonly string $name,
		public readonly string $json,
		public readonly int $start,
		public readonly int $end
	) {}
}
