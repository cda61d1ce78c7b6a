<?php
/**
 * Makes a shop with a sale staged in it, and prints its front page's id. Run it inside WordPress, with the plugin active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

wp_set_current_user( 1 );

// The page uses this theme's colors, pictures and template.
switch_theme( 'twentytwentyfive' );

$send = static function ( string $route, array $data, string $method = 'POST' ): array {
	$request = new WP_REST_Request( $method, $route );
	$request->set_body_params( $data );
	$response = rest_do_request( $request );
	if ( $response->is_error() ) {
		throw new RuntimeException( "$route: " . $response->as_error()?->get_error_message() );
	}

	return (array) $response->get_data();
};

$friday = new DateTimeImmutable( 'next friday 09:00 +1 week', wp_timezone() );
$dates  = array(
	'publishAt' => gmdate( 'Y-m-d\TH:i:s\Z', $friday->getTimestamp() ),
	'revertAt'  => gmdate( 'Y-m-d\TH:i:s\Z', $friday->modify( '+3 days' )->getTimestamp() ),
);

// The sale is a release: the front page's blocks and title, a banner in the header, a link in the menu, a color and a new page.
$release = $send( '/draft-blocks/v1/releases', array( 'name' => 'Weekend sale' ) )['id'];
$member  = '"isBlockDraft":true,"metadata":{"draftBlocks":{"release":"' . $release . '"}}';

$demo_id = $send(
	'/wp/v2/pages',
	array(
		'status'   => 'publish',
		'title'    => 'Flower shop',
		'template' => 'page-no-title',
		'content'  => strtr(
			(string) file_get_contents( __DIR__ . '/page.html' ),
			array(
				'{{images}}'  => get_theme_file_uri( 'assets/images' ),
				'{{friday}}'  => $dates['publishAt'],
				'{{monday}}'  => $dates['revertAt'],
				'{{release}}' => $release,
			)
		),
	)
)['id'];

$offers_id = $send(
	'/wp/v2/pages',
	array(
		'status'  => 'draft',
		'title'   => 'Weekend offers',
		'content' => '<!-- wp:paragraph --><p>Buy two bouquets, and take a posy home for nothing.</p><!-- /wp:paragraph -->',
	)
)['id'];

// The theme's header shows the newest menu.
$send(
	'/wp/v2/navigation',
	array(
		'status'  => 'publish',
		'title'   => 'Shop menu',
		'content' => '<!-- wp:navigation-link {"label":"Shop","url":"' . home_url( '/' ) . '"} /-->'
			. '<!-- wp:navigation-link {"label":"Offers","url":"' . home_url( "/?page_id=$offers_id" ) . '",' . $member . '} /-->',
	)
);

$send(
	'/wp/v2/template-parts/twentytwentyfive//header',
	array(
		'content' => '<!-- wp:group {"backgroundColor":"accent-1","layout":{"type":"flex","justifyContent":"center"},' . $member . '} -->'
			. '<div class="wp-block-group has-accent-1-background-color has-background"><!-- wp:paragraph -->'
			. '<p>Free delivery until Monday</p><!-- /wp:paragraph --></div>'
			. '<!-- /wp:group --><!-- wp:pattern {"slug":"twentytwentyfive/header"} /-->',
	)
);

$stage = static fn ( string $route, array $values ): array => $send(
	"/draft-blocks/v1/releases/$release/values",
	compact( 'route', 'values' )
);
$stage( "/wp/v2/pages/$demo_id", array( 'title' => 'Flower shop: weekend sale' ) );

// The banner has the theme's first accent color. Styles take a palette whole, and the one color that differs is staged.
$palette = array_column( wp_get_global_settings( array( 'color', 'palette', 'theme' ) ), null, 'slug' );

$palette['accent-1']['color'] = '#FFB38A';
$stage(
	'/wp/v2/global-styles/' . WP_Theme_JSON_Resolver::get_user_global_styles_post_id(),
	array( 'settings' => array( 'color' => array( 'palette' => array( 'theme' => array_values( $palette ) ) ) ) )
);

$send( "/draft-blocks/v1/releases/$release", $dates + array( 'posts' => array( $offers_id ) ), 'PATCH' );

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
