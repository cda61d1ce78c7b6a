<?php
/**
 * Plugin Name: Offline
 * Description: Keeps a local site from sending mail and from asking wordpress.org for updates and patterns.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'got_url_rewrite', '__return_true' );
add_filter( 'admin_email_check_interval', '__return_zero' );
add_filter( 'translations_api', static fn (): array => array( 'translations' => array() ) );

remove_action( 'init', 'wp_schedule_update_checks' );
remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );

// Core skips a check for updates whose last answer is recent and covers what is installed.
foreach ( array( 'core', 'plugins', 'themes' ) as $kind ) {
	add_filter(
		"pre_site_transient_update_$kind",
		static fn (): object => (object) array(
			'last_checked'    => time(),
			'version_checked' => wp_get_wp_version(),
			'updates'         => array(),
			'response'        => array(),
			'no_update'       => array(),
			'translations'    => array(),
		)
	);
}
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'load-themes.php', 'wp_update_themes' );
remove_action( 'load-update.php', 'wp_update_plugins' );
remove_action( 'load-update.php', 'wp_update_themes' );

add_action(
	'admin_init',
	static function (): void {
		remove_action( 'upgrader_process_complete', 'wp_version_check' );
		remove_action( 'upgrader_process_complete', 'wp_update_plugins' );
		remove_action( 'upgrader_process_complete', 'wp_update_themes' );
	}
);
