<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;

/** The SQL must agree with `current_user_can()`. One item to a page, so that the total is the SQL's own. */
final class PermissionsTest extends TestCase {
	use Lists;

	private function assert_agrees( string $message ): int {
		$editable = array_filter( $this->items(), static fn ( $item ): bool => $item->source->is_editable() );

		$this->assertSame( array_column( $editable, 'excerpt' ), $this->excerpts( unrestricted: false ), $message );
		$this->assertSame( count( $editable ), Drafts\list_drafts( new Query( page: 9999, per_page: 1 ) )['total'], $message );
		return count( $editable );
	}

	private function create_posts( array $types, int $user ): void {
		foreach ( $types as $type ) {
			foreach ( array( 'publish', 'future', 'private', 'draft', 'pending' ) as $status ) {
				foreach ( array( $user, 1 ) as $author ) {
					$args = array(
						'post_type'   => $type,
						'post_status' => $status,
						'post_author' => $author,
						'post_date'   => 'future' === $status ? '2040-01-01 00:00:00' : '',
					);
					$this->create_post( self::draft( "$type $status $author" ), $args );
				}
			}
		}
	}

	private function become( int $id, string $role, array $capabilities = array() ): void {
		$user = get_userdata( $id );
		$user->remove_all_caps();
		$user->set_role( $role );
		array_map( array( $user, 'add_cap' ), $capabilities );
		wp_set_current_user( 0 );
		wp_set_current_user( $id );
	}

	public function test_each_role(): void {
		$user = $this->create_user();
		$this->create_posts( array( 'post', 'page', 'wp_block', 'wp_template', 'wp_navigation' ), $user );
		update_option( 'widget_block', array( 2 => array( 'content' => self::draft( 'widget' ) ) ) );
		update_option( 'wp_page_for_privacy_policy', $this->create_post( self::draft( 'policy' ), array( 'post_type' => 'page' ) ) );
		$this->assertFalse( Drafts\has_custom_rules() );

		$counts = array();
		foreach ( array( 'administrator', 'editor', 'author', 'contributor', 'subscriber' ) as $role ) {
			$this->become( $user, $role );
			$counts[] = $this->assert_agrees( $role );
		}
		$this->assertSame( array( is_multisite() ? 50 : 51, 29, 10, 6, 0 ), $counts );

		$this->log_in_as( 0 );
		$this->assertSame( 0, $this->assert_agrees( 'visitor' ) );
	}

	public function test_every_set_of_capabilities_for_a_custom_type(): void {
		$args = array(
			'capability_type' => 'book',
			'map_meta_cap'    => true,
		);
		register_post_type( 'book', $args );
		register_post_type( 'note', array( 'capability_type' => 'note' ) );
		$user = $this->create_user();
		$this->create_posts( array( 'book', 'note' ), $user );

		$all = array( 'edit_books', 'edit_others_books', 'edit_published_books', 'edit_private_books', 'edit_note' );
		for ( $bits = 0; $bits < 32; $bits++ ) {
			$held = array_filter( $all, static fn ( int $index ): bool => (bool) ( $bits >> $index & 1 ), ARRAY_FILTER_USE_KEY );
			$this->become( $user, 'subscriber', $held );
			$count = $this->assert_agrees( implode( ' ', $held ) );
		}
		$this->assertSame( 20, $count );
	}

	public function test_a_custom_type_that_closes_a_capability_to_everyone(): void {
		$closed = static fn ( string $name, mixed $value, bool $maps ): array => array(
			'capabilities' => array( $name => $value ),
			'map_meta_cap' => $maps,
		);
		register_post_type( 'log', $closed( 'edit_published_posts', false, true ) );
		register_post_type( 'entry', $closed( 'edit_post', 'do_not_allow', false ) );
		$this->create_posts( array( 'log', 'entry' ), $this->log_in_as( 'editor' ) );

		$this->assertSame( 6, $this->assert_agrees( 'editor' ) );
		$this->log_in_as( 1 );
		$this->assertSame( is_multisite() ? 10 : 6, $this->assert_agrees( 'administrator' ) );
	}

	public function test_a_plugin_that_grants_and_denies_single_posts(): void {
		$user    = $this->log_in_as( 'author' );
		$denied  = $this->create_post( self::draft( 'Denied' ) );
		$granted = $this->create_post( self::draft( 'Granted' ), array( 'post_author' => 1 ) );
		$rules   = array(
			$denied  => array( 'do_not_allow' ),
			$granted => array( 'read' ),
		);
		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $id, $args ) => 'edit_post' === $cap && $id === $user ? $rules[ $args[0] ] ?? $caps : $caps,
			10,
			4
		);

		$this->assertSame( 1, $this->assert_agrees( 'few' ) );
		$this->assertSame( array( 'Granted' ), $this->excerpts( unrestricted: false ) );

		// With too many to ask about, the check of each item on the page still holds.
		for ( $n = 0; $n < Drafts\MAX_CHECKED_SOURCES; $n++ ) {
			$widgets[ $n + 2 ] = array( 'content' => self::draft( 'widget' ) );
		}
		update_option( 'widget_block', $widgets );
		$this->assertSame( array( array(), 0 ), array_values( Drafts\list_drafts( new Query() ) ) );
	}

	public function test_a_type_that_is_no_longer_registered_is_left_out(): void {
		$this->log_in_as( 1 );
		$this->create_post( self::draft( 'Orphan' ), array( 'post_type' => 'gone' ) );

		$this->assertSame( array(), $this->excerpts( unrestricted: false ) );
		$this->assertNull( $this->items()[0]->to_array()['editUrl'] );
	}
}
