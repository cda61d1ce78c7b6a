<?php
/**
 * Keeps search from matching inside a draft or a seal, which would give false hits and let a draft be guessed.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Notes a search, so that its SQL is corrected. Core applies this filter to every search, also with `suppress_filters`.
 *
 * @internal
 *
 * @param mixed $columns The columns to search; passed through.
 * @param mixed $phrase  What is searched for.
 * @param mixed $query   The query.
 */
function watch_search( mixed $columns, mixed $phrase = '', mixed $query = null ): mixed {
	if ( $query instanceof WP_Query ) {
		Search::watch( $query );
	}

	return $columns;
}
