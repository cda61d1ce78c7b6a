<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/**
 * Values through WP-CLI and abilities, and as they are stored.
 *
 * @group once
 */
final class InterfacesTest extends TestCase {
	use Valuing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	public function test_wp_cli_stages_lists_drops_and_publishes(): void {
		$page = $this->create_page();
		$run  = function ( string $command, string ...$args ): string {
			$process = $this->wp_cli( 'draft-blocks', 'release', $command, $this->id, ...$args );
			wp_cache_flush();

			return trim( '' === $process->stdout ? $process->stderr : $process->stdout );
		};

		$this->assertStringContainsString( 'JSON object', $run( 'stage', "/wp/v2/pages/$page", '{title:Sale}' ) );
		$this->assertStringContainsString( 'staged: 2', $run( 'stage', "/wp/v2/pages/$page", '{"title":"=Sale","status":"draft"}' ) );
		$run( 'drop', $this->ask( 'GET', "$this->id/values" )[1]['id'] );
		$this->assertSame( "before,after\nPrices,'=Sale", $run( 'values', '--format=csv', '--fields=before,after' ) );

		$this->assertStringContainsString( 'Values: 1.', $run( 'publish' ) );
		$this->assertSame( array( '=Sale', 'publish' ), array( get_the_title( $page ), get_post_status( $page ) ) );
	}

	public function test_abilities_stage_list_and_drop(): void {
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->markTestSkipped( 'Abilities came with WordPress 6.9.' );
		}
		$run = fn ( string $name, array $input = array() ): mixed
			=> wp_get_ability( "draft-blocks/$name" )->execute( array( 'id' => $this->id ) + $input );

		$staged = $run( 'stage-values', array( 'route' => '/wp/v2/settings' ) + array( 'values' => array( 'description' => 'Hurry' ) ) );
		$this->assertSame( array( 'Hurry' ), array_column( $staged, 'after' ) );
		$this->assertSame( $staged, $run( 'list-release-values' ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( 'draft_blocks_cannot_edit', $run( 'drop-value', array( 'value' => $staged[0]['id'] ) )->get_error_code() );
		$this->log_in_as( 1 );
		$this->assertTrue( $run( 'drop-value', array( 'value' => $staged[0]['id'] ) )['deleted'] );
	}

	public function test_a_stored_record_opens_and_its_sale_ends(): void {
		$this->finish( "$this->id/publish" );
		update_option( 'blogdescription', 'Hurry' );
		$stored = wp_json_encode( wp_json_file_decode( __DIR__ . '/../../fixtures/values-v1.json' ) );
		Storage\add_option_row( 'draft_blocks_values_site', str_replace( 'RELEASE', $this->id, $stored ) );

		$this->finish( "$this->id/revert" );
		$this->assertSame( 'Usual', get_option( 'blogdescription' ) );
		$this->assertSame( array( 'Hurry', 'Kept' ), array_column( Releases\describe_source_values( 0, null ), 'after' ) );
	}
}
