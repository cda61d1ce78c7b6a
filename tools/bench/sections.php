<?php
/**
 * The content that is measured: Twenty Twenty-Five's patterns, one after another. Require this once WordPress has loaded.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use RuntimeException;
use WP_Block_Patterns_Registry;

// A landing page. Each has a heading and a paragraph.
const PATTERNS = array(
	'hero-full-width-image',
	'services-3-col',
	'heading-and-paragraph-with-image',
	'pricing-3-col',
	'testimonials-6-col',
	'text-faqs',
	'event-3-col',
	'banner-description-images-grid',
	'pricing-2-col',
	'cta-centered-heading',
);

/**
 * Makes a page. In section 7, the first heading starts with "Section 7." and the last paragraph with "Note 7."
 *
 * @param int    $count  How many sections.
 * @param string $drafts `none`; `sections` for every fifth section; `paragraphs` for each section's last paragraph; or
 *                       `sections deleted` or `paragraphs deleted` for what a visitor gets of those.
 * @param int    $first  The number of the first section, to make pages that differ.
 * @return string Markup, as the editor sends it.
 */
function sections( int $count, string $drafts = 'none', int $first = 1 ): string {
	$sections = array_map( static fn ( int $number ): string => section( $number, $drafts ), range( $first, $first + $count - 1 ) );

	return implode( "\n\n", array_filter( $sections ) );
}

/**
 * Makes one section.
 *
 * @param int    $number Which.
 * @param string $drafts As for `sections()`.
 * @throws RuntimeException If the theme lacks the pattern.
 */
function section( int $number, string $drafts ): string {
	$name    = 'twentytwentyfive/' . PATTERNS[ ( $number - 1 ) % count( PATTERNS ) ];
	$pattern = WP_Block_Patterns_Registry::get_instance()->get_registered( $name ) ?? throw new RuntimeException( "No pattern $name." );
	$markup  = (string) preg_replace( '~<h\d[^>]*>~', "\$0Section $number. ", trim( $pattern['content'] ), 1 );

	$start = (int) strrpos( $markup, '<!-- wp:paragraph ' );
	$end   = strpos( $markup, '<!-- /wp:paragraph -->', $start ) + strlen( '<!-- /wp:paragraph -->' );
	$note  = (string) preg_replace( '~<p\b[^>]*>~', "\$0Note $number. ", substr( $markup, $start, $end - $start ), 1 );
	$note  = match ( $drafts ) {
		'paragraphs'         => as_draft( $note ),
		'paragraphs deleted' => '',
		default              => $note,
	};
	$markup = substr_replace( $markup, $note, $start, $end - $start );

	return match ( 0 === $number % 5 ? $drafts : 'none' ) {
		'sections'         => as_draft( $markup ),
		'sections deleted' => '',
		default            => $markup,
	};
}

/**
 * Marks a block as a draft.
 *
 * @param string $markup One block.
 */
function as_draft( string $markup ): string {
	$block = parse_blocks( $markup )[0];

	$block['attrs']['isBlockDraft'] = true;

	return serialize_block( $block );
}
