<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\WpDieException;

/**
 * Fails each query in turn, as `EveryQueryTest` does for a post, in the flows of widgets, a guest and Site Health.
 *
 * @group once
 * @group database-server
 */
final class OtherFlowsTest extends TestCase {
	use Checks;
	use Faults;
	use Lists;
	use Previewing;
	use Releasing;

	/** Gives the changed widget and its neighbour. All widgets share one option, which a failed read must not empty. */
	private function arrange_widgets( string $content ): array {
		$this->log_in_as( 1 );
		Drafts\prepare_index();
		rest_get_server();
		$widgets = array( self::save_widget( 70, $content ), self::save_widget( 71, self::live( 'Neighbour' ) ) );
		wp_set_option_autoload( 'widget_block', false );

		return $widgets;
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_a_due_schedule_in_a_widget( bool $is_outage ): void {
		$this->fail_each_query(
			fn () => $this->arrange_widgets( self::due_swap() . self::draft( 'Secret' ) ),
			static fn () => self::work(),
			function ( array $widgets ): void {
				$this->work_after_pause();

				$this->assertSame( array( 'New', 'Neighbour' ), array_map( self::shown( ... ), $widgets ) );
				$this->assertStringContainsString( 'Secret', self::opened( $widgets[0] ) );
			},
			$is_outage
		);
	}

	public function test_publishing_in_a_widget(): void {
		$this->fail_each_query(
			fn () => array( ...$this->arrange_widgets( self::live( 'Old' ) . ' ' . self::draft( 'New' ) ), $this->items()[0]->id() ),
			fn ( array $data ) => $this->rest( 'POST', "/draft-blocks/v1/drafts/$data[2]/publish" ),
			function ( array $data, mixed $response ): void {
				$this->assertContains( $response->get_status(), array( 200, 500 ) );
				$this->assertTrue( 'Old New' === self::shown( $data[0] ) || 500 === $response->get_status() );
				$this->assertSame(
					array( 'Old New', 'Neighbour' ),
					array( self::words( self::opened( $data[0] ) ), self::shown( $data[1] ) )
				);
			}
		);
	}

	public function test_a_guest_arriving_at_a_releases_new_page(): void {
		$this->fail_each_query(
			function (): string {
				$this->log_in_as( 1 );
				$release = self::create_release();
				$page    = $this->create_post(
					self::live( 'Landing' ),
					array( 'post_type' => 'page' ) + array( 'post_status' => 'draft' ) + array( 'post_title' => 'Sale' )
				);
				$this->ask( 'PATCH', $release, array( 'posts' => array( $page ) ) );

				return str_replace( '/?', '/sale/?', $this->share( $release )['url'] );
			},
			function ( string $url ): string {
				try {
					$this->go_to( $url );
					return (string) get_queried_object()?->post_title;
				} catch ( WpDieException $refusal ) {
					return $refusal->getMessage();
				}
			},
			// Where one of core's own queries fails, core finds no page.
			fn ( string $url, mixed $answer )
				=> $this->assertContains( $answer, array( 'Sale', '', esc_html( ( new Storage\Database_Error() )->getMessage() ) ) )
		);
	}

	public function test_site_health(): void {
		$this->fail_each_query(
			function (): void {
				$this->log_in_as( 1 );
				Drafts\prepare_index();
				$this->create_post( self::due_swap() );
			},
			static fn (): array => \DraftBlocks\Health\Site_Health::run(),
			fn ( mixed $data, array $result ) => $this->assertSame( 'critical', $result['status'] )
		);
	}

	public function test_a_save_with_required_checks_while_the_key_cannot_be_read(): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( self::live( 'Public' ) . self::draft( 'Secret' ) );
		self::require_checks( 'excerpt' );
		$save = fn () => $this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Renamed' ) );
		wp_cache_flush();

		$response = $this->with_failing_queries( static fn ( string $query ): bool => str_contains( $query, Storage\KEY_OPTION ), $save );

		$this->assertSame( Storage\Database_Error::CODE, $response->get_data()['code'] );
		$this->assertSame( 200, $save()->get_status() );
	}

	public function test_a_refused_write_has_the_error_code_of_version_0_1(): void {
		$this->log_in_as( 1 );
		$this->create_post( self::draft( 'Secret' ) );
		$id      = $this->items()[0]->id();
		$publish = fn () => $this->rest( 'POST', "/draft-blocks/v1/drafts/$id/publish" );

		$response = $this->with_failing_queries(
			static fn ( string $query ): bool => str_starts_with( $query, "UPDATE `{$GLOBALS['wpdb']->posts}`" ),
			$publish
		);

		$this->assertSame( array( 500, 'draft_blocks_not_saved' ), array( $response->get_status(), $response->get_data()['code'] ) );
		$this->assertSame( 200, $publish()->get_status() );
	}
}
