<?php
/**
 * Settings > Draft Blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings_Page;

use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * The settings page.
 *
 * @internal
 */
final class Page {
	public const SLUG = 'draft-blocks-settings';

	private const STYLE = '
		.draft-blocks-levels { max-width: 60rem; overflow-x: auto; position: relative; }
		.draft-blocks-levels .widefat tbody :is(th, td) { vertical-align: middle; }
		.draft-blocks-levels select { min-width: 7em; }
		@media (max-width: 599px) { .draft-blocks-levels .widefat :is(th, td) { padding-inline: 4px; } }
		.draft-blocks-choices { display: grid; gap: 0 1rem; max-width: 60rem; overflow-wrap: anywhere; }
		@media (min-width: 1100px) { .draft-blocks-choices { grid-template-columns: repeat(3, minmax(0, 1fr)); } }
		.draft-blocks-settings summary { cursor: pointer; margin-block: 4px 8px; }';

	/**
	 * Adds the page under Settings.
	 */
	public static function add_to_menu(): void {
		$title = __( 'Draft Blocks Settings', 'draft-blocks' );
		$hook  = add_options_page( $title, __( 'Draft Blocks', 'draft-blocks' ), 'manage_options', self::SLUG, self::render( ... ) );
		if ( false !== $hook ) {
			add_action( "load-$hook", static fn (): bool => wp_add_inline_style( 'forms', self::STYLE ) );
		}
	}

	/**
	 * Lets options.php save the option. That checks the nonce and `manage_options`.
	 */
	public static function register_option(): void {
		register_setting(
			self::SLUG,
			Settings\OPTION,
			array(
				'type'              => 'object',
				'sanitize_callback' => sanitize_settings( ... ),
			)
		);
	}

	/**
	 * Links to the page from the list of plugins.
	 *
	 * @param array<string> $links The links under the plugin's name.
	 * @return array<string>
	 */
	public static function add_plugin_link( array $links ): array {
		$address = admin_url( 'options-general.php?page=' . self::SLUG );
		$link    = sprintf( '<a href="%s">%s</a>', esc_url( $address ), esc_html__( 'Settings', 'draft-blocks' ) );

		return current_user_can( 'manage_options' ) ? array( 'settings' => $link ) + $links : $links;
	}

	/**
	 * Prints the page.
	 */
	public static function render(): void {
		add_settings_section( 'checklist', esc_html__( 'Checklist', 'draft-blocks' ), print_levels( ... ), self::SLUG );
		add_settings_section( 'drafts', esc_html__( 'Drafts', 'draft-blocks' ), '__return_null', self::SLUG );
		add_settings_field(
			'block-types',
			esc_html__( 'Blocks that offer drafts', 'draft-blocks' ),
			print_block_types( ... ),
			self::SLUG,
			'drafts'
		);
		add_settings_field(
			'days',
			esc_html__( 'Share links expire after', 'draft-blocks' ),
			print_days( ... ),
			self::SLUG,
			'drafts',
			array( 'label_for' => 'draft-blocks-days' )
		);
		add_settings_section( 'site-option', esc_html__( 'Site Option block', 'draft-blocks' ), '__return_null', self::SLUG );
		add_settings_field(
			'options',
			esc_html__( 'More options to show', 'draft-blocks' ),
			print_options( ... ),
			self::SLUG,
			'site-option'
		);

		printf(
			'<div class="wrap draft-blocks-settings"><h1>%s</h1><form method="post" action="options.php">',
			esc_html__( 'Draft Blocks Settings', 'draft-blocks' )
		);
		settings_fields( self::SLUG );
		do_settings_sections( self::SLUG );
		submit_button();
		echo '</form></div>';
	}
}
