<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\TestCase;
use WP_Customize_Manager;
use WP_Customize_Setting;
use WP_REST_Response;

class WidgetsTest extends TestCase {
	private string $content;

	protected function setUp(): void {
		$this->content = self::live( 'Public' ) . self::draft( 'Secret \\' );
		$this->log_in_as( 1 );
		register_sidebar(
			array(
				'id'           => 'side',
				'show_in_rest' => true,
			)
		);
		add_theme_support( 'widgets-block-editor' );
	}

	public function test_rest_seals_and_opens_a_widget_for_those_who_may_edit_it(): void {
		$saved  = $this->save( $this->content )->get_data();
		$stored = Source::widget( wp_parse_widget_id( $saved['id'] )['number'] )->stored_content();

		$this->assertStringNotContainsString( 'Secret', $stored );
		$this->assertSame( $this->content, $saved['instance']['raw']['content'] );
		$this->assertStringContainsString( 'Secret', $saved['rendered_form'] );

		// Core keeps the sidebars in a global that only a new request would refresh.
		wp_assign_widget_to_sidebar( $saved['id'], 'side' );
		$GLOBALS['sidebars_widgets'] = wp_get_sidebars_widgets();
		$this->log_in_as( 0 );
		$public = $this->rest( 'GET', "/wp/v2/widgets/{$saved['id']}?context=edit" )->get_data();
		$this->assertSame( array( 'raw' => array( 'content' => self::live( 'Public' ) ) ), $public['instance'] );
		$this->assertDoesNotMatchRegularExpression( '/Secret|sealed/', wp_json_encode( $public ) );
	}

	public function test_an_unsafe_widget_is_refused_and_the_stored_one_kept(): void {
		$id     = $this->save( $this->content )->get_data()['id'];
		$before = get_option( 'widget_block' );
		add_filter( 'map_meta_cap', static fn ( $caps, $cap ) => 'unfiltered_html' === $cap ? array( 'do_not_allow' ) : $caps, 10, 2 );

		$this->assertSame(
			'draft_blocks_damaged',
			$this->save( '<!-- wp:group {"isBlockDraft":true} --><!-- wp:paragraph -->Secret', "/$id" )->get_data()['code']
		);
		update_option( 'widget_block', array( 2 => array( 'content' => self::draft( str_repeat( 'a', Storage\MAX_BYTES ) ) ) ) );
		$this->assertSame( $before, get_option( 'widget_block' ) );
	}

	public function test_the_customizer_opens_and_seals_a_widget(): void {
		require_once ABSPATH . WPINC . '/class-wp-customize-manager.php';
		update_option(
			'widget_block',
			array(
				2              => array( 'content' => $this->content ),
				'_multiwidget' => 1,
			)
		);
		add_filter( 'customize_loaded_components', static fn () => array( 'widgets' ) );
		$manager = new WP_Customize_Manager();
		$setting = $manager->add_setting( 'widget_block[2]', $manager->widgets->get_setting_args( 'widget_block[2]' ) );
		$this->assertSame( $this->content, $setting->js_value()['raw_instance']->content );

		$too_deep = str_repeat( '<!-- wp:group -->', Storage\MAX_DEPTH ) . self::draft( 'Deep' );
		$this->assertSame(
			'draft_blocks_too_deep',
			$setting->sanitize( array( 'raw_instance' => array( 'content' => $too_deep ) ) )->get_error_code()
		);

		$manager->set_post_value( 'widget_block[2]', array( 'raw_instance' => array( 'content' => self::draft( 'Changed' ) ) ) );
		$setting->save();
		$this->assertSame( Storage\seal( self::draft( 'Changed' ) ), Source::widget( 2 )->stored_content() );
	}

	public function test_the_customizer_previews_an_edited_widget(): void {
		require_once ABSPATH . WPINC . '/class-wp-customize-manager.php';
		update_option( 'widget_block', array( 2 => array( 'content' => $this->content ) ) );
		add_filter( 'customize_loaded_components', static fn () => array( 'widgets' ) );
		$manager = new WP_Customize_Manager();
		WP_Customize_Setting::reset_aggregated_multidimensionals();
		$setting = $manager->add_setting( 'widget_block[2]', $manager->widgets->get_setting_args( 'widget_block[2]' ) );

		$manager->set_post_value( 'widget_block[2]', array( 'raw_instance' => array( 'content' => self::live( 'Changed' ) ) ) );
		$setting->preview();
		$previewed = get_option( 'widget_block' )[2]['content'];
		WP_Customize_Setting::reset_aggregated_multidimensionals();

		$this->assertSame( self::live( 'Changed' ), $previewed );
	}

	private function save( string $content, string $path = '' ): WP_REST_Response {
		$fields = array(
			'id_base'  => 'block',
			'sidebar'  => 'side',
			'instance' => array( 'raw' => compact( 'content' ) ),
		);
		return $this->rest( 'POST', "/wp/v2/widgets$path", $fields );
	}
}
