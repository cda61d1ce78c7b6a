<?php
/**
 * What the kinds of value share in writing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Writes one column of a post and its modified date, unless somebody has changed that column meanwhile.
 *
 * @internal
 *
 * @param int                       $post   The post.
 * @param string                    $column The column.
 * @param callable(string): ?string $edit   Gets what it holds. Null leaves it.
 * @return bool Whether it was written.
 */
function write_column( int $post, string $column, callable $edit ): bool {
	$row   = Storage\Stored_Row::read( Storage\database()->posts, "ID = $post", $column );
	$value = null === $row ? null : $edit( $row->values[ $column ] );
	$date  = gmdate( 'Y-m-d H:i:s', (int) now() );

	$is_written = null !== $value && $row->update(
		array(
			$column             => $value,
			'post_modified'     => get_date_from_gmt( $date ),
			'post_modified_gmt' => $date,
		)
	);
	wp_cache_delete( $post, 'posts' );

	return $is_written;
}

/**
 * Keeps a sanitiser off a value that was sanitised when it was staged or saved. The worker may have fewer rights.
 *
 * @internal
 *
 * @param string            $hook  The sanitiser's filter.
 * @param mixed             $value The value.
 * @param callable(): mixed $write Stores it through core.
 */
function write_unsanitised( string $hook, mixed $value, callable $write ): void {
	$keep = static fn (): mixed => $value;

	add_filter( $hook, $keep, PHP_INT_MAX );
	try {
		Storage\check_reads( $write );
	} finally {
		remove_filter( $hook, $keep, PHP_INT_MAX );
	}
}
