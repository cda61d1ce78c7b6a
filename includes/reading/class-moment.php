<?php
/**
 * One request’s view of the timeline on one site.
 *
 * A page in flight is taken back to its own time for releases, but not for block schedules: a part that the worker has just
 * saved can be ahead of the rest. So can a list with a whole post whose release is published or reverted by hand.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Values;
use DraftBlocks\Values\View;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

/**
 * A time, and each release as the request first found it. What it works out is never stored, nor put in the object cache.
 *
 * @internal
 */
final class Moment {
	// The results for so many sources are remembered: core asks for a post's content several times.
	private const REMEMBERED = 20;

	/**
	 * The posts whose stored status is not the one that they have at this moment.
	 *
	 * @var Whole_Posts
	 */
	public readonly Whole_Posts $posts;

	/**
	 * The values at this moment; null where they are shown as they are stored.
	 *
	 * @var View|null
	 */
	public ?View $values = null;

	/**
	 * The plans of the releases that have been read, by id.
	 *
	 * @var array<string, Plan|null>
	 */
	private array $plans = array();

	/**
	 * The last sources that were worked out: the stored content, and what it gave.
	 *
	 * @var array<string, array{string, string}>
	 */
	private array $shown = array();

	/**
	 * Describes a moment.
	 *
	 * @param float $time Its time.
	 */
	private function __construct( public readonly float $time ) {
		$this->posts = new Whole_Posts();
	}

	/**
	 * Begins the current site's moment for this request.
	 *
	 * @param float $time Its time.
	 */
	public static function begin( float $time ): self {
		$moment = new self( $time );

		$GLOBALS['draft_blocks_moments'][ get_current_blog_id() ] = $moment;
		// The worker is about to write what is due, and checks a release again before it commits it.
		if ( ! wp_doing_cron() && ! Queue\is_working() ) {
			forbid_page_caching();
			add_hooks();
			Storage\try_twice( $moment->follow_releases( ... ) );
		}

		return $moment;
	}

	/**
	 * Gives a release's plan.
	 *
	 * @param string $id Its id.
	 */
	public function plan_of( string $id ): ?Plan {
		if ( ! array_key_exists( $id, $this->plans ) ) {
			$this->plans[ $id ] = Release::find_plan( $id );
		}

		return $this->plans[ $id ];
	}

	/**
	 * Gives a source's content at this moment. Drafts that are left in it may be unsealed.
	 *
	 * @param Source $source The source.
	 * @param string $stored Its stored content.
	 */
	public function markup_of( Source $source, string $stored ): string {
		$key = $source->key();
		if ( ( $this->shown[ $key ][0] ?? null ) !== $stored ) {
			$work_out = function () use ( $source, $stored ): string {
				$opened = Storage\open( $stored );
				$shown  = Timeline\source_at( Records::read( $source )->state( $opened ), $this->plan_of( ... ), $this->time )->content;

				return $shown === $opened ? $stored : $shown;
			};

			$shown       = Storage\try_twice( $work_out );
			$this->shown = array_slice( $this->shown, 1 - self::REMEMBERED );

			$this->shown[ $key ] = array( $stored, is_string( $shown ) ? $shown : ends_only( $stored, $this->time ) );
		}

		return $this->shown[ $key ][1];
	}

	/**
	 * Commits the releases that are due, and finds the whole posts whose rows cannot be relied on.
	 */
	private function follow_releases(): void {
		$until = (int) $this->time + Queue\PAGE_SECONDS;
		$tasks = Queue\list_due( $until, PHP_INT_MAX, Queue\of_kind( Task::RELEASE ) );

		foreach ( array_unique( array_column( $tasks, 'group' ) ) as $id ) {
			// WP-CLI changes nothing unasked, or a dry run would have nothing to show.
			$release = defined( 'WP_CLI' ) ? null : Storage\try_twice( static fn (): mixed => Releases\commit( $id ) );
			$release = $release instanceof Release ? $release : Release::find( $id, true );

			$this->plans[ $id ] = $release?->plan();
			if ( null !== $release && array() !== $release->posts && ! is_admin() ) {
				$this->posts->follow( $release, $release->plan(), $this->time, $release->posts, $release->due_at() <= $until );
			}
		}

		// A list that was made earlier in this request can be from before another request's commit.
		wp_cache_get( 'last_changed', 'posts', true );
		if ( ! wp_using_ext_object_cache() ) {
			wp_cache_set_posts_last_changed();
		}
		$this->values = new View( $this->time, $this->time, $this->plan_of( ... ) );
		Values\start_showing( $this->values );
		if ( ! is_admin() ) {
			$this->posts->follow_values( $this->values );
		}

		if ( array() !== $this->posts->column( 'post_status' ) ) {
			add_whole_post_hooks();
		}
	}
}
