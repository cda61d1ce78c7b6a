<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist;
use DraftBlocks\Checklist\Post_State;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\TestCase;
use RuntimeException;

final class RoutesTest extends TestCase {
	use Checks;

	private const ROUTE = '/draft-blocks/v1/checklist';

	private int $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 'author' );
		$this->id = $this->create_post( self::live( 'Saved' ) );
	}

	private function results( array $fields = array() ): array {
		return array_column( $this->rest( 'POST', self::ROUTE . "/{$this->id}", $fields )->get_data()['results'], null, 'name' );
	}

	/**
	 * @testWith [null, 401, 401]
	 *           ["subscriber", 403, 403]
	 *           ["contributor", 403, 403]
	 *           ["author", 403, 403]
	 *           ["editor", 200, 403]
	 *           ["administrator", 200, 200]
	 */
	public function test_who_may_ask( ?string $role, int $to_check, int $to_report ): void {
		self::add_example_check();
		$this->log_in_as( $role ?? 0 );
		$checked = $this->rest( 'POST', self::ROUTE . "/{$this->id}" );

		$this->assertSame( $to_check, $checked->get_status() );
		$this->assertSame( 200 === $to_check, isset( $checked->get_data()['results'] ) );
		$this->assertSame(
			$to_check,
			$this->rest(
				'POST',
				self::ROUTE . "/{$this->id}/blocks",
				array_fill_keys( array( 'blocks', 'content_after' ), '' )
			)->get_status()
		);
		$this->assertSame(
			$to_report,
			$this->rest( 'POST', self::ROUTE . '/items', array( 'items' => array( 'my/item' => 'Item' ) ) )->get_status()
		);
	}

	public function test_bad_input_gets_a_coded_error(): void {
		$this->assertSame(
			'rest_invalid_param',
			$this->rest( 'POST', self::ROUTE . "/{$this->id}", array( 'content' => array( 5 ) ) )->get_data()['code']
		);
		$this->assertSame( 'draft_blocks_cannot_check', $this->rest( 'POST', self::ROUTE . '/999999' )->get_data()['code'] );
	}

	public function test_the_example_judges_unsaved_content_as_visitors_will_see_it(): void {
		self::add_example_check();

		$this->assertSame(
			'complete',
			$this->results( array( 'content' => self::draft( 'Lorem ipsum' ) ) )['example/no-filler']['status']
		);
		$this->assertSame(
			array( 'example/no-filler', 'incomplete', 'Replace “Lorem ipsum” with real text.', 'Lorem ipsum' ),
			array_values( $this->results( array( 'content' => self::live( 'Lorem ipsum' ) ) )['example/no-filler'] )
		);
		$this->assertSame( self::live( 'Saved' ), $this->stored_content( $this->id ) );
	}

	public function test_a_required_check_names_the_draft_that_it_would_refuse(): void {
		self::add_example_check();
		self::require_checks( 'example/no-filler' );
		$original = self::draft( 'Lorem ipsum', array( 'replaces' => 'a' ) + array( 'original' => true ) );
		$result   = fn ( string $content ): array => $this->results( compact( 'content' ) )['example/no-filler'];

		$this->assertSame( 'complete', $result( $original . self::draft( 'Fine' ) )['status'] );
		$held = $result( $original . self::draft( 'Fine' ) . self::draft( 'Lorem ipsum' ) );
		$this->assertSame( array( 'incomplete', 2 ), array( $held['status'], $held['draft'] ) );
		$this->assertArrayNotHasKey( 'draft', $result( self::draft( 'Lorem ipsum' ) . self::live( 'Lorem ipsum' ) ) );
	}

	public function test_a_check_sees_unsaved_fields_over_stored_ones(): void {
		wp_set_post_tags( $this->id, 'bread' );
		update_post_meta( $this->id, 'note', 'stored' );
		self::add_check(
			'my/spy',
			static function ( Post_State $post ) use ( &$seen ): string {
				$seen = array(
					$post->title,
					$post->content,
					$post->terms( 'post_tag' ),
					$post->terms( 'category' ),
					$post->meta( 'note' ),
				);
				return 'info';
			}
		);

		$this->results(
			array(
				'title'      => 'Unsaved',
				'categories' => array(),
				'meta'       => array( 'note' => 'not registered, so never stored' ),
			)
		);

		$this->assertSame(
			array( 'Unsaved', self::live( 'Saved' ), array( get_term_by( 'name', 'bread', 'post_tag' )->term_id ), array(), 'stored' ),
			$seen
		);
	}

	public function test_broken_checks_harm_no_other(): void {
		$fine = static fn (): string => 'complete';
		self::add_check( 'my/throws', static fn () => throw new RuntimeException( '/secret/path' ) );
		self::add_check( 'my/mute', static fn () => print 'noise' );
		self::add_check( 'my/malformed', $fine, array( 'label' => 5 ) );
		self::add_check( 'my/pages', $fine, array( 'post_types' => array( 'page' ) ) );
		self::add_check( 'my/off', $fine );
		self::add_check( 'my/fine', $fine );
		update_option( 'draft_blocks_settings', array( 'levels' => array( 'post' => array( 'my/off' => 'off' ) ) ) );
		$this->expect_notice( 'my/malformed' );

		$results = $this->results();

		$this->assertSame(
			'{"my\/throws":"error","my\/mute":"error","my\/fine":"complete"}',
			wp_json_encode( array_column( $results, 'status', 'name' ) )
		);
		$this->assertStringNotContainsString( 'secret', $results['my/throws']['message'] );
	}

	public function test_a_check_in_a_themes_functions_file_runs(): void {
		$theme = WP_CONTENT_DIR . '/themes/with-check';
		mkdir( $theme );
		file_put_contents( "$theme/style.css", '/* Theme Name: With check */' );
		touch( "$theme/index.php" );
		copy( dirname( __DIR__, 3 ) . '/examples/checklist/no-filler.php', "$theme/functions.php" );
		update_option( 'stylesheet', 'with-check' );
		update_option( 'template', 'with-check' );

		$run = $this->run_php(
			"wp_set_current_user( 1 ); echo rest_do_request( new WP_REST_Request( 'POST', '" . self::ROUTE
				. "/{$this->id}' ) )->get_data()['results'][0]['name'];"
		);
		array_map( 'unlink', glob( "$theme/*" ) );
		rmdir( $theme );

		$this->assertSame( 'example/no-filler', ( (array) $run )['stdout'] );
	}

	public function test_reported_items_get_a_level(): void {
		$this->log_in_as( 'administrator' );
		$items = array_fill_keys( array( 'my/item', 'draft-blocks/title', 'a b', '5' ), 'Item' );

		$this->assertSame(
			array( 'my/item' ),
			$this->rest( 'POST', self::ROUTE . '/items', array( 'items' => $items ) )->get_data()['names']
		);
		$this->assertSame( 'editor', array_column( Checklist\editor_config()['postTypes']->page, 'origin', 'name' )['my/item'] );
	}
}
