<?php
/**
 * A post’s featured image, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * It is an attachment's ID in the post's meta.
 *
 * @internal
 */
final class Featured_Image extends Meta_Field {

	/**
	 * Accepts an image, or 0 for none.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array|WP_Error {
		$id = (int) $route->request[ $name ];
		if ( 0 !== $id && ( $id < 0 || '' === wp_get_attachment_image( $id ) ) ) {
			$message = __( 'That is not the ID of an image.', 'draft-blocks' );

			return new WP_Error( 'rest_invalid_featured_media', $message, array( 'status' => 400 ) );
		}

		return array( array( new self( $route->post, array( $name ) ), 0 === $id ? array() : array( (string) $id ) ) );
	}

	/**
	 * Names its key.
	 */
	public function meta_key(): string {
		return '_thumbnail_id';
	}

	/**
	 * Names it.
	 */
	public function label(): string {
		return __( 'Featured image', 'draft-blocks' );
	}

	/**
	 * Gives the attachment's ID.
	 *
	 * @param mixed $value The rows.
	 */
	public function to_rest( mixed $value ): int {
		return (int) ( $value[0] ?? 0 );
	}

	/**
	 * Gives the image.
	 *
	 * @param mixed $value The rows.
	 */
	public function look( mixed $value ): array {
		return image_look( $this->to_rest( $value ) );
	}

	/**
	 * Lists the image.
	 *
	 * @param mixed $value The rows.
	 */
	public function list_images( mixed $value ): array {
		return $this->to_rest( $value ) > 0 ? array( $this->to_rest( $value ) ) : array();
	}
}
