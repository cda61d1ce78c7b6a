<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Reading;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;

/**
 * Helpers for tests of changes and schedules.
 */
trait Scheduling {
	/**
	 * Gives a date so many seconds from now.
	 */
	private static function in( int $seconds ): string {
		return Content\write_date( (int) \DraftBlocks\now() + $seconds );
	}

	/**
	 * Runs the worker, as WP-Cron would, until nothing is due.
	 */
	private static function work(): int {
		$user = get_current_user_id();
		wp_set_current_user( 0 );
		try {
			return Queue\run_worker( INF );
		} finally {
			wp_set_current_user( $user );
			\DraftBlocks\renew_moment();
		}
	}

	/**
	 * Gives the time of the first task that changes what visitors see; null if there is none.
	 */
	private static function next_due(): ?int {
		wp_cache_flush();
		$due = Queue\read_summary()['due'];
		return Queue\NEVER === $due ? null : $due;
	}

	/**
	 * Begins a visitor's request, runs `$page` in it, and then forgets the hooks that it added. The worker does not run.
	 */
	private function as_visitor( ?callable $page = null ): mixed {
		\DraftBlocks\renew_moment();
		$state = new GlobalState();
		$user  = get_current_user_id();
		wp_set_current_user( 0 );
		wp_cache_flush();
		try {
			$GLOBALS['draft_blocks_request_time'] = \DraftBlocks\now();
			Reading\begin_request();
			return null === $page ? null : $page();
		} finally {
			$state->restore();
			wp_set_current_user( $user );
		}
	}

	/**
	 * Gives the words that a visitor now gets of a post, whether or not the worker has written them.
	 */
	private function public_words( int $id ): string {
		return $this->as_visitor( static fn (): string => self::words( \DraftBlocks\get_public_content( $id ) ) );
	}

	private static function words( string $markup ): string {
		return trim( preg_replace( '/\s+/', ' ', wp_strip_all_tags( $markup ) ) );
	}

	/**
	 * Gives "Old" with a staged change to "New" that is due.
	 */
	private static function due_swap( string $old = 'Old', string $new = 'New' ): string {
		return self::live( $old, array( 'id' => 'a' ) ) . "\n\n" . self::draft(
			$new,
			array(
				'replaces'  => 'a',
				'publishAt' => '2020-01-01T00:00:00Z',
			)
		);
	}

	/**
	 * Gives what `due_swap()` becomes.
	 */
	private static function swapped( string $new = 'New' ): string {
		return self::live( $new, array( 'id' => 'a' ) );
	}

	private static function marker( string $id, int $number ): string {
		return "<sup data-fn=\"$id\" class=\"fn\"><a href=\"#$id\" id=\"$id-link\">$number</a></sup>";
	}

	private static function opened( Source $source ): string {
		return Storage\open( Writing\Snapshot::take( $source )->content );
	}

	/**
	 * @return list<string>
	 */
	private static function references( Source $source ): array {
		return array_column( Timeline\list_entries( self::opened( $source ) ), 'reference' );
	}

	/**
	 * @return list<string> The opened content of each revision, oldest first.
	 */
	private static function revisions( int $id ): array {
		return array_map(
			static fn ( \WP_Post $revision ): string => Storage\open( $revision->post_content ),
			array_values( wp_get_post_revisions( $id, array( 'order' => 'ASC' ) ) )
		);
	}

	private static function save_widget( int $number, string $content ): Source {
		update_option( 'widget_block', array( $number => array( 'content' => $content ) ) + get_option( 'widget_block', array() ) );

		return Source::widget( $number );
	}
}
