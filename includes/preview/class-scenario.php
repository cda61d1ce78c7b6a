<?php
/**
 * What a preview supposes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use Closure;
use DraftBlocks\Reading;
use DraftBlocks\Reading\Whole_Posts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;
use DraftBlocks\Timeline\State;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\View;
use DraftBlocks\Writing\Records;
use WP_Post;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * A date, one release, or all drafts. The timeline plays the first two through as it will for visitors.
 *
 * @internal
 */
final class Scenario {
	/**
	 * The time at which the preview began.
	 *
	 * @var float
	 */
	private readonly float $now;

	/**
	 * The plans that have been worked out, by the release's id.
	 *
	 * @var array<string, Plan|null>
	 */
	private array $plans = array();

	/**
	 * Describes a scenario.
	 *
	 * @param int|null     $time      The date that is shown, if any.
	 * @param Release|null $release   The one release that is shown, if any.
	 * @param bool         $is_before Whether the site is shown without that release, also while it is live. There is no date then.
	 */
	public function __construct(
		public readonly ?int $time,
		public readonly ?Release $release = null,
		public readonly bool $is_before = false
	) {
		$this->now = now();
	}

	/**
	 * Tells when a release is going to start.
	 *
	 * @param Release $release The release.
	 */
	public static function start_of( Release $release ): ?int {
		return Release::SCHEDULED === $release->status ? $release->publish_at : null;
	}

	/**
	 * Tells when a release is going to end. The dates of a run that is over do not count.
	 *
	 * @param Release $release The release.
	 */
	public static function end_of( Release $release ): ?int {
		return Release::REVERTED !== $release->status && $release->revert_at > now() ? $release->revert_at : null;
	}

	/**
	 * Gives content as it will be.
	 *
	 * @param string      $content    Opened content.
	 * @param Source|null $source     Where it is stored; null for a theme's file.
	 * @param bool        $with_marks Whether to mark the blocks that change.
	 */
	public function apply( string $content, ?Source $source, bool $with_marks ): string {
		$stored = null === $source ? new State( $content ) : Records::read( $source )->state( $content );
		$state  = Timeline\source_at( $stored, $this->plan_of( ... ), $this->now );

		if ( null !== $this->release && null !== $source ) {
			$state->content = anchor_members( $state, $source, $this->release->id );
		}
		$state->content = $with_marks ? mark_present_state( $state->content ) : $state->content;
		if ( null === ( $this->time ?? $this->release ) ) {
			return Timeline\publish_all( $state->content, (int) $this->now )->content;
		}
		if ( null !== $this->release ) {
			// It is shown as it stands, approved or not, and with no other change.
			$state->approvals       = null;
			$state->schedules_until = $this->now;
		}

		$shown = Timeline\source_at( $state, $this->plan_of( ... ), $this->shown_time() );
		if ( $this->is_before && null !== $this->release ) {
			return mark_outgoing_blocks( $shown->content, $this->release->id, $with_marks );
		}
		if ( ! $with_marks ) {
			return $shown->content;
		}
		$ended_swaps = array_diff_key( $state->kept->active_swaps(), $shown->kept->active );

		return mark_restored_blocks( $shown->content, $ended_swaps );
	}

	/**
	 * Works out which posts have another status.
	 *
	 * @param Share_Link|null $link The share link that the preview is opened by, if any.
	 */
	public function find_whole_posts( ?Share_Link $link ): Whole_Posts {
		$posts = new Whole_Posts();
		if ( $link?->subject instanceof WP_Post ) {
			self::publish_shared( $posts, $link->subject );

			return $posts;
		}

		$allowed = static function ( array $ids ) use ( $link ): array {
			$user_id   = $link->user_id ?? get_current_user_id();
			$published = null === $link ? array() : array_values( $ids );
			$forbidden = Releases\find_forbidden( Releases\post_keys( $ids ), $published, $user_id );

			return array_diff( $ids, Releases\post_ids( $forbidden ) );
		};

		$is_dated = null !== $this->time && null === $this->release;
		$releases = $is_dated ? Release::with_status( Release::SCHEDULED, Release::LIVE ) : array_filter( array( $this->release ) );
		foreach ( $releases as $release ) {
			$shown = $this->suppose( $release );
			$posts->follow( $shown, $shown->plan(), $this->shown_time(), $allowed( $release->posts ) );
		}
		if ( $is_dated ) {
			$due = Storage\select_column(
				"SELECT ID FROM %i WHERE post_status = 'future' AND post_date_gmt <= %s",
				Storage\database()->posts,
				gmdate( 'Y-m-d H:i:s', (int) $this->time )
			);
			foreach ( $allowed( array_map( 'intval', $due ) ) as $id ) {
				$posts->keep( $id, 'publish' );
			}
		}

		return $posts;
	}

