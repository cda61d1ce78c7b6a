<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/** Copies that another plugin will merge back into a published post. */
final class WorkingCopiesTest extends TestCase {
	use Releasing;

	public static function copies(): array {
		return array(
			'Rewrite & Republish'    => array( array( 'meta_input' => array( '_dp_is_rewrite_republish_copy' => 1 ) ) ),
			'PublishPress Revisions' => array( array( 'post_mime_type' => 'draft-revision' ) ),
		);
	}

	/** @dataProvider copies */
	public function test_a_copy_joins_no_release_as_a_whole_post_or_by_its_blocks( array $mark ): void {
		$this->log_in_as( 1 );
		$sale  = self::create_release();
		$page  = $this->create_post( self::pair( $sale ) );
		$copy  = $this->create_post( self::pair( $sale ), $mark + array( 'post_status' => 'draft' ) );
		$draft = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );

		$refusal = $this->call( 'PATCH', $sale, array( 'posts' => array( $copy ) ) );
		$this->assertSame( 400, $refusal->get_status() );
		$this->assertStringContainsString( 'would go live as a second page', $refusal->get_data()['message'] );

		$this->ask( 'PATCH', $sale, array( 'posts' => array( $draft ) ) );
		$this->finish( "$sale/publish" );
		$this->assertSame( array( 'New', 'publish' ), array( self::shown( $page ), get_post_status( $draft ) ) );
		$this->assertSame( array( 'Old', 'draft' ), array( self::shown( $copy ), get_post_status( $copy ) ) );
	}
}
