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
	if ( isset( $fields['post_category'] ) ) {
		$terms += array( 'category' => $fields['post_category'] );
	}
	$changed_terms = array();
	foreach ( $terms as $taxonomy => $list ) {
		$changed_terms[ (string) $taxonomy ] = term_list( $list );
	}
	$image = $fields['_thumbnail_id'] ?? ( null === $post ? 0 : get_post_meta( $post->ID, '_thumbnail_id', true ) );

	return new Post_State(
		$post->ID ?? 0,
		$text( 'post_type' ),
		$text( 'post_title' ),
		$text( 'post_excerpt' ),
		Storage\open( $text( 'post_content' ) ),
		is_numeric( $image ) && $image > 0 && wp_attachment_is_image( (int) $image ) ? (int) $image : 0,
		$changed_terms,
		is_array( $fields['meta_input'] ?? null ) ? $fields['meta_input'] : array()
	);
}

/**
 * Narrows the terms of one taxonomy. Forms send a 0 for "none", and names with commas between them.
 *
 * @internal
 *
 * @param mixed $terms As submitted.
 * @return list<int|string>
 */
function term_list( mixed $terms ): array {
	$list = array();
	foreach ( is_string( $terms ) ? explode( ',', $terms ) : (array) $terms as $term ) {
		if ( is_numeric( $term ) ) {
			// Core drops an ID that is not a term's.
			$list[] = null === term_exists( (int) $term ) ? 0 : (int) $term;
		} elseif ( is_string( $term ) ) {
			$list[] = trim( $term );
		}
	}

	return array_values( array_filter( $list, static fn ( int|string $term ): bool => 0 !== $term && '' !== $term ) );
}

/**
 * Translates the fields that the REST API stores only after the post itself.
 *
 * @internal
 *
 * @param string       $post_type The post's type.
 * @param array<mixed> $params    A post's fields as the REST API names them.
 * @return array<string, mixed> As `wp_insert_post()` names them.
 */
function related_fields( string $post_type, array $params ): array {
	$terms = array();
	foreach ( get_object_taxonomies( $post_type, 'objects' ) as $taxonomy ) {
		$base = is_string( $taxonomy->rest_base ) && '' !== $taxonomy->rest_base ? $taxonomy->rest_base : $taxonomy->name;
		if ( $taxonomy->show_in_rest && isset( $params[ $base ] ) ) {
			$terms[ $taxonomy->name ] = $params[ $base ];
		}
	}

	// Only what core will store counts.
	$registered = get_registered_meta_keys( 'post', $post_type ) + get_registered_meta_keys( 'post' );
	$storable   = wp_list_filter( $registered, array( 'show_in_rest' => false ), 'NOT' );

	return array(
		'_thumbnail_id' => $params['featured_media'] ?? null,
		'tax_input'     => $terms,
		'meta_input'    => is_array( $params['meta'] ?? null ) ? array_intersect_key( $params['meta'], $storable ) : array(),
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
