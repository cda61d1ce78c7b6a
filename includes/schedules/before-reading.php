<?php
/**
 * Finds out which content a request is about to show, so that only that has to be brought up to date.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use Closure;
use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Writing;
use WP_Post;
use WP_REST_Request;

/**
 * Calls back with each post, template, part, pattern, menu and widget just before this request shows it, once, and
 * then has the request read it again.
 *
 * @internal
 *
 * @param Closure(list<Source>): mixed $refresh Brings the sources up to date.
 */
function refresh_before_reading( Closure $refresh ): void {
	$site = get_current_blog_id();
	// The content that each post had when this request first met it.
	$seen = array();
	// Gives the posts as they are afterwards, by ID.
	$visit     = static function ( array $ids ) use ( $refresh, $site, &$seen ): array {
		$ids = get_current_blog_id() === $site && ! Writing\is_changing() && ! Writing\Current_Change::$is_unattended ? array_filter( $ids ) : array();
		$new = array_values( array_diff( $ids, array_keys( $seen ) ) );
		if ( array() !== $new ) {
			_prime_post_caches( $new, false, false );
			$seen += array_map( static fn ( int $id ): ?string => get_post( $id )?->post_content, array_combine( $new, $new ) );
			Storage\try_twice( static fn (): mixed => $refresh( array_map( Source::post( ... ), $new ) ) );
			// Another process may have made the change since this one read them.
			wp_cache_delete_multiple( $new, 'posts' );
			_prime_post_caches( $new, false, false );
		}

		return array_filter( array_map( 'get_post', array_combine( $ids, $ids ) ) );
	};
	$visit_one = static fn ( mixed $id ): ?WP_Post => is_numeric( $id ) ? ( $visit( array( (int) $id ) )[ (int) $id ] ?? null ) : null;

	// Templates and parts are loaded by queries too.
	$in_query = static function ( mixed $posts ) use ( $visit ): mixed {
		$found = is_array( $posts ) ? array_filter( $posts, static fn ( mixed $post ): bool => $post instanceof WP_Post ) : array();
		$now   = $visit( array_column( $found, 'ID' ) );

		return array() === $found ? $posts : array_replace( $posts, array_map( static fn ( WP_Post $post ): WP_Post => with_stored_content( $post, $now[ $post->ID ] ?? null ), $found ) );
	};
	// `get_posts()` skips that filter. A post that is shown with other content, as in a preview, keeps it.
	$in_content = static function ( string $content, WP_Post $post ) use ( $visit_one, &$seen ): string {
		$now = $visit_one( $post->ID );

		return null !== $now && $content === $seen[ $post->ID ] ? $now->post_content : $content;
	};
	// Synced patterns and menus are loaded by ID, and so is the post of a REST request.
	$in_block = static function ( mixed $html, mixed $block = null ) use ( $visit_one ): mixed {
		if ( is_array( $block ) && in_array( $block['blockName'] ?? null, array( 'core/block', 'core/navigation' ), true ) ) {
			$visit_one( $block['attrs']['navigationMenuId'] ?? $block['attrs']['ref'] ?? null );
		}

		return $html;
	};
	$in_route = static function ( mixed $response, mixed $handler, WP_REST_Request $request ) use ( $visit_one ): mixed {
		$visit_one( $request->get_url_params()['id'] ?? null );

		return $response;
	};

	add_filter( 'posts_results', $in_query );
	add_filter( 'draft_blocks_shown_content', $in_content, PHP_INT_MIN, 2 );
	add_filter( 'draft_blocks_current_content', $in_content, 10, 2 );
	add_filter( 'pre_render_block', $in_block, 10, 2 );
	add_filter( 'rest_request_before_callbacks', $in_route, 10, 3 );

	// Widgets are few, and share one option.
	$widgets = array_values( array_filter( Storage\widget_sources(), static fn ( Source $widget ): bool => Content\may_hold_entries( $widget->stored_content() ?? '' ) ) );
	if ( array() !== $widgets ) {
		Storage\try_twice( static fn (): mixed => $refresh( $widgets ) );
		Storage\forget_option( 'widget_block' );
	}
}

/**
 * Gives a post that a query found with the content that is stored now.
 *
 * Plugins add fields to such posts, and supply posts of their own or of other sites, whose IDs can be those of posts here.
 *
 * @internal
 *
 * @param WP_Post      $found  What the query found.
 * @param WP_Post|null $stored The post with that ID on this site.
 */
function with_stored_content( WP_Post $found, ?WP_Post $stored ): WP_Post {
	if ( null === $stored || $stored->guid !== $found->guid || $stored->post_content === $found->post_content ) {
		return $found;
	}
	$copy                    = clone $found;
	$copy->post_content      = $stored->post_content;
	$copy->post_modified     = $stored->post_modified;
	$copy->post_modified_gmt = $stored->post_modified_gmt;

	return $copy;
}
