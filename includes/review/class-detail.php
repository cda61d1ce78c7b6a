<?php
/**
 * Something about a block other than its words.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

defined( 'ABSPATH' ) || exit;

/**
 * A link, a file or a setting, such as "Background color: Accent 1".
 *
 * @internal
 */
final class Detail {
	public const LINK  = 'link';
	public const IMAGE = 'image';
	public const COLOR = 'color';

	/**
	 * Describes it.
	 *
	 * @param string      $label What it is.
	 * @param string      $value Plain text.
	 * @param string|null $type  One of this class's constants; null for any other setting.
	 * @param string|null $media A thumbnail's address for an image, and a CSS color for a color.
	 * @param string|null $key   What tells it from another, where its value may not.
	 */
	public function __construct(
		public readonly string $label,
		public readonly string $value,
		public readonly ?string $type = null,
		public readonly ?string $media = null,
		public readonly ?string $key = null
	) {}

	/**
	 * Describes a link.
	 *
	 * @param string $address Where it leads.
	 */
	public static function link( string $address ): self {
		return new self( __( 'Link', 'draft-blocks' ), $address, self::LINK );
	}

	/**
	 * Describes an image, a video or another file by its name.
	 *
	 * @param string $address  Where it is.
	 * @param bool   $is_image Whether it is an image.
	 * @param int    $id       Its ID in the media library, if that is known.
	 */
	public static function file( string $address, bool $is_image, int $id = 0 ): self {
		$name = mb_substr( wp_basename( $address ), 0, 200 );
		if ( ! $is_image ) {
			return new self( __( 'Media', 'draft-blocks' ), $name, self::LINK, null, $address );
		}

		// Anyone can write any ID into a block, and it must not give away another attachment's address.
		$is_that   = $id > 0 && wp_image_file_matches_image_meta( $address, (array) wp_get_attachment_metadata( $id ), $id );
		$thumbnail = $is_that ? wp_get_attachment_image_url( $id ) : false;
		$thumbnail = esc_url_raw( false === $thumbnail ? $address : $thumbnail, array( 'http', 'https' ) );

		return new self( __( 'Image', 'draft-blocks' ), $name, self::IMAGE, '' === $thumbnail ? null : $thumbnail, $address );
	}

	/**
	 * Tells whether it is worth a line also where the block's words have changed.
	 */
	public function is_content(): bool {
		return null !== $this->type;
	}

	/**
	 * Gives what two that are the same share.
	 */
	public function identity(): string {
		return "$this->label " . ( $this->key ?? $this->value );
	}

	/**
	 * Gives it as a line of text.
	 *
	 * @param bool $in_full Whether to give a file's address, and not its name.
	 */
	public function line( bool $in_full = false ): string {
		$value = $in_full ? $this->key ?? $this->value : $this->value;

		/* translators: 1: the name of a block's setting, such as "Link". 2: its value. */
		return sprintf( _x( '%1$s: %2$s', 'a setting of a block', 'draft-blocks' ), $this->label, $value );
	}
}