	/**
	 * Gives the moment that is shown. A date that has passed shows the present.
	 */
	private function shown_time(): float {
		$start = null === $this->release || $this->is_before ? null : $this->suppose( $this->release )->plan()->latest_run( INF )?->start;

		return max( $this->now, $this->time ?? $start ?? 0 ) + 0.001;
	}

	/**
	 * Gives a release's plan as the preview supposes it.
	 *
	 * @param string $id Its id.
	 */
	private function plan_of( string $id ): ?Plan {
		if ( ! array_key_exists( $id, $this->plans ) ) {
			$release            = Release::find( $id, true );
			$this->plans[ $id ] = null === $release ? null : $this->suppose( $release )->plan();
		}

		return $this->plans[ $id ];
	}

	/**
	 * Gives a release as the preview supposes it. The one that is shown needs no start, and the others then stay as they are.
	 *
	 * @param Release $release Any release.
	 */
	private function suppose( Release $release ): Release {
		$supposed = clone $release;
		if ( null === $this->release || $release->due_at() <= $this->now ) {
			return $supposed;
		}

		$supposed->revert_at = $release->id === $this->release->id ? self::end_of( $release ) : null;
		if ( $release->id !== $this->release->id ) {
			$supposed->publish_at = null;
		} elseif ( $this->is_before ) {
			// It does not start, and if it is live, it ends in a moment.
			$supposed->publish_at = null;
			$supposed->revert_at  = 0;
			$supposed->dated_at   = $this->now + 0.001;
		} elseif ( Release::LIVE !== $release->status ) {
			$supposed->publish_at = self::start_of( $release ) ?? 0;
			$supposed->dated_at   = $this->now + 0.001;
			$supposed->status     = Release::SCHEDULED;
			$supposed->problems   = array();
			$supposed->slugs      = array_fill_keys( $release->posts, '' );
		}

		return $supposed;
	}

	/**
	 * Publishes the post of a share link, whatever date is shown: with its release if that has a start, or else by itself.
	 *
	 * @param Whole_Posts $posts Gets the post.
	 * @param WP_Post     $post  The post.
	 */
	private static function publish_shared( Whole_Posts $posts, WP_Post $post ): void {
		if ( is_post_status_viewable( $post->post_status ) ) {
			return;
		}

		$release = Releases\is_unpublished_status( $post->post_status ) ? Releases\find_release_of_post( $post->ID ) : null;
		$start   = null === $release ? null : self::start_of( $release );
		if ( null !== $start ) {
			$posts->publish( $post->ID, $start, Releases\is_dated_by_start( $post->post_date_gmt, $start ) );
		} elseif ( 'future' === $post->post_status ) {
			$posts->keep( $post->ID, 'publish' );
		} else {
			// As `wp_update_post()` does, which keeps the date of a post in any other status.
			$has_no_date = Releases\NO_DATE === $post->post_date_gmt && in_array( $post->post_status, array( 'draft', 'pending' ), true );
			$posts->publish( $post->ID, (int) now(), $has_no_date );
		}
	}

	/**
	 * Gives the values as they will be.
	 *
	 * @param Closure(Field): bool $may_see Tells whether the viewer may see a field's staged values.
	 */
	public function find_values( Closure $may_see ): View {
		$shows_all = null === ( $this->time ?? $this->release );
		$with_all  = function ( string $id ): ?Plan {
			$plan    = $this->plan_of( $id );
			$is_left = null === $plan || $plan->is_deleted || $plan->is_live( $this->now );

			return $is_left ? $plan : new Plan( array( new Run( $id, 0, $this->now, null ) ) );
		};

		// A preview of all drafts takes no page offline.
		$is_shown       = static fn ( Field $field ): bool => ! ( $shows_all && $field instanceof Offline ) && $may_see( $field );
		$needs_approval = ! $shows_all && null === $this->release;
		$plan_of        = $shows_all ? $with_all : $this->plan_of( ... );

		return new View( $this->now, $this->shown_time(), $plan_of, $needs_approval, $is_shown, Reading\present_values() );
	}
}
