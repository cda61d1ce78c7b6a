<?php
/**
 * A link that shows the drafts of one post to someone with no account.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_Post;

/**
 * A share link, kept as one row of post meta. Only a hash of its secret is stored, so a copy of the database opens nothing.
 *
 * @internal
 */
final class Share_Link {
	public const META_KEY = '_draft_blocks_share_link';

	// A private or trashed post is closed to everyone, whatever links were handed out before.
	private const STATUSES = array( 'publish', 'future', 'draft', 'pending' );

	/**
	 * Describes a link.
	 *
	 * @param int    $post_id The post that it opens.
	 * @param string $hash    The hash of its token.
	 * @param int    $user_id Who made it.
	 * @param int    $expires The Unix time from which it no longer works.
	 */
	private function __construct(
		public readonly int $post_id,
		private readonly string $hash,
		public readonly int $user_id,
		public readonly int $expires
	) {}

	/**
	 * Tells whether a user may share a post. A link puts text before the public, so it takes the right to publish.
	 *
	 * @param int     $user_id The user.
	 * @param WP_Post $post    The post.
	 */
	public static function is_allowed( int $user_id, WP_Post $post ): bool {
		return user_can( $user_id, 'edit_post', $post->ID ) && user_can( $user_id, get_post_type_object( $post->post_type )->cap->publish_posts ?? 'do_not_allow' );
	}

	/**
	 * Tells whether a post has a page that a link could open.
	 *
	 * @param WP_Post $post The post.
	 */
	public static function suits( WP_Post $post ): bool {
		return is_post_type_viewable( $post->post_type ) && in_array( $post->post_status, self::STATUSES, true );
	}

	/**
	 * Makes a link in the current user's name, and clears out the post's expired ones.
	 *
	 * @param WP_Post $post The post.
	 * @return array{self, string}|null The link and its token, which cannot be had again. Null when it could not be stored.
	 */
	public static function create( WP_Post $post ): ?array {
		foreach ( self::stored( $post->ID ) as $old ) {
			if ( $old->expires <= time() ) {
				$old->revoke();
			}
		}

		/**
		 * Filters how long a new share link works.
		 *
		 * @param mixed $seconds A positive number. By default a week.
		 */
		$lifetime = apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS );
		$lifetime = is_numeric( $lifetime ) && $lifetime >= 1 ? (int) min( $lifetime, 100 * YEAR_IN_SECONDS ) : WEEK_IN_SECONDS;
		$token    = $post->ID . '-' . bin2hex( random_bytes( 20 ) );
		$link     = new self( $post->ID, hash( 'sha256', $token ), get_current_user_id(), time() + $lifetime );

		return false === add_post_meta( $post->ID, self::META_KEY, get_object_vars( $link ) ) ? null : array( $link, $token );
	}

	/**
	 * Finds the link that a token opens now. A link stops working when its maker could no longer make it.
	 *
	 * @param string $token Whatever the address holds.
	 */
	public static function find( string $token ): ?self {
		$post = 1 === preg_match( '/^([1-9]\d{0,17})-[0-9a-f]{40}$/D', $token, $parts ) ? get_post( (int) $parts[1] ) : null;
		if ( null === $post || ! self::suits( $post ) ) {
			return null;
		}
		foreach ( self::of_post( $post->ID ) as $link ) {
			if ( hash_equals( $link->hash, hash( 'sha256', $token ) ) && self::is_allowed( $link->user_id, $post ) ) {
				return $link;
			}
		}

		return null;
	}

	/**
	 * Lists a post's links that have not expired, oldest first.
	 *
	 * @param int $post_id The post.
	 * @return list<self>
	 */
	public static function of_post( int $post_id ): array {
		return array_values( array_filter( self::stored( $post_id ), static fn ( self $link ): bool => $link->expires > time() ) );
	}

	/**
	 * Gives a name that says nothing about the token.
	 */
	public function id(): string {
		return substr( $this->hash, 0, 16 );
	}

	/**
	 * Ends the link.
	 *
	 * @return bool False when it could not be deleted.
	 */
	public function revoke(): bool {
		return delete_post_meta( $this->post_id, self::META_KEY, get_object_vars( $this ) );
	}

	/**
	 * Reads a post's rows. Those that came along when the post was duplicated name another post, and are left out.
	 *
	 * @param int $post_id The post.
	 * @return list<self>
	 */
	private static function stored( int $post_id ): array {
		$links = array();
		foreach ( (array) get_post_meta( $post_id, self::META_KEY, false ) as $row ) {
			if ( is_array( $row ) && ( $row['post_id'] ?? null ) === $post_id && is_string( $row['hash'] ?? null ) && is_int( $row['user_id'] ?? null ) && is_int( $row['expires'] ?? null ) ) {
				$links[] = new self( $post_id, $row['hash'], $row['user_id'], $row['expires'] );
			}
		}

		return $links;
	}
}
