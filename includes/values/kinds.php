<?php
/**
 * Says which class is the unit for each value that a release can hold.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

const SITE = 'site';

// By the key in the body of core's route.
const POST_KINDS = array(
	'title'          => Post_Text::class,
	'excerpt'        => Post_Text::class,
	'status'         => Offline::class,
	'featured_media' => Featured_Image::class,
	'template'       => Template::class,
	'meta'           => Registered_Meta::class,
);

const STYLE_KINDS = array(
	'styles'   => Style::class,
	'settings' => Style::class,
);

const SITE_KINDS = array(
	'title'       => Setting::class,
	'description' => Setting::class,
	'site_logo'   => Setting::class,
	'site_icon'   => Setting::class,
);

/**
 * Lists the kinds of value that a post or the site has.
 *
 * @internal
 *
 * @param int $post The post's ID; 0 for the site.
 * @return array<string, class-string<Field>> By key.
 */
function kinds_of( int $post ): array {
	if ( 0 === $post ) {
		return SITE_KINDS;
	}

	return 'wp_global_styles' === Storage\read_post( $post )?->post_type ? STYLE_KINDS : POST_KINDS;
}

/**
 * Gives the field at a path that was stored.
 *
 * @internal
 *
 * @param int                    $post The post's ID; 0 for the site.
 * @param non-empty-list<string> $path The path.
 */
function field_at( int $post, array $path ): Field {
	$kind = 0 === $post ? SITE_KINDS[ $path[0] ] : POST_KINDS[ $path[0] ] ?? STYLE_KINDS[ $path[0] ];

	return new $kind( $post, $path );
}

/**
 * Names a source of values.
 *
 * @internal
 *
 * @param int $post A post's ID; 0 for the site.
 */
function source_key( int $post ): string {
	return 0 === $post ? SITE : "post-$post";
}

/**
 * Reads what `source_key()` wrote.
 *
 * @internal
 *
 * @param string $key The name.
 * @return int The post's ID; 0 for the site.
 */
function post_of( string $key ): int {
	return str_starts_with( $key, 'post-' ) ? (int) substr( $key, strlen( 'post-' ) ) : 0;
}
