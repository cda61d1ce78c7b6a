<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Writing;

/**
 * What other plugins find, and may do, during a scheduled update.
 */
final class OtherPluginsTest extends TestCase {
	use Scheduling;

	/** Runs what is due as WP-Cron, and gives the user whom `save_post` found. */
	private function user_of_update(): ?int {
		$user = null;
		add_action(
			'save_post_post',
			static function () use ( &$user ): void {
				$user = get_current_user_id();
			}
		);
		$this->log_in_as( 0 );
		do_action( Queue\CRON_EVENT );
		$this->assertSame( 0, get_current_user_id() );

		return $user;
	}

	public function test_it_is_made_as_the_person_who_saved_the_schedule_and_not_a_later_editor(): void {
		$author = $this->log_in_as( 'author' );
		$id     = $this->create_post( self::due_swap() );
		$this->log_in_as( 1 );
		wp_update_post( array( 'ID' => $id ) + array( 'post_content' => wp_slash( self::due_swap( 'Old', 'Corrected' ) ) ) );

		$this->assertSame( $author, $this->user_of_update() );
		$this->assertSame( (string) $author, current( wp_get_post_revisions( $id ) )->post_author );
	}

	public function test_it_is_nobodys_once_that_person_may_not_edit_the_post(): void {
		$author = $this->log_in_as( 'author' );
		$id     = $this->create_post( self::due_swap() );
		get_userdata( $author )->set_role( 'subscriber' );

		$this->assertSame( 0, $this->user_of_update() );
		$this->assertSame( self::swapped(), $this->stored_content( $id ) );
	}

	public function test_a_schedule_that_was_only_found_is_nobodys(): void {
		$this->log_in_as( 1 );
		Storage\seal_in_place( Source::post( $this->create_raw_post( self::due_swap() ) ) );

		$this->assertSame( 0, $this->user_of_update() );
	}

	public function test_nothing_that_was_sent_to_the_worker_is_in_reach(): void {
		$this->log_in_as( 1 );
		$id   = $this->create_post( self::due_swap() );
		$sent = array( 'field' => 'from-visitor' );

		[ $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES ] = array_fill( 0, 5, $sent );

		$_SERVER = array_fill_keys(
			array( 'HTTP_REFERER', 'HTTP_USER_AGENT', 'REQUEST_URI', 'QUERY_STRING', 'PATH_INFO' ),
			'from-visitor'
		) + $_SERVER;
		$look    = static fn (): string => wp_json_encode( array( $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES, $_SERVER ) );
		add_action( 'save_post_post', static fn () => update_post_meta( $id, 'seen', wp_slash( $look() ) ) );
		$this->assertSame( 1, $this->user_of_update() );
		$this->assertStringContainsString( 'example.org', get_post_meta( $id, 'seen', true ) );
		$this->assertStringNotContainsString( 'from-visitor', get_post_meta( $id, 'seen', true ) );
	}

	public function test_a_request_with_a_body_does_no_work(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( self::due_swap() );

		$_SERVER['CONTENT_LENGTH'] = '5';
		$this->assertNull( $this->user_of_update() );
		unset( $_SERVER['CONTENT_LENGTH'] );

		$this->assertSame( array( 1, self::swapped() ), array( $this->user_of_update(), $this->stored_content( $id ) ) );
	}

	public function test_wp_die_and_output_stop_at_their_task(): void {
		$id = $this->create_post( self::due_swap() );
		add_action( 'pre_post_update', static fn () => print( 'Noise' ) && wp_die( 'The <b>link</b> has expired.', '', 403 ) );
		$this->expectOutputString( '' );

		self::work();

		$this->assertStringContainsString( 'The link has expired.', Queue\list_failures( 1 )[0]->error );
		$this->assertSame( self::due_swap(), Storage\open( get_post( $id )->post_content ) );
		$this->assertFalse( doing_action( 'pre_post_update' ) );
	}

	public function test_the_actions_fire_once_when_a_slow_process_is_taken_for_dead(): void {
		$source = Source::post( $this->create_post( self::due_swap() ) );
		$fired  = did_action( 'draft_blocks_content_changed' );
		$slow   = static function () use ( $source, &$slow ): void {
			remove_action( 'save_post_post', $slow );
			// What another process does that has waited long enough, or that a replica has given the same lock.
			Writing\finish_interrupted( $source, true );
		};
		add_action( 'save_post_post', $slow );

		self::work();

		$this->assertSame( $fired + 1, did_action( 'draft_blocks_content_changed' ) );
		$this->assertSame( self::swapped(), self::opened( $source ) );
	}

	/** @group multisite */
	public function test_a_post_with_the_same_id_on_another_site_is_booked(): void {
		$id   = $this->create_post( self::due_swap() );
		$site = $this->create_site();
		wp_installing( false ); // Core leaves it on after making a site.
		$copy = function () use ( $id, $site, &$copy ): void {
			remove_action( 'save_post_post', $copy );
			switch_to_blog( $site );
			$this->assertSame(
				$id,
				$this->create_post( self::draft( 'Later', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ), array( 'import_id' => $id ) )
			);
			restore_current_blog();
		};
		add_action( 'save_post_post', $copy );

		self::work();

		switch_to_blog( $site );
		$this->assertSame( strtotime( '2090-01-01T00:00:00Z' ), self::next_due() );
	}
}
