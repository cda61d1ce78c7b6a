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

/**
 * A share link. Only a hash of its secret is stored, so a copy of the database opens nothing.
 *
 * It is one of `Storage`'s records, and ends with its post or release. It is not post meta, which plugins copy away and
 * back. Version 0.1.0 did keep links there, so revoking one of those leaves a record that outranks any copy.
 *
 * @internal
 */
final class Share_Link {
	// Where version 0.1.0 kept a post's links.
	public const META_KEY = '_draft_blocks_share_link';

	// The kinds of record.
	private const OPEN    = 'link';
	private const REVOKED = 'revoked-link';

	/**
	 * Describes a link.
	 *
	 * @param WP_Post|Release $subject    What it opens.
	 * @param string          $hash       The hash of its token.
	 * @param int             $user_id    Who made it.
	 * @param int             $expires    The Unix time from which it no longer works.
	 * @param bool            $is_in_meta Whether version 0.1.0 made it.
	 */
	private function __construct(
		public readonly WP_Post|Release $subject,
		private readonly string $hash,
		public readonly int $user_id,
		public readonly int $expires,
		private readonly bool $is_in_meta = false
	) {}

	/**
	 * Makes a link in the current user's name, and clears out the site's expired ones.
	 *
	 * @param WP_Post|Release $subject What it opens.
	 * @return array{self, string} The link and its token, which cannot be had again.
	 */
	public static function create( WP_Post|Release $subject ): array {
		foreach ( array( self::OPEN, self::REVOKED ) as $kind ) {
			foreach ( Storage\list_records( $kind ) as $name => $record ) {
				if ( ( $record['expires'] ?? 0 ) <= time() ) {
					Storage\delete_option_row( Storage\RECORD_PREFIX . "{$kind}_$name" );
				}
			}
		}

		/**
		 * Filters how long a new share link works.
		 *
		 * @param mixed $seconds A positive number. By default a week.
		 */
		$lifetime = apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS );
		$lifetime = is_numeric( $lifetime ) && $lifetime >= 1 ? (int) min( $lifetime, 100 * YEAR_IN_SECONDS ) : WEEK_IN_SECONDS;
		$token    = ( $subject instanceof WP_Post ? $subject->ID : $subject->id ) . '-' . bin2hex( random_bytes( 20 ) );
		$link     = new self( $subject, hash( 'sha256', $token ), get_current_user_id(), time() + $lifetime );
		Storage\write_option_row( $link->record_name(), (string) wp_json_encode( $link->fields() ) );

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
		foreach ( null === $subject ? array() : self::of( $subject ) as $link ) {
			if ( hash_equals( $link->hash, hash( 'sha256', $token ) ) ) {
				$works = $subject instanceof WP_Post ? null === find_obstacle( $subject ) && may_share_post( $link->user_id, $subject ) : may_share_something( $link->user_id );

				return $works ? $link : null;
			}
		}

		return null;
	}

	/**
	 * Lists the links to a post or release that have neither expired nor been revoked, the first to expire first.
	 *
	 * @param WP_Post|Release $subject The post or release.
	 * @return list<self>
	 */
	public static function of( WP_Post|Release $subject ): array {
		$links   = array();
		$post_id = $subject instanceof WP_Post ? $subject->ID : null;
		foreach ( null === $post_id ? array() : (array) get_post_meta( $post_id, self::META_KEY, false ) as $row ) {
			// A row that came along when the post was duplicated names another post.
			$link = is_array( $row ) && ( $row['post_id'] ?? null ) === $post_id ? self::decode( $subject, $row, true ) : null;
			if ( null !== $link && null === Storage\read_option_row( $link->record_name() ) ) {
				$links[ $link->hash ] = $link;
			}
		}
		foreach ( Storage\list_records( self::OPEN ) as $name => $record ) {
			$links[] = str_ends_with( $name, '_' . self::key( $subject ) ) ? self::decode( $subject, $record, false ) : null;
		}
		$links = array_filter( $links );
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
		Storage\write_option_row( $this->record_name(), $this->is_in_meta ? (string) wp_json_encode( array( 'expires' => $this->expires ) ) : null );
		if ( $this->is_in_meta ) {
			delete_post_meta( (int) $this->post_id(), self::META_KEY, array( 'post_id' => $this->post_id() ) + $this->fields() );
		}
	}

	/**
	 * Gives what is stored.
	 *
	 * @return array{hash: string, user_id: int, expires: int}
	 */
	private function fields(): array {
		return array(
			'hash'    => $this->hash,
			'user_id' => $this->user_id,
			'expires' => $this->expires,
		);
	}

	/**
	 * Names its record. That of a revoked link does not name the post, so it stays if the post is deleted and imported again.
	 */
	private function record_name(): string {
		return Storage\RECORD_PREFIX . ( $this->is_in_meta ? self::REVOKED . "_{$this->id()}" : self::OPEN . "_{$this->id()}_" . self::key( $this->subject ) );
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
	 * @param WP_Post|Release $subject    What it opens.
	 * @param array<mixed>    $fields     What is stored.
	 * @param bool            $is_in_meta Whether that is post meta.
	 */
	private static function decode( WP_Post|Release $subject, array $fields, bool $is_in_meta ): ?self {
		$is_whole = is_string( $fields['hash'] ?? null ) && is_int( $fields['user_id'] ?? null ) && is_int( $fields['expires'] ?? null );

		return $is_whole && $fields['expires'] > time() ? new self( $subject, $fields['hash'], $fields['user_id'], $fields['expires'], $is_in_meta ) : null;
	}
}
