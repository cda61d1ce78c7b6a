<?php
/**
 * Describes values for people. All text is plain.
 *
 * @phpstan-import-type Look from Field
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

defined( 'ABSPATH' ) || exit;

/**
 * Describes text, a number, or anything else as JSON.
 *
 * @internal
 *
 * @param mixed $value As core's route gives it.
 * @return array{type: string, text: string|null, media: string|null}
 */
function text_look( mixed $value ): array {
	$text = match ( true ) {
		null === $value     => '',
		is_bool( $value )   => $value ? __( 'Yes', 'draft-blocks' ) : __( 'No', 'draft-blocks' ),
		is_scalar( $value ) => (string) $value,
		default             => (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ),
	};

	return look( is_string( $value ) ? 'text' : 'other', $text );
}

/**
 * Describes text that is stored as HTML.
 *
 * @internal
 *
 * @param string $html The text.
 * @return array{type: string, text: string|null, media: string|null}
 */
function html_look( string $html ): array {
	return look( 'text', html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
}

/**
 * Describes an image by its file's name and its thumbnail.
 *
 * @internal
 *
 * @param int $id The attachment; 0 for none.
 * @return array{type: string, text: string|null, media: string|null}
 */
function image_look( int $id ): array {
	$thumbnail = $id > 0 ? wp_get_attachment_image_url( $id ) : false;

	return false === $thumbnail ? look( 'image', '' ) : look( 'image', wp_basename( (string) get_attached_file( $id ) ), $thumbnail );
}

/**
 * Puts a description together.
 *
 * @internal
 *
 * @param string      $type  `text`, `image`, `color` or `other`.
 * @param string      $text  Empty for none.
 * @param string|null $media A thumbnail's address, or a CSS colour.
 * @return array{type: string, text: string|null, media: string|null}
 */
function look( string $type, string $text, ?string $media = null ): array {
	return array(
		'type'  => $type,
		'text'  => '' === $text ? null : $text,
		'media' => $media,
	);
}
