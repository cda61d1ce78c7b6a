<?php
/**
 * A link that shows the drafts of one post, or one release, to someone with no account.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * A share link. Only a hash of its secret is stored, so a copy of the database opens nothing.
 *
 * It is one of `Storage`'s records, and ends with its post or release. It is not post meta, which plugins copy away and
 * back, so that a revoked link could return.
 *
 * @internal
 */
final class Share_Link {
	public const PREFIX = Storage\RECORD_PREFIX . 'link_';

	// Making a link clears out the expired ones among so many of the oldest.
	private const CLEARED = 100;

	/**
	 * Describes a link.
	 *
	 * @param WP_Post|Release $subject    What it opens.
	 * @param string          $hash       The hash of its token.
	 * @param int             $user_id    Who made it.
	 * @param int             $expires    The Unix time from which it no longer works.
	 * @param string          $name       What its maker has called it, as plain text; may be empty.
	 */
	private function __construct(
		public readonly WP_Post|Release $subject,
		private readonly string $hash,
		public readonly int $user_id,
		public readonly int $expires,
		public readonly string $name
	) {}

	/**
	 * Makes a link in the current user's name, and clears out the site's expired ones.
	 *
	 * @param WP_Post|Release $subject What it opens.
	 * @param string          $name    Tells it from the others in the list.
	 * @return array{self, string} The link and its token, which cannot be had again.
	 */
	public static function create( WP_Post|Release $subject, string $name = '' ): array {
		$oldest     = Storage\select_options( Storage\name_starts_with( self::PREFIX ) . ' ORDER BY option_id LIMIT ' . self::CLEARED );
		$is_expired = static fn ( string $json ): bool => ( Storage\decode_record( $json )['expires'] ?? 0 ) <= time();
		Storage\delete_options( Storage\one_of( 'option_name', array_keys( array_filter( $oldest, $is_expired ) ) ) );

		/**
		 * Filters how long a new share link works.
		 *
		 * @param mixed $seconds A positive number. By default a week.
		 */
		$lifetime = apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS );
		$lifetime = is_numeric( $lifetime ) && $lifetime >= 1 ? (int) min( $lifetime, 100 * YEAR_IN_SECONDS ) : WEEK_IN_SECONDS;
		$token    = ( $subject instanceof WP_Post ? $subject->ID : $subject->id ) . '-' . bin2hex( random_bytes( 20 ) );
		$link     = new self( $subject, hash( 'sha256', $token ), get_current_user_id(), time() + $lifetime, $name );
		Storage\write_option_row( self::record_name( $subject, $link->hash ), (string) wp_json_encode( $link->fields() ) );

		return array( $link, $token );
	}

	/**
	 * Finds the link that a token opens now. A link stops working when its maker loses the right to share.
	 *
	 * @param string $token Whatever the address holds.
	 */
	public static function find( string $token ): ?self {
		$subject = match ( 1 ) {
			preg_match( '/^[1-9]\d{0,17}-[0-9a-f]{40}$/D', $token ) => Storage\read_post( (int) strtok( $token, '-' ) ),
			preg_match( '/^[0-9a-f]{20}-[0-9a-f]{40}$/D', $token )  => Release::find( substr( $token, 0, 20 ) ),
			default                                                 => null,
		};

		$hash = hash( 'sha256', $token );
		$link = null === $subject ? null : self::decode( $subject, Storage\read_option_row( self::record_name( $subject, $hash ) ) );
		if ( null === $link || ! hash_equals( $link->hash, $hash ) ) {
			return null;
		}

		$works = $subject instanceof WP_Post
			? null === find_obstacle( $subject ) && may_share_post( $link->user_id, $subject )
			: may_share_something( $link->user_id );

		return $works ? $link : null;
	}

	/**
	 * Lists the links to a post or release that have neither expired nor been revoked, the first to expire first.
	 *
	 * @param WP_Post|Release $subject The post or release.
	 * @return list<self>
	 */
	public static function of( WP_Post|Release $subject ): array {
		$like  = Storage\database()->esc_like( self::PREFIX ) . '%' . Storage\database()->esc_like( '_' . self::key( $subject ) );
		$rows  = Storage\select_options( 'option_name LIKE ' . Storage\quote( $like ) );
		$links = array_filter( array_map( static fn ( string $json ): ?self => self::decode( $subject, $json ), $rows ) );
		usort( $links, static fn ( self $a, self $b ): int => $a->expires <=> $b->expires );

		return $links;
	}

	/**
	 * Gives the ID of the post that it opens; null for a release's link.
	 */
	public function post_id(): ?int {
		return $this->subject instanceof WP_Post ? $this->subject->ID : null;
	}

	/**
	 * Gives a name that says nothing about the token.
	 */
	public function id(): string {
		return substr( $this->hash, 0, 16 );
	}

	/**
	 * Ends the link for good.
	 */
	public function revoke(): void {
		Storage\delete_option_row( self::record_name( $this->subject, $this->hash ) );
	}

	/**
	 * Gives what is stored.
	 *
	 * @return array{hash: string, user_id: int, expires: int, name: string}
	 */
	private function fields(): array {
		return array(
			'hash'    => $this->hash,
			'user_id' => $this->user_id,
			'expires' => $this->expires,
			'name'    => $this->name,
		);
	}

	/**
	 * Gives the key by which a post's or release's records are deleted with it.
	 *
	 * @param WP_Post|Release $subject The post or release.
	 */
	private static function key( WP_Post|Release $subject ): string {
		return $subject instanceof WP_Post ? Storage\Source::post( $subject->ID )->key() : "release-$subject->id";
	}

	/**
	 * Reads a stored link, unless it is damaged or has expired.
	 *
	 * @param WP_Post|Release $subject What it opens.
	 * @param string|null     $json    What is stored.
	 */
	private static function decode( WP_Post|Release $subject, ?string $json ): ?self {
		$fields   = Storage\decode_record( $json );
		$is_whole = is_string( $fields['hash'] ?? null ) && is_int( $fields['user_id'] ?? null ) && is_int( $fields['expires'] ?? null );

		return $is_whole && $fields['expires'] > time()
			? new self( $subject, $fields['hash'], $fields['user_id'], $fields['expires'], (string) ( $fields['name'] ?? '' ) )
			: null;
	}

	/**
	 * Names a link's record.
	 *
	 * @param WP_Post|Release $subject What it opens.
	 * @param string          $hash    The hash of its token.
	 */
	public static function record_name( WP_Post|Release $subject, string $hash ): string {
		return self::PREFIX . substr( $hash, 0, 16 ) . '_' . self::key( $subject );
	}
}
