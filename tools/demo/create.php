<?php
/**
 * Makes the demo page the site's front page, and prints its id. Run it inside WordPress, with the plugin active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

wp_set_current_user( 1 );

$demo_id = wp_insert_post(
	wp_slash(
		array(
			'post_type'    => 'page',
			'post_status'  => 'publish',
			'post_title'   => 'Fresh bread, every morning',
			'post_content' => strtr(
				(string) file_get_contents( __DIR__ . '/page.html' ),
				array(
					'{{next week}}'  => gmdate( 'Y-m-d\T08:00:00\Z', time() + WEEK_IN_SECONDS ),
					'{{next month}}' => gmdate( 'Y-m-d\T18:00:00\Z', time() + MONTH_IN_SECONDS ),
				)
			),
		)
	),
	true
);
if ( is_wp_error( $demo_id ) ) {
	throw new RuntimeException( $demo_id->get_error_message() );
}

update_option( 'blogname', 'Corner Bakery' );
update_option( 'blogdescription', 'Slow dough since 1998' );
update_option( 'show_on_front', 'page' );
update_option( 'page_on_front', $demo_id );
update_option( 'show_avatars', '0' );

// The page is the tour, so core's own guide stays out of its way.
update_user_meta(
	1,
	$GLOBALS['wpdb']->get_blog_prefix() . 'persisted_preferences',
	array(
		'core/edit-post' => array( 'welcomeGuide' => false ),
		'_modified'      => gmdate( 'c' ),
	)
);

echo $demo_id;
