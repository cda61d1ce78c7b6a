<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Settings;

use DraftBlocks\Editor;
use DraftBlocks\Options;
use DraftBlocks\Settings;
use DraftBlocks\Settings_Page;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\TestCase;

final class SettingsTest extends TestCase {
	use Checks;

	/** Saves as options.php does. */
	private static function submit( mixed $fields ): array {
		Settings_Page\Page::register_option();
		update_option( Settings\OPTION, $fields );
		return Settings\read_settings();
	}

	private static function page(): string {
		ob_start();
		Settings_Page\Page::render();
		return ob_get_clean();
	}

	public function test_the_settings_reach_the_features(): void {
		$this->assertSame( WEEK_IN_SECONDS, apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS ) );
		$this->assertNull( Options\allowed_value( 'posts_per_page' ) );

		self::submit(
			array(
				'offered_block_types' => array( 'core/paragraph' ),
				'listed_block_types'  => 'core/paragraph,core/image',
				'share_link_days'     => '2',
				'allowed_options'     => array( '', 'posts_per_page' ),
			)
		);

		$this->assertSame( array( 'core/image' ), Editor\get_excluded_block_types() );
		$this->assertSame( 2 * DAY_IN_SECONDS, apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS ) );
		$this->assertSame( '10', Options\allowed_value( 'posts_per_page' ) );
	}

	public function test_reading_for_a_visitor_makes_no_query(): void {
		foreach ( array( null, array( 'allowed_options' => array( 'posts_per_page' ) ) ) as $saved ) {
			if ( $saved ) {
				self::submit( $saved );
			}
			wp_cache_flush();
			wp_load_alloptions();
			$before = get_num_queries();

			$this->assertSame( (bool) $saved, in_array( 'posts_per_page', Options\allowed_options(), true ) );
			$this->assertSame( $before, get_num_queries() );
		}
	}

	public function test_what_the_form_did_not_send_stays(): void {
		self::require_checks( 'gone/check', 'title' );
		Settings\add_editor_items( array( 'my/item' => 'Item' ) );
		self::submit( array( 'excluded_block_types' => array( 'gone/block' ) ) );

		$settings = self::submit( array( 'levels' => array( 'post' => array( 'draft-blocks/title' => 'advisory' ) ) ) );

		$this->assertSame( 'required', Settings\check_level( 'post', 'gone/check' ) );
		$this->assertSame( 'advisory', Settings\check_level( 'post', 'draft-blocks/title' ) );
		$this->assertSame( array( 'gone/block' ), $settings['excluded_block_types'] );
		$this->assertSame( array( 'my/item' => 'Item' ), $settings['editor_items'] );
	}

	public function test_three_field_checks_are_off_until_a_level_is_saved(): void {
		$names  = array( 'draft-blocks/excerpt', 'draft-blocks/featured-image', 'draft-blocks/category', 'draft-blocks/title' );
		$levels = static fn (): array => array_map( static fn ( string $name ): string => Settings\check_level( 'post', $name ), $names );

		$this->assertSame( array( 'off', 'off', 'off', 'advisory' ), $levels() );

		// Opening a checklist can write the option on a site that has never saved its settings.
		Settings\add_editor_items( array( 'my/item' => 'Item' ) );
		$this->assertSame( array( 'off', 'off', 'off', 'advisory' ), $levels() );

		// The first release stored this when its settings page was saved as it came.
		update_option( Settings\OPTION, array( 'levels' => array( 'post' => array_fill_keys( $names, 'advisory' ) ) ) );
		self::submit( array( 'share_link_days' => '30' ) );
		$this->assertSame( array( 'advisory', 'advisory', 'advisory', 'advisory' ), $levels() );
	}

	public function test_a_forgotten_item_takes_its_level_with_it(): void {
		self::require_checks( 'my/item', 'my/other' );
		Settings\add_editor_items( array_fill_keys( array( 'my/item', 'my/other' ), 'Item' ) );

		$settings = self::submit( array( 'forget' => array( 'my/item' ) ) );

		$this->assertSame( array( 'my/other' => 'Item' ), $settings['editor_items'] );
		$this->assertSame( array( 'my/other' => 'required' ), $settings['levels']['post'] );
	}

	public function test_bad_input_changes_nothing(): void {
		$good = self::submit( array( 'share_link_days' => '30' ) );

		foreach ( array( '0', '366', '1.5', '-1', '', 'soon', array( 5 ) ) as $days ) {
			$this->assertSame( $good, self::submit( array( 'share_link_days' => $days ) ) );
		}
		$this->assertCount( 7, get_settings_errors( Settings\OPTION ) );
		$this->assertSame( $good, self::submit( 'text' ) );
		self::submit( array( 'levels' => array( 'post' => array_combine( array( 'a/b', 'c/d' ), array( 'maybe', array() ) ) ) ) );
		$this->assertFalse( Settings\has_required_checks( 'post' ) );
		$this->assertSame( 'advisory', Settings\check_level( 'post', 'a/b' ) );
	}

	public function test_secrets_are_neither_offered_nor_accepted(): void {
		$rest     = array( 'show_in_rest' => true );
		$settings = array(
			'shop_phone'   => $rest,
			'shop_api_key' => $rest,
			'shop_sk'      => $rest + array( 'label' => 'Secret for payments' ),
			'shop_contact' => array( 'show_in_rest' => array( 'schema' => array( 'format' => 'email' ) ) ),
			'shop_all'     => $rest + array( 'type' => 'object' ),
			'shop_hidden'  => array(),
		);
		add_action(
			'rest_api_init',
			static function () use ( $settings ): void {
				foreach ( $settings as $name => $args ) {
					register_setting( 'shop', $name, $args );
				}
			}
		);

		preg_match_all( '/value="(shop_\w+|admin_email|connectors\w+)"/', self::page(), $offered );

		$this->assertSame( array( 'shop_phone' ), $offered[1] );
		$this->assertSame(
			array( 'shop_phone' ),
			self::submit(
				array( 'allowed_options' => array( ...array_keys( $settings ), 'admin_email', 'mailserver_pass' ) )
			)['allowed_options']
		);
	}

	public function test_a_secret_that_was_written_past_the_form_is_not_served(): void {
		update_option( Settings\OPTION, array( 'allowed_options' => array( 'draft_blocks_key', 'start_of_week' ) ) );

		$this->assertSame( array( 'start_of_week' ), array_values( array_diff( Options\allowed_options(), Options\DEFAULT_OPTIONS ) ) );
	}

	public function test_labels_stay_text(): void {
		Settings\add_editor_items( array( 'my/item' => '"><b>Item</b>' ) );
		$page = self::page();

		$this->assertStringContainsString( '&quot;&gt;&lt;b&gt;Item', $page );
		$this->assertStringNotContainsString( '<b>', $page );
	}
}
