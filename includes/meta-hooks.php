<?php
/**
 * The hooks on post meta and options. Core fires them for every key, so each looks at the key before anything is loaded.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- A function loads this file.

add_filter(
	'get_post_metadata',
	static fn ( mixed $value, mixed $id, mixed $key ): mixed => 'footnotes' === $key
		? lazy( 'Storage\filter_footnotes_read' )( $value, (int) $id )
		: $value,
	PHP_INT_MIN,
	3
);

add_filter(
	'update_post_metadata',
	static fn ( mixed $result, mixed $id, mixed $key, mixed $value ): mixed => 'footnotes' === $key
		? lazy( 'Storage\filter_footnotes_update' )( $result, (int) $id, $value )
		: $result,
	PHP_INT_MAX,
	4
);

$after_write = static function ( mixed $meta_id, mixed $id, mixed $key, mixed $value ): void {
	if ( 'footnotes' === $key ) {
		lazy( 'Storage\split_footnotes' )( (int) $id );
	} elseif ( str_starts_with( (string) $key, '_draft_blocks_key_' ) ) {
		lazy( 'Storage\notice_arriving_key' )( (int) $id );
	} elseif ( '_draft_blocks_values' === $key ) {
		lazy( 'Releases\import_values' )( (int) $id, $value );
	}
};
add_action( 'added_post_meta', $after_write, 10, 4 );
add_action( 'updated_post_meta', $after_write, 10, 4 );

add_action(
	'deleted_post_meta',
	static function ( mixed $meta_ids, mixed $id, mixed $key ): void {
		if ( 'footnotes' === $key ) {
			lazy( 'Storage\delete_draft_footnotes' )( (int) $id );
		}
	},
	10,
	3
);

// A whole post's approval covers two fields in its meta.
$is_approved   = static fn ( mixed $key ): bool => 'footnotes' === $key || '_thumbnail_id' === $key;
$before_change = static fn ( mixed $answer, mixed $id, mixed $key, mixed $value ): mixed => $is_approved( $key )
	? lazy( 'Sources\before_meta_change' )( $answer, (int) $id, $key, $value )
	: $answer;
$after_change  = static fn ( mixed $meta_id, mixed $id, mixed $key ): mixed => $is_approved( $key )
	? lazy( 'Sources\revalidate_whole_post' )( (int) $id )
	: null;
// A release can hold a value for two of core's keys, and for any that is registered.
$may_have_value = static fn ( int $id, string $key ): bool => in_array( $key, array( '_thumbnail_id', '_wp_page_template' ), true )
	|| registered_meta_key_exists( 'post', $key )
	|| registered_meta_key_exists( 'post', $key, get_object_subtype( 'post', $id ) );
$before_value   = static function ( mixed $answer, mixed $id, mixed $key ) use ( $may_have_value ): mixed {
	if ( $may_have_value( (int) $id, (string) $key ) ) {
		lazy( 'Sources\before_value_write' )( (int) $id );
	}

	return $answer;
};
$after_value    = static function ( mixed $meta_id, mixed $id, mixed $key ) use ( $may_have_value ): void {
	if ( $may_have_value( (int) $id, (string) $key ) ) {
		lazy( 'Sources\after_value_write' )( (int) $id );
	}
};

foreach ( array( 'add', 'update', 'delete' ) as $verb ) {
	add_filter( "{$verb}_post_metadata", $before_value, PHP_INT_MIN, 3 );
	add_action( rtrim( $verb, 'e' ) . 'ed_post_meta', $after_value, PHP_INT_MIN, 3 );
	add_filter( "{$verb}_post_metadata", $before_change, PHP_INT_MIN, 4 );
	add_action( rtrim( $verb, 'e' ) . 'ed_post_meta', $after_change, 11, 3 );
}

// A key that is put back can open seals anywhere, so all content is looked at again.
add_action(
	'added_option',
	static function ( mixed $name ): void {
		if ( str_starts_with( (string) $name, 'draft_blocks_key_' ) ) {
			lazy( 'Lifecycle\activate' )();
		}
	}
);
