<?php
/**
 * Builds the post that checks see, from what is stored and what a request is about to change.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Storage;
use stdClass;
use WP_Post;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * Describes a post as it is stored.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 */
function stored_state( WP_Post $post ): Post_State {
	return changed_state( $post, array() );
}

/**
 * Describes a post as it will be after a save.
 *
 * @internal
 *
 * @param WP_Post|null $post   The stored post; null for a new one.
 * @param array<mixed> $fields Unslashed changes, as `wp_insert_post()` takes them.
 */
function changed_state( ?WP_Post $post, array $fields ): Post_State {
	$text = static function ( string $name ) use ( $post, $fields ): string {
		$value = $fields[ $name ] ?? $post?->$name;

		return is_string( $value ) ? $value : '';
	};

	$terms = is_array( $fields['tax_input'] ?? null ) ? $fields['tax_input'] : array();
	if ( isset( $fields['tags_input'] ) ) {
		$terms += array( 'post_tag' => $fields['tags_input'] );
	}
	// A new post comes with none. Core gives it the default, as it does to a post whose boxes were all cleared.
	$categories = $fields['post_category'] ?? ( null === $post ? array() : null );
	if ( null !== $categories ) {
		$gets_default = 'post' === $text( 'post_type' ) && array() === array_filter( (array) $categories );

		$terms += array( 'category' => $gets_default ? array( get_option( 'default_category' ) ) : $categories );
	}
	$changed_terms = array();
	foreach ( $terms as $taxonomy => $list ) {
		$changed_terms[ (string) $taxonomy ] = term_list( $list, (string) $taxonomy );
	}
	$image = $fields['_thumbnail_id'] ?? ( null === $post ? 0 : get_post_meta( $post->ID, '_thumbnail_id', true ) );
	$date  = '' === $text( 'post_date' ) ? 0 : (int) get_gmt_from_date( $text( 'post_date' ), 'U' );

	return new Post_State(
		$post->ID ?? 0,
		$text( 'post_type' ),
		$text( 'post_title' ),
		$text( 'post_excerpt' ),
		Storage\open_if_possible( $text( 'post_content' ) ),
		is_numeric( $image ) && $image > 0 && wp_attachment_is_image( (int) $image ) ? (int) $image : 0,
		$changed_terms,
		is_array( $fields['meta_input'] ?? null ) ? $fields['meta_input'] : array(),
		$date > time() ? $date : null
	);
}

/**
 * Reads the terms of one taxonomy as `wp_set_post_terms()` will. Forms send a 0 for "none", and tags by name.
 *
 * @internal
 *
 * @param mixed  $terms    As submitted.
 * @param string $taxonomy Their taxonomy.
 * @return list<int|string> IDs, and the names of terms that do not exist yet.
 */
function term_list( mixed $terms, string $taxonomy ): array {
	$is_name = static fn ( mixed $term ): bool => is_string( $term ) && ! is_taxonomy_hierarchical( $taxonomy );
	$read    = static fn ( bool|float|int|string $term ): int|string => $is_name( $term ) ? trim( (string) $term ) : (int) $term;
	$given   = array_map( $read, array_filter( is_string( $terms ) ? explode( ',', $terms ) : (array) $terms, 'is_scalar' ) );
	$known   = array_flip( existing_terms( array_filter( $given, 'is_int' ), $taxonomy ) );

	$list = array();
	foreach ( $given as $term ) {
		if ( is_string( $term ) && '' !== $term ) {
			$found  = term_exists( wp_slash( $term ), $taxonomy );
			$list[] = is_array( $found ) ? (int) $found['term_id'] : $term;
		} elseif ( isset( $known[ $term ] ) ) {
			$list[] = $term;
		}
	}

	return $list;
}

/**
 * Finds which of some terms exist, in one query.
 *
 * @internal
 *
 * @param array<int> $ids      Any numbers.
 * @param string     $taxonomy Their taxonomy.
 * @return array<int>
 */
function existing_terms( array $ids, string $taxonomy ): array {
	$query = array(
		'taxonomy'               => $taxonomy,
		'include'                => $ids,
		'fields'                 => 'ids',
		'get'                    => 'all',
		'update_term_meta_cache' => false,
		'suppress_filter'        => true,
	);
	$found = array() === $ids ? array() : get_terms( $query );

	return is_array( $found ) ? array_map( 'intval', array_filter( $found, 'is_numeric' ) ) : array();
}

/**
 * Translates the fields that the REST API stores only after the post itself.
 *
 * @internal
 *
 * @param string       $post_type The post's type.
 * @param array<mixed> $params    A post's fields as the REST API names them.
 * @return array{_thumbnail_id: mixed, tax_input: array<array<int>>, meta_input: array<mixed>} As `wp_insert_post()` names them.
 */
function related_fields( string $post_type, array $params ): array {
	$terms = array();
	foreach ( get_object_taxonomies( $post_type, 'objects' ) as $taxonomy ) {
		$base = is_string( $taxonomy->rest_base ) && '' !== $taxonomy->rest_base ? $taxonomy->rest_base : $taxonomy->name;
		if ( $taxonomy->show_in_rest && isset( $params[ $base ] ) ) {
			$terms[ $taxonomy->name ] = wp_parse_id_list( array_filter( wp_parse_list( $params[ $base ] ), 'is_numeric' ) );
		}
	}

	// Only what core will store counts.
	$sent = is_array( $params['meta'] ?? null ) ? $params['meta'] : array();
	$meta = array();
	foreach ( get_registered_meta_keys( 'post', $post_type ) + get_registered_meta_keys( 'post' ) as $key => $args ) {
		$name = $args['show_in_rest']['name'] ?? $key;
		if ( ! empty( $args['show_in_rest'] ) && array_key_exists( $name, $sent ) ) {
			$meta[ $key ] = $sent[ $name ];
		}
	}

	return array(
		'_thumbnail_id' => $params['featured_media'] ?? null,
		'tax_input'     => $terms,
		'meta_input'    => $meta,
	);
}

/**
 * Marks a save as coming from the REST API, and sends those later fields along to `hold_save()`.
 *
 * @internal
 *
 * @param mixed           $prepared The post's fields, or an error.
 * @param WP_REST_Request $request  The request.
 */
function attach_rest_changes( mixed $prepared, WP_REST_Request $request ): mixed {
	if ( $prepared instanceof stdClass ) {
		$post_type = substr( (string) current_filter(), strlen( 'rest_pre_insert_' ) );
		// An autosave stores none of them.
		$params = str_contains( strtolower( $request->get_route() ), '/autosaves' ) ? array() : $request->get_params();

		$prepared->{REST_CHANGES} = related_fields( $post_type, $params );
	}

	return $prepared;
}
