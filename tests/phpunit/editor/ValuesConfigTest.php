<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Editor;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

use function DraftBlocks\Editor\get_config;

final class ValuesConfigTest extends TestCase {
	use Releasing;

	public function test_an_editor_looks_for_values_at_once_only_if_some_are_staged(): void {
		$this->log_in_as( 'administrator' );
		$release = self::create_release();
		$this->assertFalse( get_config()['hasValues'] );

		$this->ask( 'POST', "$release/values", array( 'route' => '/wp/v2/settings' ) + array( 'values' => array( 'title' => 'Sale' ) ) );
		$this->assertTrue( get_config()['hasValues'] );
	}
}
