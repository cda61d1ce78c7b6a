<?php
/**
 * One version of a block, in words.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Node;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * What visitors get of a block: its words, links, media and settings, and nothing of the drafts inside it.
 *
 * Compare reads the same things in the editor, where blocks are not saved yet. A share link and WP-CLI have no editor.
 * tests/fixtures/differences.json holds the two to the same words.
 *
 * @internal
 */
final class Version {
	/**
	 * Its words, with a line for each block.
	 *
	 * @var string
	 */
	public readonly string $text;

	/**
	 * Its footnotes, links, media and colors.
	 *
	 * @var list<Detail>
	 */
	public array $content = array();

	/**
	 * Its type and other settings.
	 *
	 * @var list<Detail>
	 */
	public array $settings = array();

	/**
	 * Its formats, and the other settings of the blocks inside it.
	 *
	 * @var list<Detail>
	 */
	public array $inner = array();

	/**
	 * Its attributes and HTML, without what only editors use.
	 *
	 * @var string
	 */
	public string $html = '';

	/**
	 * Reads a block, if there is one.
	 *
	 * @param Node|null           $block     The block.
	 * @param array<array<mixed>> $footnotes Those of its source, by their IDs.
	 */
	public static function of( ?Node $block, array $footnotes ): ?self {
		return null === $block ? null : new self( $block, $footnotes );
	}

	/**
	 * Reads a block.
	 *
	 * @param Node                $block     The block.
	 * @param array<array<mixed>> $footnotes Those of its source, by their IDs.
	 */
	private function __construct( Node $block, private readonly array $footnotes ) {
		$this->settings[] = new Detail( __( 'Block type', 'draft-blocks' ), Drafts\block_title( $block->block->name ) );
		$this->text       = implode( "\n", array_filter( $this->read( $block, true ), static fn ( string $line ): bool => '' !== $line ) );
	}

	/**
	 * Reads one block, and then the live blocks inside it.
	 *
	 * @param Node $block    The block.
	 * @param bool $is_outer Whether it is the one that this is a version of.
	 * @return list<string> Their words.
	 */
	private function read( Node $block, bool $is_outer = false ): array {
		$html       = $block->own_html();
		$attributes = array_diff_key( $block->block->attributes(), array_flip( array( 'isBlockDraft', 'metadata' ) ) );
		$lines      = array( Timeline\words_of( Timeline\attribute_words( (string) wp_json_encode( $attributes ) ) . " $html" ) );

		foreach ( Content\pick_notes( $this->footnotes, Content\marked_notes( $html ) ) as $note ) {
			$words           = Timeline\words_of( is_string( $note['content'] ?? null ) ? $note['content'] : '' );
			$this->content[] = new Detail( __( 'Footnotes', 'draft-blocks' ), $words );
		}
		// A copy's footnotes have ids and numbers of their own.
		$html        = (string) preg_replace( '~<sup\s[^<>]*?\bdata-fn=.*?</sup>~s', '*', $html );
		$this->html .= ( array() === $attributes ? '' : wp_json_encode( $attributes, JSON_UNESCAPED_SLASHES ) ) . $html;
		$this->read_html( $html );
		foreach ( read_settings( $block->block->name, $attributes ) as $detail ) {
			if ( $detail->is_content() ) {
				$this->content[] = $detail;
			} elseif ( $is_outer ) {
				$this->settings[] = $detail;
			} else {
				$this->inner[] = $detail;
			}
		}

		foreach ( $block->children as $child ) {
			array_push( $lines, ...( $child->fields->is_draft ? array() : $this->read( $child ) ) );
		}

		return $lines;
	}

	/**
	 * Reads the links, media and formats in a block's own HTML.
	 *
	 * @param string $html The HTML.
	 */
	private function read_html( string $html ): void {
		$tags = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag() ) {
			$link = $tags->get_attribute( 'href' );
			$file = $tags->get_attribute( 'src' );
			if ( is_string( $link ) ) {
				$this->content[] = Detail::link( $link );
			}
			if ( is_string( $file ) ) {
				$has_id          = 1 === preg_match( '/\bwp-image-(\d+)/', (string) $tags->get_attribute( 'class' ), $id );
				$this->content[] = Detail::file( $file, 'IMG' === $tags->get_tag(), $has_id ? (int) $id[1] : 0 );
			}
		}

		$formats = array(
			'strong' => __( 'Bold', 'draft-blocks' ),
			'em'     => __( 'Italic', 'draft-blocks' ),
			's'      => __( 'Strikethrough', 'draft-blocks' ),
			'mark'   => __( 'Highlight', 'draft-blocks' ),
		);
		foreach ( $formats as $tag => $label ) {
			preg_match_all( "~<$tag(?:\s[^<>]*+)?>(.*?)</$tag>~s", $html, $found );
			foreach ( $found[1] as $formatted ) {
				$this->inner[] = new Detail( $label, Timeline\words_of( $formatted ) );
			}
		}
	}
}
