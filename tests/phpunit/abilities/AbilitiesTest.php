<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Abilities;

use DraftBlocks\Tests\TestCase;

final class AbilitiesTest extends TestCase {
	protected function setUp(): void {
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->markTestSkipped( 'Abilities came with WordPress 6.9.' );
		}
	}

	private static function run_ability( string $name, ?array $input = null ): mixed {
		$result = wp_get_ability( "draft-blocks/$name" )->execute( $input );
		return is_wp_error( $result ) ? $result->get_error_code() : $result;
	}

	public function test_lists_schedules_and_publishes(): void {
		$this->log_in_as( 'author' );
		$post = $this->create_post( self::draft( 'Secret' ) );
		$id   = self::run_ability( 'list' )['items'][0]['id'];

		$this->assertSame( 'ability_invalid_input', self::run_ability( 'schedule', compact( 'id' ) ) );
		$this->assertSame( 'draft_blocks_invalid_date', self::run_ability( 'schedule', compact( 'id' ) + array( 'publishAt' => 'soon' ) ) );
		$after = self::run_ability( 'schedule', compact( 'id' ) + array( 'publishAt' => '2090-01-01T01:00:00+01:00' ) )['after'];
		$this->assertSame( array( 'scheduled', '2090-01-01T00:00:00Z' ), array( $after['state'], $after['publishAt'] ) );

		$list = $this->rest(
			'GET',
			"/wp-abilities/v1/abilities/draft-blocks/list/run?input[post]=$post&input[state]=scheduled&input[per_page]=1"
		)->get_data();
		$this->assertSame( array( 1, $after['id'] ), array( $list['total'], $list['items'][0]['id'] ) );

		$input = array( 'id' => $after['id'] );
		$this->assertNull(
			$this->rest( 'POST', '/wp-abilities/v1/abilities/draft-blocks/publish/run', compact( 'input' ) )->get_data()['after']
		);
		$this->assertSame( self::live( 'Secret' ), $this->stored_content( $post ) );
		$this->assertSame( 'draft_blocks_not_found', self::run_ability( 'publish', $input ) );
	}

	public function test_changes_several_blocks_in_one_update(): void {
		$this->log_in_as( 'author' );
		$post    = $this->create_post( self::draft( 'A' ) . self::draft( 'B' ) . self::live( 'C', array( 'removal' => true ) ) );
		$changes = array_map(
			static fn ( string $id, string $action ): array => compact( 'id', 'action' ),
			array( ...array_column( self::run_ability( 'list' )['items'], 'id' ), 'stale' ),
			array( 'publish', 'discard', 'discard', 'publish' )
		);
		$updates = did_action( 'draft_blocks_content_changed' );
		$results = self::run_ability( 'batch', compact( 'changes' ) )['results'];

		$this->assertSame(
			array( 'live', 'discarded', 'discarded', 404 ),
			array_map( static fn ( array $result ) => $result['item']['state'] ?? $result['error']['status'], $results )
		);
		$this->assertSame( self::live( 'A' ) . self::live( 'C' ), $this->stored_content( $post ) );
		$this->assertSame( $updates + 1, did_action( 'draft_blocks_content_changed' ) );
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 'ability_invalid_permissions', self::run_ability( 'batch', compact( 'changes' ) ) );
	}

	public function test_lists_a_releases_changes_for_one_who_may_not_manage_it(): void {
		$this->log_in_as( 1 );
		$id = self::run_ability( 'create-release', array( 'name' => 'Sale' ) )['id'];
		$this->create_post( self::draft( 'Theirs', array( 'release' => $id ) ) );
		$this->log_in_as( 'author' );
		$this->create_post( self::draft( 'Own', array( 'release' => $id ) ) );

		$list = $this->rest(
			'GET',
			"/wp-abilities/v1/abilities/draft-blocks/list-release-changes/run?input[id]=$id&input[page]=1"
		)->get_data();
		$this->assertSame( array( 1, 'Own' ), array( $list['total'], $list['items'][0]['after'] ) );
		$this->assertSame( 'draft_blocks_release_not_found', self::run_ability( 'list-release-changes', array( 'id' => 'none' ) ) );
	}

	public function test_all_are_offered_to_mcp_clients(): void {
		foreach ( array( 'list', 'publish', 'schedule', 'batch' ) as $name ) {
			$meta = wp_get_ability( "draft-blocks/$name" )->get_meta();
			$this->assertSame( array( true, true ), array( $meta['public'], $meta['mcp']['public'] ) );
		}
	}

	/**
	 * @testWith [0, "ability_invalid_permissions", false]
	 *           ["subscriber", "ability_invalid_permissions", false]
	 *           ["contributor", 0, false]
	 *           ["author", 0, false]
	 *           ["editor", 1, true]
	 *           ["administrator", 1, true]
	 */
	public function test_each_role_on_the_post_of_another( string|int $role, string|int $listed, bool $may_change ): void {
		$this->log_in_as( 1 );
		$post = $this->create_post( self::draft( 'Secret' ) );
		$id   = self::run_ability( 'list' )['items'][0]['id'];
		$this->log_in_as( $role );

		$refusal = static fn ( mixed $result ): ?string => is_string( $result ) ? $result : null;
		$list    = self::run_ability( 'list' );
		$this->assertSame( $listed, $list['total'] ?? $list );
		$this->assertSame(
			$may_change ? null : 'ability_invalid_permissions',
			$refusal( self::run_ability( 'schedule', compact( 'id' ) + array( 'publishAt' => null ) ) )
		);
		$this->assertSame(
			$may_change ? null : 'ability_invalid_permissions',
			$refusal( self::run_ability( 'publish', compact( 'id' ) ) )
		);
		$this->assertSame( $may_change, str_contains( $this->stored_content( $post ), 'Secret' ) );
	}
}
