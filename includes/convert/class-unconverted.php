<?php
/**
 * One line of a conversion’s report.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Content\Block;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Values\Field;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * A block, or a whole source, that was left as it was. All text is plain.
 *
 * @internal
 */
final class Unconverted {
	public const FAILED = 'failed';

	private const EXCERPT_LENGTH = 80;

	/**
	 * Describes what was left. The properties are those of the REST API.
	 *
	 * @param string $source  Such as `post-12`.
	 * @param string $title   The post's title or the widget's area.
	 * @param string $reason  A code.
	 * @param string $message The reason in words.
	 * @param string $block   The title of the block's type; empty for a whole source.
	 * @param string $excerpt The start of the block's text.
	 */
	private function __construct(
		public readonly string $source,
		public readonly string $title,
		public readonly string $reason,
		public readonly string $message,
		public readonly string $block = '',
		public readonly string $excerpt = ''
	) {}

	/**
	 * Describes a block that core could not take over.
	 *
	 * @param Source $source  Where it is.
	 * @param Block  $block   The block.
	 * @param string $content The opened content that it was scanned from.
	 * @param string $reason  One that `explain()` knows.
	 */
	public static function block( Source $source, Block $block, string $content, string $reason ): self {
		$words   = $block->is_seal() ? '' : Timeline\words_of( $block->markup( $content ) );
		$excerpt = mb_strlen( $words ) > self::EXCERPT_LENGTH ? mb_substr( $words, 0, self::EXCERPT_LENGTH ) . '…' : $words;

		return new self(
			$source->key(),
			Drafts\source_title( $source ),
			$reason,
			explain( $reason ),
			Drafts\block_title( $block->name ),
			$excerpt
		);
	}

	/**
	 * Describes a source that could not be updated.
	 *
	 * @param Source   $source The source.
	 * @param WP_Error $error  Why.
	 */
	public static function failed( Source $source, WP_Error $error ): self {
		return new self( $source->key(), Drafts\source_title( $source ), self::FAILED, $error->get_error_message() );
	}

	/**
	 * Describes a source that the user may not edit, and tells nothing of its content.
	 *
	 * @param Source $source The source.
	 */
	public static function forbidden( Source $source ): self {
		return new self(
			$source->key(),
			$source->key(),
			self::FAILED,
			__( 'You may not edit this content, or its post type is not registered.', 'draft-blocks' )
		);
	}

	/**
	 * Describes a post that a release publishes whole.
	 *
	 * @param Source $source The post.
	 * @param string $reason One that `explain()` knows.
	 */
	public static function whole( Source $source, string $reason ): self {
		return new self( $source->key(), Drafts\source_title( $source ), $reason, explain( $reason ) );
	}

	/**
	 * Describes a value that a release has still to publish or to take back.
	 *
	 * @param Field $field Its field.
	 * @param mixed $value What would not go live.
	 */
	public static function value( Field $field, mixed $value ): self {
		$excerpt = Releases\shorten( $field->look( $value )['text'] ?? '', self::EXCERPT_LENGTH );

		return new self( $field->key(), Releases\title_of( $field->key() ), 'value', explain( 'value' ), $field->label(), $excerpt );
	}
}
