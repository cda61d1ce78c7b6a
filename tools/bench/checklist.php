<?php
/**
 * A must-use plugin that requires the four content checks in requests that carry a cookie.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

const CONTENT_CHECKS = array(
	'draft-blocks/image-alt',
	'draft-blocks/empty-elements',
	'draft-blocks/heading-levels',
	'draft-blocks/draft-anchors',
);

if ( isset( $_COOKIE['bench_checks'] ) ) {
	$levels = array( 'post' => array_fill_keys( CONTENT_CHECKS, 'required' ) );
	add_filter( 'pre_option_draft_blocks_settings', static fn (): array => array( 'levels' => $levels ) );
}
