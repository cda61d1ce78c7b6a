<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;

/**
 * Content at the limit of size, in the memory that hosts give.
 *
 * @group once
 */
class MemoryTest extends TestCase {
	public function test_content_past_the_limit_is_refused_at_once_in_128_mb(): void {
		$id   = $this->create_post( self::draft( 'Kept' ), array( 'post_author' => $this->create_user( 'author' ) ) );
		$save = "echo rest_do_request( \$request )->get_data()['code'], ' ';
			unset( \$request );
			echo wp_update_post( array( 'ID' => $id, 'post_content' => \$content ), true )->get_error_code();";

		$this->assertSame(
			'draft_blocks_too_large draft_blocks_too_large',
			$this->save_in( '128M', $id, self::live( 'Short' ), 10.1, $save )
		);
		$this->assertSame( self::draft( 'Kept' ), Storage\open( $this->stored_content( $id ) ) );
	}

	/** @group database-server */
	public function test_drafts_just_under_the_limit_are_saved_in_256_mb(): void {
		$id   = $this->create_post( 'Old', array( 'post_author' => 1 ) );
		$save = "\$hash = md5( \$content );
			unset( \$content );
			echo md5( rest_do_request( \$request )->get_data()['content']['raw'] ) === \$hash ? 'same' : 'different';";

		$this->assertSame( 'same', $this->save_in( '256M', $id, self::draft( str_repeat( 'Secret words. ', 10 ) ), 9.9, $save ) );
		$this->assertFalse( str_contains( $this->stored_content( $id ), 'Secret' ) );
	}

	/** Runs `$save` as the post's author, with `$content` made of one block and a draft, and a `$request` that sends it. */
	private function save_in( string $memory, int $id, string $block, float $megabytes, string $save ): string {
		$process = $this->run_php(
			"ini_set( 'memory_limit', '$memory' );
			wp_set_current_user( (int) get_post( $id )->post_author );
			\$block   = " . var_export( "$block\n\n", true ) . ";
			\$content = str_repeat( \$block, (int) ( $megabytes * MB_IN_BYTES / strlen( \$block ) ) )
				. " . var_export( self::draft( 'Last' ), true ) . ";
			\$request = new WP_REST_Request( 'PUT', '/wp/v2/posts/$id' );
			\$request->set_header( 'Content-Type', 'application/json' );
			\$request->set_body( json_encode( compact( 'content' ) ) );
			$save"
		);

		return $process->stdout . $process->stderr;
	}
}
