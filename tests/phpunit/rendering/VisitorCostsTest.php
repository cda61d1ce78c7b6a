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

		$ours     = preg_filter(
			'~^' . preg_quote( \DraftBlocks\PLUGIN_DIR, '~' ) . '/(?=includes/)~',
			'',
			array_diff( $with['files'], $without['files'] )
		);
		$unwanted = json_decode( file_get_contents( __DIR__ . '/../../fixtures/not-for-visitors.json' ) );
		$this->assertContains( 'includes/visitor-hooks.php', $ours );
		$this->assertNotContains( 'includes/hooks.php', $ours );
		$this->assertSame( array(), preg_grep( '~' . implode( '|', $unwanted ) . '~', $ours ) );
	}

	public function test_the_site_option_block_has_its_styles_for_a_visitor(): void {
		$styles = array(
			'version'                     => 3,
			'isGlobalStylesUserThemeJSON' => true,
			'styles'                      => array(
				'blocks' => array( 'draft-blocks/site-option' => array( 'color' => array( 'text' => '#123456' ) ) ),
			),
		);
		$this->log_in_as( 1 );
		wp_update_post(
			array(
				'ID' => \WP_Theme_JSON_Resolver::get_user_data_from_wp_global_styles( wp_get_theme(), true )['ID'],
			) + array( 'post_content' => wp_json_encode( $styles ) )
		);
		$id = $this->create_post(
			'<!-- wp:group --><div><!-- wp:draft-blocks/site-option {"fontSize":"small"} /--></div><!-- /wp:group -->',
			array( 'post_type' => 'page' )
		);

		$html = $this->request( $id )['html'];

		$this->assertSame( 1, preg_match_all( '~<p class="[^"]*has-small-font-size[^"]*">' . get_bloginfo( 'name' ) . '</p>~', $html ) );
		$this->assertMatchesRegularExpression( '/\.wp-block-draft-blocks-site-option[^{]*\{color: #123456/', $html );
	}

	public function test_the_site_option_block_is_translated_for_the_rest_api_and_not_for_a_visitor(): void {
		$process = $this->run_php(
			'$loaded = isset( $GLOBALS["l10n"]["draft-blocks"] );
			add_filter( "gettext_with_context_draft-blocks", fn ( $text ) => "[$text]" );
			wp_set_current_user( 1 );
			echo json_encode( [ $loaded, rest_do_request( "/wp/v2/block-types/draft-blocks/site-option" )->get_data() ] );'
		);

		list( $loaded, $type ) = json_decode( $process->stdout, true, flags: JSON_THROW_ON_ERROR );
		$written               = json_decode( file_get_contents( \DraftBlocks\PLUGIN_DIR . '/block.json' ), true );
		$this->assertFalse( $loaded );
		$this->assertSame( "[{$written['title']}]", $type['title'] );
		$this->assertSame( "[{$written['description']}]", $type['description'] );
		$this->assertSame( preg_filter( '/^.+$/', '[$0]', $written['keywords'] ), $type['keywords'] );
	}

	private function request( int $id ): array {
		$process = $this->run_php(
			"remove_action( 'template_redirect', 'redirect_canonical' );
			ob_start();
			wp( array( 'page_id' => $id ) );
			require ABSPATH . WPINC . '/template-loader.php';
			echo json_encode( array( 'html' => ob_get_clean(), 'queries' => get_num_queries(), 'files' => get_included_files() ) );"
		);

		return json_decode( $process->stdout, true, flags: JSON_THROW_ON_ERROR );
	}
}
