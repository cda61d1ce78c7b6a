<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

/**
 * Batches, locks, removals and releases, through the REST API.
 */
final class ChangesTest extends TestCase {
	use Lists;
	use Scheduling;

	private const DRAFTS = '/draft-blocks/v1/drafts';
	private const FRIDAY = '2040-01-06T09:00:00Z';
	private const MONDAY = '2040-01-09T09:00:00Z';

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	private function change( string $method, int $post, array $params = array(), string $suffix = '' ): array {
		return $this->rest( $method, self::DRAFTS . "/{$this->items( post: $post )[0]->id()}$suffix", $params )->get_data();
	}

	private function batch( array $items, string $action, array $fields = array() ): array {
		$changes = array_map( static fn ( $item ): array => array( 'id' => $item->id() ) + array( 'action' => $action ) + $fields, $items );
		return $this->rest( 'POST', self::DRAFTS . '/batch', compact( 'changes' ) )->get_data();
	}

	private static function group( array $attributes, string $inner ): string {
		return get_comment_delimited_block_content( 'core/group', $attributes, $inner );
	}

	/**
	 * @testWith ["discard", {}, "discarded"]
	 *           ["publish", {}, "live"]
	 *           ["reschedule", {"publishAt": "2040-01-06T09:00:00Z"}, "scheduled"]
	 */
	public function test_a_batch_makes_one_update_for_each_post( string $action, array $fields, string $state ): void {
		add_filter( 'wp_revisions_to_keep', static fn (): int => 3 );
		$content = self::live( 'Live' ) . self::draft( 'Twin' ) . self::draft( 'Twin' )
			. self::group( array( 'isBlockDraft' => true ), self::draft( 'Inner' ) );
		$ids     = array( $this->create_post( $content ), $this->create_post( $content ) );
		$items   = $this->items();
		$updates = did_action( 'draft_blocks_content_changed' );
		$results = $this->batch( $items, $action, $fields );

		$this->assertSame( array_fill( 0, 8, $state ), array_column( array_column( $results, 'item' ), 'state' ) );
		$this->assertSame( array_map( static fn ( $item ): string => $item->id(), $items ), array_column( $results, 'id' ) );
		$this->assertSame( $updates + 2, did_action( 'draft_blocks_content_changed' ) );
		$this->assertCount( 'scheduled' === $state ? 8 : 0, $this->items() );
		if ( 'discard' === $action ) {
			$this->assertSame( array( $content, self::live( 'Live' ) ), self::revisions( $ids[0] ) );
		}
	}

