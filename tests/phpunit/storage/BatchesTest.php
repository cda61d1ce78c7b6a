<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Convert;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Jobs over more content than they may hold in memory.
 *
 * @group once
 * @group database-server
 */
final class BatchesTest extends TestCase {
	use Lists;
	use Releasing;

	private const POSTS = 60;

	/**
	 * @requires function memory_reset_peak_usage
	 */
	public function test_memory_stays_flat(): void {
		$this->log_in_as( 1 );
		$release = self::create_release();
		$row     = "INSERT INTO %i (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered)
			VALUES (%s, 'Long', '', '', '', '')";
		$content = Storage\seal( self::pair( $release ) . self::draft( 'Plain' ) . self::live( str_repeat( 'word ', 200000 ) ) );
		for ( $left = self::POSTS; $left > 0; $left-- ) {
			Storage\execute( $row, Storage\database()->posts, $content );
		}
		$convert = static function (): int {
			for ( $position = 0, $count = 0; null !== $position; $count += $batch['converted'] ) {
				$batch    = Convert\convert_batch( $position, true, false, true, INF );
				$position = $batch['position'];
			}
			return $count;
		};

		$jobs = array(
			'scan'     => fn (): int => ( Drafts\start_rebuild() ?? Drafts\continue_rebuild( INF ) ) ? count( $this->indexed() ) / 2 : 0,
			'list'     => fn (): int => count( array_map( static fn ( object $item ): array => $item->to_array(), $this->items() ) ) / 2,
			'validate' => static fn (): int => count( Releases\validate_release( Release::find( $release ), 1 )->approvals ),
			'convert'  => $convert,
		);
		foreach ( $jobs as $name => $job ) {
			wp_cache_flush();
			memory_reset_peak_usage();
			$before = memory_get_usage();
			$this->assertSame( self::POSTS, $job(), $name );
			$this->assertLessThan( 35 * MB_IN_BYTES, memory_get_peak_usage() - $before, $name );
		}
	}
}
