<?php
/**
 * Makes the demo page the site's front page, and prints its id. Run it inside WordPress, with the plugin active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

wp_set_current_user( 1 );

// The page uses this theme's colors, pictures and template.
switch_theme( 'twentytwentyfive' );

$friday = new DateTimeImmutable( 'next friday 09:00 +1 week', wp_timezone() );

$demo_id = wp_insert_post(
	wp_slash(
		array(
			'post_type'     => 'page',
			'post_status'   => 'publish',
			'post_title'    => 'Flower shop',
			'page_template' => 'page-no-title',
			'post_content'  => strtr(
				(string) file_get_contents( __DIR__ . '/page.html' ),
				array(
					'{{images}}' => get_theme_file_uri( 'assets/images' ),
					'{{friday}}' => gmdate( 'Y-m-d\TH:i:s\Z', $friday->getTimestamp() ),
					'{{monday}}' => gmdate( 'Y-m-d\TH:i:s\Z', $friday->modify( '+3 days' )->getTimestamp() ),
				)
			),
		)
	),
	true
);
if ( is_wp_error( $demo_id ) ) {
	throw new RuntimeException( $demo_id->get_error_message() );
}

update_option( 'blogname', 'Corner Flowers' );
update_option( 'blogdescription', 'Grown nearby since 1998' );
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
