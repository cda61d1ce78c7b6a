<?php
/**
 * Finds a page of the site on which a source can be seen.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the address of a page that shows a source. For what has no page of its own, that is the home page unless a better one is known.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  Any source.
 * @return string|null Null if visitors cannot see it, even with the release.
 */
function find_address( Release $release, Source $source ): ?string {
	$post = $source->stored_post();
	if ( ! Releases\is_public_with( $release, $source ) || ( null !== $post && Drafts\is_of_other_theme( $post ) ) ) {
		return null;
	}

	$page    = null === $post || is_post_type_viewable( $post->post_type ) ? $post : find_page_showing( $post );
	$address = null === $page ? false : get_permalink( $page );

	return false === $address ? home_url( '/' ) : $address;
}

/**
 * Finds a public post that has a synced pattern in it, or that uses a template.
 *
 * @internal
 *
 * @param WP_Post $shared A post that has no page of its own.
 */
function find_page_showing( WP_Post $shared ): ?WP_Post {
	$db        = Storage\database();
	$template  = "SELECT post_id FROM $db->postmeta WHERE meta_key = '_wp_page_template' AND meta_value";
	$condition = match ( "$shared->post_type $shared->post_name" ) {
		"wp_block $shared->post_name"    => Storage\contains_any( 'post_content', array( "\"ref\":$shared->ID}", "\"ref\":$shared->ID," ) ),
		'wp_template single'             => "post_type = 'post' AND ID NOT IN ( $template NOT IN ( '', 'default' ) )",
		'wp_template page'               => "post_type = 'page' AND ID NOT IN ( $template NOT IN ( '', 'default' ) )",
		"wp_template $shared->post_name" => "ID IN ( $template = " . Storage\quote( $shared->post_name ) . ' )',
		default                          => null,
	};
	if ( null === $condition ) {
		return null;
	}

	$types  = Storage\one_of( 'post_type', array_filter( get_post_types(), 'is_post_type_viewable' ) );
	$public = "$types AND post_status = 'publish' AND post_password = '' AND ID <> " . (int) get_option( 'page_for_posts' );
	$ids    = Storage\select_column( "SELECT ID FROM %i WHERE $public AND $condition ORDER BY ID DESC LIMIT 1", $db->posts );

	return Storage\read_post( (int) ( $ids[0] ?? 0 ) );
}
