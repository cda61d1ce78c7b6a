<?php
/**
 * The posts whose status a request shows otherwise than it is stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\View;
use WP_Post;

defined( 'ABSPATH' ) || exit;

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
	 * @return WP_Post|null Null when it is not shown as published.
	 */
	public function published_copy( WP_Post $post ): ?WP_Post {
		if ( 'publish' !== $this->status( $post->ID ) ) {
			return null;
		}
		$this->columns[ $post->ID ]['post_name'] ??= wp_unique_post_slug(
			Releases\wanted_slug( $post->post_name, $post->post_title, $post->ID ),
			$post->ID,
			'publish',
			$post->post_type,
			$post->post_parent
		);

		return new WP_Post( (object) ( $this->columns[ $post->ID ] + get_object_vars( $post ) ) );
	}

	/**
	 * Lists the published posts that a path may name. Only these need their addresses worked out.
	 *
	 * @param string $path An address's path, decoded.
	 * @return list<int>
	 */
	public function named_in( string $path ): array {
		$ids       = array();
		$published = array_keys( $this->column( 'post_status' ), 'publish', true );
		foreach ( Releases\select_posts( 'ID, post_name, post_title', $published ) as $row ) {
			$slug = Releases\wanted_slug( (string) $row['post_name'], (string) $row['post_title'], (int) $row['ID'] );
			if ( str_contains( $path, rawurldecode( $slug ) ) ) {
				$ids[] = (int) $row['ID'];
			}
		}

		return $ids;
	}

	/**
	 * Gives a release's whole posts the status that they have at some time.
	 *
	 * @param Release    $release            The release, as it is stored.
	 * @param Plan       $plan               When it is live.
	 * @param float      $time               The time.
	 * @param array<int> $ids                Those of its posts that this request may show.
	 * @param bool       $is_about_to_change Whether another request may change their rows while this one runs.
	 */
	public function follow( Release $release, Plan $plan, float $time, array $ids, bool $is_about_to_change = false ): void {
		$run     = $plan->latest_run( $time );
		$is_live = $plan->is_live( $time );
		$is_now  = Release::LIVE === $release->status;
		$follows = static fn ( array $change ): bool => null !== $change['to'] || ( $is_now && ! $is_live );
		$started = array_filter( $release->statuses, $follows );
		// A run that is not stored yet publishes the posts that are approved.
		$starting = in_array( $run?->number, array_column( $release->runs, 'number' ), true ) ? $started : $release->slugs;

		foreach ( Releases\select_posts( 'ID, post_status, post_date_gmt', $ids ) as $row ) {
			list( $id, $status ) = array( (int) $row['ID'], (string) $row['post_status'] );

			if ( $is_live && null !== $run && isset( $starting[ $id ] ) && Releases\is_unpublished_status( $status ) ) {
				$this->publish( $id, (int) $run->start, Releases\is_dated_by_start( (string) $row['post_date_gmt'], $run->start ) );
			} elseif ( ! $is_live && isset( $started[ $id ] ) && 'publish' === $status ) {
				$this->keep( $id, 'draft' );
			} elseif ( $is_about_to_change ) {
				$this->keep( $id, $status );
			}
		}
	}

	/**
	 * Shows a post as published.
	 *
	 * @param int  $id        The post.
	 * @param int  $time      When.
	 * @param bool $sets_date Whether that becomes its date.
	 */
	public function publish( int $id, int $time, bool $sets_date ): void {
		$date = gmdate( 'Y-m-d H:i:s', $time );

		$this->keep( $id, 'publish' );
		foreach ( $sets_date ? array( 'post_modified', 'post_date' ) : array( 'post_modified' ) as $name ) {
			$this->columns[ $id ][ $name ]         = get_date_from_gmt( $date );
			$this->columns[ $id ][ "{$name}_gmt" ] = $date;
		}
	}

	/**
	 * Shows a post with a status, and with the rest of its row as it is.
	 *
	 * @param int    $id     The post.
	 * @param string $status The status.
	 */
	public function keep( int $id, string $status ): void {
		$this->columns[ $id ] = array( 'post_status' => $status );
	}

	/**
	 * Gives the posts that a release takes offline the status that they have in a view.
	 *
	 * @param View $view The view.
	 */
	public function follow_values( View $view ): void {
		foreach ( Offline::list_shown( $view ) as $id => $status ) {
			$this->keep( $id, $status );
		}
	}
}
