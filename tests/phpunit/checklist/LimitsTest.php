<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist\Post_State;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;

/** The checklist's routes, with more than anyone writes. */
final class LimitsTest extends TestCase {
	use Checks;
	use Lists;

	private string $route;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 'editor' );
		self::require_checks( 'image-alt', 'empty-elements', 'heading-levels', 'draft-anchors' );
		$this->route = '/draft-blocks/v1/checklist/' . $this->create_post( self::live( 'Saved' ) );
	}

	/** Asks both routes in 128 MB, with `$count` copies of some markup in every field. Each `#` in it becomes a number. */
	private function ask_in_128_mb( string $markup, int $count ): string {
		$user    = get_current_user_id();
		$markup  = var_export( $markup, true );
		$process = $this->run_php(
			"ini_set( 'memory_limit', '128M' );
			wp_set_current_user( $user );
			foreach ( array( '', '/blocks' ) as \$path ) {
				\$content = implode( array_map( fn ( \$n ) => str_replace( '#', \$n, $markup ), range( 1, $count ) ) );
				\$request = new WP_REST_Request( 'POST', '$this->route' . \$path );
				\$request->set_header( 'Content-Type', 'application/json' );
				\$request->set_body( json_encode( array_fill_keys( array( 'content', 'blocks', 'content_after' ), \$content ) ) );
				unset( \$content );
				echo rest_do_request( \$request )->get_status(), ' ';
			}"
		);

		return trim( $process->stdout . $process->stderr );
	}

	/** @group once */
	public function test_content_is_answered_up_to_the_limits_and_refused_past_them(): void {
		$heading = '<!-- wp:heading {"level":4,"anchor":"a#"} --><h4 title="#"></h4><!-- /wp:heading -->';

		$this->assertSame( '200 200', $this->ask_in_128_mb( str_pad( $heading . '<!-- wp:block {"ref":1} /-->', 400 ), 10000 ) );
		$this->assertSame( '413 413', $this->ask_in_128_mb( '<!-- wp:spacer /-->', 20001 ) );
		$this->assertSame( '413 413', $this->ask_in_128_mb( '<h4></h4>', 10001 ) );
		$this->assertSame( '413 413', $this->ask_in_128_mb( self::live( str_repeat( 'Words ', 170 ) ), 7000 ) );
	}

	public function test_terms_cost_one_query_and_are_refused_past_the_limit(): void {
		$tag = wp_insert_term( 'bread', 'post_tag' )['term_id'];
		self::add_check(
			'my/spy',
			static function ( Post_State $post ) use ( &$seen ): string {
				$seen = $post->terms( 'post_tag' );
				return 'info';
			}
		);
		$ids = static fn ( int $count ): array => array_map( 'strval', range( $tag, $tag + $count - 1 ) );
		$ask = fn ( int $count ) => $this->rest( 'POST', $this->route, array( 'tags' => $ids( $count ) ) );
		$ask( 1 );

		$this->assertLessThan( 4, count( $this->queries_of( static fn () => $ask( 5000 ) ) ) );
		$this->assertSame( array( $tag ), $seen );
		$this->assertStringEndsWith( 'and 5,000 terms.', $ask( 20000 )->get_data()['message'] );
	}
}