	public function test_a_refusal_in_a_batch_does_not_stop_the_rest(): void {
		$this->create_post( self::draft( 'Not mine' ), array( 'post_date' => '2020-01-01 00:00:00' ) );
		$this->log_in_as( 'author' );
		$id      = $this->create_post( self::live( 'Offer', array( 'unpublishAt' => self::FRIDAY ) ) . self::draft( 'Mine' ) );
		$items   = $this->items();
		$results = $this->batch( array( ...$items, $items[1] ), 'publish' );

		$this->assertSame(
			array( 400, null, 403, 404 ),
			array_map( static fn ( array $result ): ?int => $result['error']['status'] ?? null, $results )
		);
		$this->assertStringEndsWith( self::live( 'Mine' ), $this->stored_content( $id ) );
		$this->assertSame( array( 'Offer', 'Not mine' ), $this->excerpts() );
		$malformed = array(
			array(),
			array( 'changes' => array() ),
			array( 'changes' => array( array( 'id' => 'x' ) ) ),
			array( 'changes' => array( 'x' ) ),
		);
		foreach ( $malformed as $params ) {
			$this->assertSame( 400, $this->rest( 'POST', self::DRAFTS . '/batch', $params )->get_status() );
		}
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 'draft_blocks_cannot_list', $this->batch( $items, 'discard' )['code'] );
	}

	public static function locks(): array {
		$pair    = static fn ( array $live = array(), array $change = array(), string $between = '' ): string
			=> self::group( $live + array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'a' ) ) ), 'Old' )
			. $between . self::group(
				$change + array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => array( 'replaces' => 'a' ) ) ),
				'New'
			);
		$lock    = static fn ( string $kind, bool $value = true ): array => array( 'lock' => array( $kind => $value ) );
		$inside  = static fn ( mixed $lock, string $inner ): string => self::group( array( 'templateLock' => $lock ), $inner );
		$pattern = array( 'metadata' => array( 'patternName' => 'theme/hero' ) );

		// The post type's lock, the content, and whether publishing, scheduling and discarding are allowed.
		return array(
			'a draft in a locked type'   => array( 'all', self::draft( 'New' ), array( true, true, false ) ),
			'a pair in a locked type'    => array( 'insert', $pair(), array( false, false, false ) ),
			'inherited'                  => array( 'all', self::group( array(), $pair() ), array( false, false, false ) ),
			'a pair in a plugin’s block' => array(
				'all',
				'<!-- wp:shop/section -->' . $pair() . '<!-- /wp:shop/section -->',
				array( true, true, true ),
			),
			'a draft in the same'        => array(
				'all',
				'<!-- wp:shop/section -->' . self::draft( 'New' ) . '<!-- /wp:shop/section -->',
				array( true, true, false ),
			),
			'lifted by a group'          => array( 'all', $inside( false, $pair() ), array( true, true, true ) ),
			'lifted by the blocks'       => array(
				'all',
				$pair( $lock( 'remove', false ), $lock( 'remove', false ) ),
				array( true, true, true ),
			),
			'a locked group'             => array( false, $inside( 'all', $pair() ), array( false, false, false ) ),
			'content only, on purpose'   => array( false, $inside( 'contentOnly', $pair() ), array( false, false, false ) ),
			'an inserted pattern'        => array( false, self::group( $pattern, $pair() ), array( true, true, true ) ),
			'a locked live block'        => array( false, $pair( $lock( 'remove' ) ), array( false, false, true ) ),
			'a locked change'            => array( false, $pair( array(), $lock( 'remove' ) ), array( true, true, false ) ),
			'locked against editing'     => array( false, $pair( array(), $lock( 'edit' ) ), array( false, false, true ) ),
			'fixed beside its block'     => array( false, $pair( array(), $lock( 'move' ) ), array( true, true, true ) ),
			'fixed away from its block'  => array(
				false,
				$pair( array(), $lock( 'move' ), self::live( 'Between' ) ),
				array( false, false, true ),
			),
			'a removal in a locked type' => array( 'all', self::live( 'Note', array( 'removal' => true ) ), array( true, true, true ) ),
		);
	}

	/** @dataProvider locks */
	public function test_keeps_the_locks_of_the_editor( string|false $lock, string $content, array $allowed ): void {
		register_post_type( 'locked', array( 'template_lock' => $lock ) );
		$date  = array( str_contains( $content, 'removal' ) ? 'unpublishAt' : 'publishAt' => self::FRIDAY );
		$calls = array( array( 'POST', array(), '/publish' ), array( 'PATCH', $date, '' ), array( 'DELETE', array(), '' ) );
		foreach ( $calls as $index => [ $method, $params, $suffix ] ) {
			$id = $this->create_post( $content, array( 'post_type' => 'locked' ) );

			$this->assertSame(
				$allowed[ $index ] ? null : 'draft_blocks_block_locked',
				$this->change( $method, $id, $params, $suffix )['code'] ?? null,
				$method
			);
			$this->assertSame( $allowed[ $index ], self::opened( Source::post( $id ) ) !== $content, $method );
		}
	}

	public function test_a_removal_is_published_or_called_off(): void {
		[ $one, $two ] = array_map( fn (): int => $this->create_post( self::live( 'Note', array( 'removal' => true ) ) ), array( 1, 2 ) );
		$this->assertSame( array( 'Note', 'Note' ), $this->excerpts( states: array( 'removal' ) ) );

		$this->assertSame( 'draft', $this->change( 'POST', $one, array(), '/publish' )['state'] );
		$this->assertSame( 'discarded', $this->change( 'DELETE', $two )['state'] );
		$this->assertSame(
			array( self::draft( 'Note' ), self::live( 'Note' ) ),
			array( self::opened( Source::post( $one ) ), $this->stored_content( $two ) )
		);
	}

	public function test_sets_a_date_to_come_back(): void {
		$id = $this->create_post( self::live( 'Note', array( 'unpublishAt' => self::FRIDAY ) ) );

		$this->assertSame( 'draft_blocks_invalid_schedule', $this->change( 'PATCH', $id, array( 'revertAt' => self::FRIDAY ) )['code'] );
		$this->assertSame( self::MONDAY, $this->change( 'PATCH', $id, array( 'revertAt' => self::MONDAY ) )['revertAt'] );
		$this->assertSame( 'live', $this->change( 'PATCH', $id, array( 'unpublishAt' => null ) )['state'] );
		$this->assertSame( self::live( 'Note' ), $this->stored_content( $id ) );
	}

	public function test_joins_and_leaves_a_release(): void {
		$id = $this->create_post( self::draft( 'Member', array( 'publishAt' => self::FRIDAY ) ) . self::draft( 'Other' ) );
		$this->assertSame( 404, $this->change( 'PATCH', $id, array( 'release' => 'sale' ) )['data']['status'] );

		remove_all_filters( 'draft_blocks_release_error' );
		add_filter( 'draft_blocks_release_error', '__return_null' );
		$member = $this->change( 'PATCH', $id, array( 'release' => 'sale' ) );
		$this->assertSame( array( 'sale', null, 'draft' ), array( $member['release'], $member['publishAt'], $member['state'] ) );
		$this->assertSame( array( $member ), $this->rest( 'GET', self::DRAFTS . '?release=sale' )->get_data() );
		$this->assertSame( 'draft_blocks_invalid_schedule', $this->change( 'PATCH', $id, array( 'publishAt' => self::MONDAY ) )['code'] );

		$this->change( 'PATCH', $id, array( 'release' => null ) + array( 'publishAt' => self::MONDAY ) );
		$this->assertStringStartsWith( self::draft( 'Member', array( 'publishAt' => self::MONDAY ) ), self::opened( Source::post( $id ) ) );
	}

	public function test_the_search_matches_the_title_too(): void {
		$this->create_post( self::draft( 'Price' ) . self::draft( 'Hero' ), array( 'post_title' => 'Fish &amp; chips' ) );
		$this->create_post( self::draft( 'Price elsewhere' ) );

		$this->assertSame( array( 'Price', 'Hero' ), $this->excerpts( search: 'fish & chips' ) );
		$this->assertSame( array( 'Price' ), $this->excerpts( search: 'chips price' ) );
		$this->assertSame( array(), $this->excerpts( search: 'amp' ) );
	}

	public function test_an_index_of_version_1_is_built_again(): void {
		global $wpdb;
		$this->create_post( self::draft( 'Member', array( 'release' => 'sale' ) ) );
		$wpdb->query( "ALTER TABLE {$wpdb->prefix}draft_blocks_index DROP COLUMN release_id" );
		update_option( 'draft_blocks_index', array( 'version' => 1 ) );

		$this->assertSame( array( 'Member' ), $this->excerpts( release: 'sale' ) );
	}
}
