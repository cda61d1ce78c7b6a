<?php
/**
 * The posts whose status is another in a preview.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use WP_Post;

/**
 * Knows what the rows of those posts will hold. It changes no row, and nothing in the object cache.
 *
 * @internal
 */
final class Whole_Posts {
	/**
	 * The columns that will differ, by the post's ID.
	 *
	 * @var array<int, array<string, string>>
	 */
	private array $columns = array();

	/**
	 * Works out which posts those are: a shared post, the whole posts of releases, and posts that are scheduled by then.
	 *
	 * @param Scenario        $scenario What is shown.
	 * @param Share_Link|null $link     The link that it was opened with.
	 */
	public function __construct( Scenario $scenario, ?Share_Link $link ) {
		if ( $link?->subject instanceof WP_Post ) {
			$this->publish_shared( $link->subject );

			return;
		}

		$allowed = static function ( array $ids ) use ( $link ): array {
			$forbidden = Releases\find_forbidden( Releases\post_keys( $ids ), null === $link ? array() : array_values( $ids ), $link->user_id ?? get_current_user_id() );

			return array_diff( $ids, Releases\post_ids( $forbidden ) );
		};
		foreach ( $scenario->events as list( $time, $is_start, $release ) ) {
			foreach ( Releases\select_posts( 'ID, post_status, post_date_gmt', $allowed( $release->posts ) ) as $row ) {
				$id = (int) $row['ID'];
				if ( ! $is_start ) {
					unset( $this->columns[ $id ] );
					$this->columns += Release::LIVE === $release->status && 'publish' === $row['post_status'] ? array( $id => array( 'post_status' => 'draft' ) ) : array();
				} elseif ( Releases\is_unpublished_status( (string) $row['post_status'] ) ) {
					$this->publish_with_release( $id, (string) $row['post_date_gmt'], $time );
				}
			}
		}
		if ( null !== $scenario->time && null === $scenario->release ) {
			$due = Storage\select_column( "SELECT ID FROM %i WHERE post_status = 'future' AND post_date_gmt <= %s", Storage\database()->posts, gmdate( 'Y-m-d H:i:s', $scenario->time ) );

			$this->columns += array_fill_keys( $allowed( array_map( 'intval', $due ) ), array( 'post_status' => 'publish' ) );
		}
	}

	/**
	 * Lists what a column will hold, where that differs.
	 *
	 * @param string $name The column.
	 * @return array<int, string> By the post's ID.
	 */
	public function column( string $name ): array {
		return array_filter( array_map( static fn ( array $columns ): ?string => $columns[ $name ] ?? null, $this->columns ) );
	}

	/**
	 * Gives the status that a post will have; null when that stays the same.
	 *
	 * @param int $id Any post.
	 */
	public function status( int $id ): ?string {
		return $this->columns[ $id ]['post_status'] ?? null;
	}

	/**
	 * Copies a post as it will be, for core's functions that format one. Never hand the copy to code that might save it.
	 *
	 * @param WP_Post $post Any post.
	 * @return WP_Post|null Null when the preview does not publish it.
	 */
	public function published_copy( WP_Post $post ): ?WP_Post {
		if ( 'publish' !== $this->status( $post->ID ) ) {
			return null;
		}
		$this->columns[ $post->ID ]['post_name'] ??= wp_unique_post_slug( self::wanted_slug( $post->post_name, $post->post_title, $post->ID ), $post->ID, 'publish', $post->post_type, $post->post_parent );

		return new WP_Post( (object) ( $this->columns[ $post->ID ] + get_object_vars( $post ) ) );
	}

	/**
	 * Lists the published posts that a path may name. Only these need their addresses worked out.
	 *
	 * @param string $path An address's path, decoded.
	 * @return list<int>
	 */
	public function named_in( string $path ): array {
		$ids = array();
		foreach ( Releases\select_posts( 'ID, post_name, post_title', array_keys( $this->column( 'post_status' ), 'publish', true ) ) as $row ) {
			if ( str_contains( $path, rawurldecode( self::wanted_slug( (string) $row['post_name'], (string) $row['post_title'], (int) $row['ID'] ) ) ) ) {
				$ids[] = (int) $row['ID'];
			}
		}

		return $ids;
	}

	/**
	 * Publishes the post of a share link, whatever date is shown: with its release if that has a start, or else by itself.
	 *
	 * @param WP_Post $post The post.
	 */
	private function publish_shared( WP_Post $post ): void {
		if ( is_post_status_viewable( $post->post_status ) ) {
			return;
		}
		$release = Releases\is_unpublished_status( $post->post_status ) ? Releases\find_release_of_post( $post->ID ) : null;
		$start   = null === $release ? null : Scenario::start_of( $release );
		if ( null !== $start ) {
			$this->publish_with_release( $post->ID, $post->post_date_gmt, $start );
		} elseif ( 'future' === $post->post_status ) {
			$this->columns[ $post->ID ] = array( 'post_status' => 'publish' );
		} else {
			// As `wp_update_post()` does, which keeps the date of a post in any other status.
			$this->publish( $post->ID, time(), Releases\NO_DATE === $post->post_date_gmt && in_array( $post->post_status, array( 'draft', 'pending' ), true ) );
		}
	}

	/**
	 * Publishes a post as `Releases\change_status()` will: it is dated by the start, unless it was backdated.
	 *
	 * @param int    $id       The post.
	 * @param string $date_gmt Its stored date.
	 * @param int    $time     When the release starts.
	 */
	private function publish_with_release( int $id, string $date_gmt, int $time ): void {
		$this->publish( $id, $time, Releases\NO_DATE === $date_gmt || $date_gmt > gmdate( 'Y-m-d H:i:s', $time ) );
	}

	/**
	 * Notes that a post is published.
	 *
	 * @param int  $id        The post.
	 * @param int  $time      When.
	 * @param bool $sets_date Whether that becomes its date, and not only the date of its last change.
	 */
	private function publish( int $id, int $time, bool $sets_date ): void {
		$date = gmdate( 'Y-m-d H:i:s', $time );

		$this->columns[ $id ] = array( 'post_status' => 'publish' );
		foreach ( $sets_date ? array( 'post_modified', 'post_date' ) : array( 'post_modified' ) as $name ) {
			$this->columns[ $id ][ $name ]         = get_date_from_gmt( $date );
			$this->columns[ $id ][ "{$name}_gmt" ] = $date;
		}
	}

	/**
	 * Gives the slug that a post gets unless another post has it. A draft may have none yet.
	 *
	 * @param string $slug  Its stored slug.
	 * @param string $title Its title.
	 * @param int    $id    Its ID.
	 */
	private static function wanted_slug( string $slug, string $title, int $id ): string {
		return '' === $slug ? sanitize_title( $title, (string) $id ) : $slug;
	}
}
