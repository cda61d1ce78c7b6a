<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\TestCase;

/**
 * @group single-site
 */
class VisitorCostsTest extends TestCase {
	public function test_a_page_with_no_drafts_is_the_same_with_no_extra_query_and_no_admin_code(): void {
		$id = $this->create_post( self::live( 'Plain words' ), array( 'post_type' => 'page' ) );
		// The first visit creates a menu and fills transients.
		$this->request( $id );
		$with = $this->request( $id );
		update_option( 'active_plugins', array() );
		$without = $this->request( $id );

		$this->assertStringContainsString( 'Plain words', $with['html'] );
		$this->assertSame( $without['html'], $with['html'] );
		$this->assertSame( $without['queries'], $with['queries'] );

		$ours     = preg_filter( '~^' . preg_quote( \DraftBlocks\PLUGIN_DIR, '~' ) . '/(?=includes/)~', '', array_diff( $with['files'], $without['files'] ) );
		$unwanted = json_decode( file_get_contents( __DIR__ . '/../../fixtures/not-for-visitors.json' ) );
		$this->assertContains( 'includes/hooks.php', $ours );
		$this->assertSame( array(), preg_grep( '~' . implode( '|', $unwanted ) . '~', $ours ) );
	}

	private function request( int $id ): array {
		$process = $this->run_php(
			"define( 'WP_USE_THEMES', true );
			remove_action( 'template_redirect', 'redirect_canonical' );
			ob_start();
			wp( array( 'page_id' => $id ) );
			require ABSPATH . WPINC . '/template-loader.php';
			echo json_encode( array( 'html' => ob_get_clean(), 'queries' => get_num_queries(), 'files' => get_included_files() ) );"
		);

		return json_decode( $process->stdout, true, flags: JSON_THROW_ON_ERROR );
	}
}
