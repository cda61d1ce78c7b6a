<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

/**
 * A post can be saved in the middle of a preview. What other plugins derive from it then is for visitors.
 */
final class SavesTest extends TestCase {
	use Previewing;
	use Scheduling;

	/** Has a plugin render each saved post into a description, as SEO and search plugins do. */
	private static function describe_on( string $hook, int $id ): void {
		add_action(
			$hook,
			static fn () => update_post_meta( $id, 'description', wp_strip_all_tags( get_the_content( null, false, $id ) ) )
		);
	}

	/**
	 * @testWith ["save_post_post"]
	 *           ["draft_blocks_content_changed"]
	 */
	public function test_a_schedule_that_runs_during_a_preview_shows_other_plugins_no_draft( string $hook ): void {
		$this->log_in_as( 1 );
		$id  = $this->create_post( self::due_swap() . self::draft( 'Secret' ) );
		$url = $this->share( $id )['url'];
		self::describe_on( $hook, $id );

		$this->assertSame( array( 'New', 'Secret' ), $this->seen( $url, 'New', 'Secret' ) );
		self::work();
		$this->assertSame( 'New', get_post_meta( $id, 'description', true ) );
	}

	/**
	 * @testWith ["pre_post_update"]
	 *           ["transition_post_status"]
	 *           ["publish_post"]
	 *           ["edit_post"]
	 *           ["post_updated"]
	 *           ["save_post_post"]
	 *           ["save_post"]
	 *           ["wp_insert_post"]
	 *           ["wp_after_insert_post"]
	 */
	public function test_nor_does_a_plugins_own_save( string $hook ): void {
		$this->log_in_as( 1 );
		$id = $this->create_post( self::live( 'Public' ) . self::draft( 'Secret' ) );
		$this->visit( "/?p=$id&draft-blocks-preview=1" );
		self::describe_on( $hook, $id );

		wp_update_post( array( 'ID' => $id ) );

		$this->assertSame( 'Public', get_post_meta( $id, 'description', true ) );
		$this->assertStringContainsString( 'Secret', get_the_content( null, false, $id ) );
	}
}
