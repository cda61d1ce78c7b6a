<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

final class AcfTest extends TestCase {
	use Releasing;
	use Visits;

	/** Stands in for ACF: values leave the block during the save, and reach post meta if the block is found afterwards. */
	protected function setUp(): void {
		parent::setUp();
		require_once __DIR__ . '/stand-ins.php';
		$taken = array();
		$take  = static function ( array $found ) use ( &$taken ): string {
			$attributes = json_decode( $found[1], true );
			if ( ! empty( $attributes['data'] ) ) {
				$attributes['id']         ??= 'block_new';
				$taken[ $attributes['id'] ] = $attributes['data']['price'];
				unset( $attributes['data'] );
			}
			return self::block( 'acf/offer', '', $attributes );
		};
		$store = static function ( int $id, \WP_Post $post ) use ( &$taken ): void {
			foreach ( parse_blocks( $post->post_content ) as $block ) {
				if ( isset( $taken[ $block['attrs']['id'] ?? '' ] ) ) {
					update_post_meta( $id, 'price', wp_slash( $taken[ $block['attrs']['id'] ] ) );
					unset( $taken[ $block['attrs']['id'] ] );
				}
			}
		};
		add_filter(
			'content_save_pre',
			static fn ( string $text ): string
				=> addslashes( preg_replace_callback( '~<!-- wp:acf/offer (\{.*?\}) /-->~', $take, stripslashes( $text ) ) ),
			5
		);
		add_action( 'save_post', $store, 10, 2 );
		$this->log_in_as( 'author' );
	}

	public function test_a_draft_keeps_its_values_and_post_meta_gets_none(): void {
		$draft = self::offer( 'Secret "9" \ €', array( 'isBlockDraft' => true ) );
		foreach ( array( $draft, self::block( 'group', self::offer( 'Secret' ), array( 'isBlockDraft' => true ) ) ) as $content ) {
			$id = $this->create_post( $content );
			wp_update_post( array( 'ID' => $id ) );

			$this->assertSame( $content, Storage\open( $this->stored_content( $id ) ) );
			$this->assertStringNotContainsString( 'Secret', $this->stored_content( $id ) . wp_json_encode( get_post_meta( $id ) ) );
		}
	}

	public function test_a_staged_change_with_the_same_id_leaves_the_live_values_alone(): void {
		$id = $this->create_post( self::offer( 'Live' ) . self::offer( 'Secret', array( 'isBlockDraft' => true ) ) );

		$this->assertSame( 'Live', get_post_meta( $id, 'price', true ) );
		$this->assertStringContainsString( 'Secret', Storage\open( $this->stored_content( $id ) ) );
	}

	public function test_the_values_reach_post_meta_when_a_schedule_publishes_a_new_block(): void {
		$attributes = array(
			'isBlockDraft' => true,
			'data'         => array( 'price' => 'Nine' ),
			'metadata'     => array( 'draftBlocks' => array( 'publishAt' => '2020-01-01T00:00:00Z' ) ),
		);
		$id         = $this->create_post( self::block( 'acf/offer', '', $attributes ) );
		$this->log_in_as( 0 );
		do_action( 'draft_blocks_run_due' );

		$this->assertSame( 'Nine', get_post_meta( $id, 'price', true ) );
	}

	public function test_the_old_values_come_back_when_a_temporary_change_ends(): void {
		$dates = array( 'publishAt' => self::in( 100 ) ) + array( 'revertAt' => self::in( 200 ) );
		$id    = $this->create_post( self::usual_offer() . self::staged_offer( $dates + array( 'replaces' => 'a' ) ) );

		foreach ( array( '29', '40' ) as $price ) {
			Clock::pass( 101 );
			self::work();
			$this->assertSame( $price, get_post_meta( $id, 'price', true ) );
		}
	}

	public function test_the_values_follow_a_release_each_time(): void {
		$release = self::create_release();
		$id      = $this->create_post( self::usual_offer() . self::staged_offer( compact( 'release' ) + array( 'replaces' => 'a' ) ) );
		update_post_meta( $id, 'price', wp_slash( '40 \\ "net"' ) );

		foreach ( array( 'first', 'second' ) as $run ) {
			$this->finish( "$release/publish" );
			$this->assertSame( '29', get_post_meta( $id, 'price', true ), $run );
			$this->finish( "$release/revert" );
			$this->assertSame( '40 \\ "net"', get_post_meta( $id, 'price', true ), $run );
		}
	}

	public function test_the_values_of_a_block_that_a_release_added_go_with_it(): void {
		$release = self::create_release();
		$id      = $this->create_post( self::staged_offer( compact( 'release' ) ) );

		foreach ( array( 'publish', 'revert', 'publish' ) as $action ) {
			$this->finish( "$release/$action" );
			$this->assertSame( 'publish' === $action ? '29' : '', get_post_meta( $id, 'price', true ) );
		}
	}

	public function test_the_values_are_sanitised(): void {
		$id = $this->create_post( self::offer( '<script>Nine</script>', array( 'isBlockDraft' => true ) ) );

		$this->assertSame( 'Nine', parse_blocks( Storage\open( $this->stored_content( $id ) ) )[0]['attrs']['data']['price'] );
	}

	private static function usual_offer(): string {
		return self::offer( '40', array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'a' ) ) ) );
	}

	private static function staged_offer( array $fields ): string {
		return self::offer( '29', array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => $fields ) ) );
	}

	private static function offer( string $price, array $attributes = array() ): string {
		return self::block( 'acf/offer', '', array( 'id' => 'block_1' ) + array( 'data' => compact( 'price' ) ) + $attributes );
	}
}
