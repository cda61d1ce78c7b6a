<?php
/**
 * Lets a visitor see what is due even when WP-Cron is late or off.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Publishing;
use DraftBlocks\Storage\Source;
use WP_Post;
use WP_REST_Request;

const VISITOR_SECONDS = 2;

/**
 * Runs as much of what is due as a visitor should wait for.
 *
 * @internal
 */
function run_for_visitor(): void {
	$left = run_due_sources( VISITOR_SECONDS );
	if ( array() !== $left ) {
		run_on_demand( $left );
	}
}

/**
 * With more due than one visitor should wait for, runs only the posts that this request goes on to load.
 *
 * @internal
 *
 * @param array<string, Source> $left The sources that are still due, by key.
 */
function run_on_demand( array $left ): void {
	$site    = get_current_blog_id();
	$refresh = static function ( mixed $post ) use ( &$left, $site ): mixed {
		$source = $post instanceof WP_Post ? ( $left[ Source::post( $post->ID )->key() ] ?? null ) : null;
		if ( null === $source || get_current_blog_id() !== $site || Publishing\is_changing() ) {
			return $post;
		}
		unset( $left[ $source->key() ] );
		run_source( $source );

		return get_post( $source->id ) ?? $post;
	};

	add_filter( 'posts_results', static fn ( mixed $posts ): mixed => is_array( $posts ) ? array_map( $refresh, $posts ) : $posts );
	// A REST request for one post makes no query.
	add_filter(
		'rest_request_before_callbacks',
		static function ( mixed $response, mixed $handler, WP_REST_Request $request ) use ( $refresh ): mixed {
			$id = $request->get_url_params()['id'] ?? null;
			$refresh( is_numeric( $id ) ? get_post( (int) $id ) : null );

			return $response;
		},
		10,
		3
	);
}
