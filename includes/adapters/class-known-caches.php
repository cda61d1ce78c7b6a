<?php
/**
 * How to purge each of the common page caches.
 *
 * Patches core: hides `save_post_revision` from `did_action()` while Cachify purges.
 *
 * Tried on WordPress 7.1: Cache Enabler 1.8.16, Cachify 2.4.0 (its database cache), Surge 1.1.0, W3 Total Cache 2.10.2, WP
 * Fastest Cache 1.4.9, WP-Optimize 4.5.0 and WP Super Cache 1.12.5-alpha. Only the source was read of Breeze 2.5.7,
 * Hummingbird 3.19.0, LiteSpeed Cache 7.9, Nginx Helper 2.3.5, Speed Optimizer 7.7.7 and WP Rocket 3.17.1.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

defined( 'ABSPATH' ) || exit;

/**
 * The page caches that need no code from the site's owner.
 *
 * @internal
 */
final class Known_Caches {
	/**
	 * Lists the caches that offer an action or a function for each kind of purge.
	 *
	 * Each row names the purge of the whole site, then that of one post, which takes the post's ID. Where the second is
	 * null, the cache purges a post by itself on every update.
	 */
	private const PURGES = array(
		'cache-enabler'    => array( 'cache_enabler_clear_site_cache', 'cache_enabler_clear_page_cache_by_post' ),
		'hummingbird'      => array( 'wphb_clear_page_cache', 'wphb_clear_page_cache' ),
		'nginx-helper'     => array( 'rt_nginx_helper_purge_all', null ),
		'speed-optimizer'  => array( 'sg_cachepress_purge_cache', null ),
		'w3-total-cache'   => array( 'w3tc_flush_posts', 'w3tc_flush_post' ),
		'wp-fastest-cache' => array( 'wpfc_clear_all_cache', 'wpfc_clear_post_cache_by_id' ),
		'wp-rocket'        => array( 'rocket_clean_domain', 'rocket_clean_post' ),
	);

	/**
	 * Gives a purge function for each known cache that is active.
	 *
	 * @return array<string, callable(int|null): mixed>
	 */
	public static function list_active(): array {
		$caches = has_action( 'breeze_clear_all_cache' ) ? array( 'breeze' => self::purge_breeze( ... ) ) : array();
		foreach ( self::PURGES as $name => list( $site_purge, $post_purge ) ) {
			if ( function_exists( $site_purge ) || has_action( $site_purge ) ) {
				$caches[ $name ] = static fn ( ?int $post_id )
					=> null === $post_id ? self::call_purge( $site_purge ) : self::call_purge( $post_purge, $post_id );
			}
		}

		// Its "purge all" would also empty the object cache and OPcache. The tag `*` stands for every page.
		if ( has_action( 'litespeed_purge' ) ) {
			$caches['litespeed-cache'] = static fn ( ?int $post_id )
				=> null === $post_id ? self::call_purge( 'litespeed_purge', '*' ) : self::call_purge( 'litespeed_purge_post', $post_id );
		}
		if ( function_exists( 'Surge\expire' ) ) {
			$caches['surge'] = static fn ( ?int $post_id ) => self::call_purge( 'Surge\expire', self::surge_flag( $post_id ) );
		}
		if ( has_action( 'cachify_flush_cache' ) ) {
			$caches['cachify'] = self::purge_cachify( ... );
		}
		if ( is_callable( 'WPO_Page_Cache::delete_single_post_cache' ) && function_exists( 'WP_Optimize' ) ) {
			$caches['wp-optimize'] = static fn ( ?int $post_id ) => null === $post_id
				? \WP_Optimize()->get_page_cache()->purge()
				: self::call_purge( 'WPO_Page_Cache::delete_single_post_cache', $post_id );
		}
		// Without a site's ID, it would purge the whole network.
		if ( function_exists( 'wp_cache_clear_cache' ) ) {
			$caches['wp-super-cache'] = static fn ( ?int $post_id ) => null === $post_id
				? self::call_purge( 'wp_cache_clear_cache', is_multisite() ? get_current_blog_id() : 0 )
				: self::call_purge( 'wp_cache_post_change', $post_id );
		}

		return $caches;
	}

	/**
	 * Calls another plugin's function or, if there is none of that name, fires its action.
	 *
	 * @param non-empty-string|null $name         The function or action; null to do nothing.
	 * @param int|string            ...$arguments Its arguments.
	 */
	private static function call_purge( ?string $name, int|string ...$arguments ): void {
		if ( is_callable( $name ) ) {
			$name( ...$arguments );
		} elseif ( null !== $name ) {
			// `do_action()` would pass an empty string where there is no argument.
			do_action_ref_array( $name, $arguments ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The cache's own hook.
		}
	}

	/**
	 * Gives the flag that Surge puts on the pages that show a post, or on every page of the site.
	 *
	 * @param int|null $post_id Null for every page.
	 */
	private static function surge_flag( ?int $post_id ): string {
		if ( null !== $post_id ) {
			return sprintf( 'post:%d:%d', get_current_blog_id(), $post_id );
		}

		return is_multisite() ? sprintf( 'network:%d:%d', get_current_network_id(), get_current_blog_id() ) : '/';
	}

	/**
	 * Purges Breeze. It follows a post's update by itself, but only in cron or for a user who may edit the post.
	 *
	 * @param int|null $post_id The post; null for the whole site.
	 */
	private static function purge_breeze( ?int $post_id ): void {
		if ( null === $post_id || ! ( defined( 'DOING_CRON' ) || current_user_can( 'edit_post', $post_id ) ) ) {
			self::call_purge( 'breeze_clear_all_cache' );
		}
	}

	/**
	 * Purges Cachify. It ignores a purge of everything once any revision has been saved in the request, so it is not told of ours.
	 *
	 * @param int|null $post_id The post; null for every page.
	 */
	private static function purge_cachify( ?int $post_id ): void {
		$revisions = array_intersect_key( $GLOBALS['wp_actions'], array( 'save_post_revision' => true ) );

		unset( $GLOBALS['wp_actions']['save_post_revision'] );
		try {
			null === $post_id ? self::call_purge( 'cachify_flush_cache' ) : self::call_purge( 'cachify_remove_post_cache', $post_id );
		} finally {
			$GLOBALS['wp_actions'] += $revisions; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
		}
	}
}
