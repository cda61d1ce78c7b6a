<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Convert;

use DraftBlocks\Tests\TestCase;

final class RouteTest extends TestCase {
	private const ROUTE = '/draft-blocks/v1/convert';

	public function test_refuses_all_but_a_clear_request_by_an_administrator_on_a_site_with_hide(): void {
		$id     = $this->create_post( self::draft( 'Secret' ) );
		$stored = $this->stored_content( $id );
		$status = fn ( array $params = array( 'dryRun' => false ) ): int => $this->rest( 'POST', self::ROUTE, $params )->get_status();

		$this->assertSame( 401, $status() );
		foreach ( array( 'subscriber', 'contributor', 'author', 'editor' ) as $role ) {
			$this->log_in_as( $role );
			$this->assertSame( 403, $status(), $role );
		}
		$this->log_in_as( 'administrator' );
		$this->assertSame( 400, $status( array() ) );
		$this->assertSame( function_exists( 'wp_render_block_visibility_support' ) ? 200 : 501, $status( array( 'dryRun' => true ) ) );
		remove_filter( 'render_block', 'wp_render_block_visibility_support' );
		$this->assertSame( 501, $status() );
		$this->assertSame( $stored, $this->stored_content( $id ) );
	}
}
