<?php
/**
 * Reduces content to what visitors can tell apart.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Later;

use DraftBlocks\Content;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the blocks, tags and text of a page and of its footnotes. The way in which they are written counts for nothing.
 *
 * @internal
 *
 * @param string $markup    Block markup without drafts.
 * @param string $footnotes The `footnotes` meta.
 * @return list<mixed>
 */
function describe_page( string $markup, string $footnotes ): array {
	$notes = Content\pick_notes( Content\notes_by_id( $footnotes ), Content\marked_notes( $markup ) );
	$texts = array_filter( array_column( $notes, 'content' ), 'is_string' );
	// As `the_content` does.
	$shown = has_blocks( $markup ) ? $markup : wpautop( $markup );

	return array_merge(
		array_map( describe_html( ... ), $texts ),
		...array_map( describe_block( ... ), parse_blocks( Content\renumber_markers( $shown ) ) )
	);
}

/**
 * Lists a block's name, settings, HTML and inner blocks. Its fields and Notes are only for editors.
 *
 * @internal
 *
 * @param array<string, mixed> $block From `parse_blocks()`.
 * @return list<mixed>
 */
function describe_block( array $block ): array {
	$parts = array();
	foreach ( $block['innerContent'] as $html ) {
		$parts[] = null === $html ? describe_block( array_shift( $block['innerBlocks'] ) ) : describe_html( $html );
	}
	if ( null === $block['blockName'] ) {
		return array_merge( ...$parts );
	}

	$settings             = (array) $block['attrs'];
	$settings['metadata'] = array_diff_key( (array) ( $settings['metadata'] ?? null ), array_flip( array( 'draftBlocks', 'noteId' ) ) );
	ksort( $settings );
	// Sanitising writes `&` as `&amp;`.
	$decoded = map_deep( $settings, static fn ( mixed $value ): mixed => is_string( $value ) ? html_entity_decode( $value ) : $value );

	return array( array( $block['blockName'], $decoded, array_merge( ...$parts ) ) );
}

/**
 * Lists the tags, text and comments of some HTML.
 *
 * @internal
 *
 * @param string $html A part of a block.
 * @return list<mixed>
 */
function describe_html( string $html ): array {
	$reader = new WP_HTML_Tag_Processor( trim( $html ) );
	$tokens = array();
	while ( $reader->next_token() ) {
		$names      = $reader->get_attribute_names_with_prefix( '' ) ?? array();
		$attributes = array_combine( $names, array_map( $reader->get_attribute( ... ), $names ) );
		if ( isset( $attributes['style'] ) ) {
			// Sanitising takes out spaces and the last semicolon.
			$attributes['style'] = rtrim( str_replace( ' ', '', (string) $attributes['style'] ), ';' );
		}
		$tokens[] = array( $reader->get_token_name(), $reader->is_tag_closer(), $attributes, $reader->get_modifiable_text() );
	}

	return $tokens;
}

/**
 * Lists the fields of the blocks whose time has come.
 *
 * @internal
 *
 * @param string $markup Opened content.
 * @return list<array<mixed>>
 */
function list_due_blocks( string $markup ): array {
	$all = array_map( Content\Fields::of( ... ), Content\scan_blocks( $markup ) );
	$due = array_filter( $all, static fn ( Content\Fields $fields ): bool => ( $fields->due_at() ?? PHP_INT_MAX ) <= time() );

	return array_values( array_map( get_object_vars( ... ), $due ) );
}
