<?php
/**
 * Says who may do what with a release: only what they may do to every member.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

/**
 * Tells whether a user may edit everything that holds one of a release's members.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param int     $user_id Any user.
 */
function may_edit_every_member( Release $release, int $user_id ): bool {
	return $user_id > 0 && array() === find_forbidden( list_member_sources( $release, count_marks( $release->id ) ), array(), $user_id );
}

/**
 * Tells whether the current user may rename, date, publish, revert and delete a release.
 *
 * @internal
 *
 * @param Release           $release The release.
 * @param list<string>|null $keys    From `list_member_sources()`, if they are at hand.
 */
function may_manage( Release $release, ?array $keys = null ): bool {
	if ( ! Drafts\can_list() ) {
		return false;
	}
	$keys ??= list_member_sources( $release, count_marks( $release->id ) );

	// An empty release has no member to protect it.
	return array() === $keys
		? get_current_user_id() === $release->owner || current_user_can( 'edit_others_posts' )
		: array() === find_forbidden( $keys, $release->posts, get_current_user_id() );
}

/**
 * Refuses a user who may not manage a release.
 *
 * @internal
 *
 * @param Release $release      The release.
 * @param bool    $unrestricted Whether to skip the check, as WP-CLI does with no user.
 */
function check_may_manage( Release $release, bool $unrestricted = false ): ?WP_Error {
	return $unrestricted || may_manage( $release ) ? null : new WP_Error(
		'draft_blocks_cannot_manage_release',
		__( 'Sorry, that takes the right to edit and publish everything in this release.', 'draft-blocks' ),
		array( 'status' => rest_authorization_required_code() )
	);
}

/**
 * Picks the sources that a user may not edit, and the whole posts that they may not publish.
 *
 * @internal
 *
 * @param list<string> $keys    The sources' keys.
 * @param list<int>    $whole   The IDs of those that are published whole.
 * @param int          $user_id Any user.
 * @return list<string>
 */
function find_forbidden( array $keys, array $whole, int $user_id ): array {
	$is_whole = array_flip( post_keys( $whole ) );
	$pick     = static function ( array $some ) use ( $is_whole, $user_id ): array {
		$forbidden = array();
		foreach ( load_sources( $some ) as $source ) {
			if ( ! may_publish( $source, isset( $is_whole[ $source->key() ] ), $user_id ) ) {
				$forbidden[] = $source->key();
			}
		}

		return $forbidden;
	};

	return ! Drafts\has_custom_rules() && array() === $pick( pick_samples( $keys, $whole, $user_id ) ) ? array() : $pick( $keys );
}

/**
 * Picks one source for each case that core's rules tell apart, so that a check costs the same for any number of pages.
 *
 * @internal
 *
 * @param list<string> $keys    The sources' keys.
 * @param list<int>    $whole   The IDs of those that are published whole.
 * @param int          $user_id The user who is asked about.
 * @return list<string>
 */
function pick_samples( array $keys, array $whole, int $user_id ): array {
	$ids     = post_ids( $keys );
	$policy  = (int) get_option( 'wp_page_for_privacy_policy' );
	$samples = array_slice( preg_filter( '/^widget-/', '$0', $keys ), 0, 1 );
	// Core goes by a trashed post's earlier status, which is in its meta.
	$cases = "1 = 1 GROUP BY post_type, post_status, post_author = $user_id, ID = $policy, CASE WHEN post_status = " . Storage\quote( 'trash' ) . ' THEN ID ELSE 0 END';
	foreach ( array( array_diff( $ids, $whole ), array_intersect( $ids, $whole ) ) as $some ) {
		array_push( $samples, ...post_keys( array_column( select_posts( 'MIN( ID ) AS sample', $some, $cases ), 'sample' ) ) );
	}

	return $samples;
}

/**
 * Tells whether a user may publish the blocks in a source, or the whole post. Anyone may for one that is gone.
 *
 * @internal
 *
 * @param Source $source   Any source.
 * @param bool   $is_whole Whether the post itself is published.
 * @param int    $user_id  Any user.
 */
function may_publish( Source $source, bool $is_whole, int $user_id ): bool {
	if ( Source::WIDGET === $source->kind ) {
		return user_can( $user_id, 'edit_theme_options' );
	}
	$post = Storage\read_post( $source->id );

	return null === $post
		|| ( post_type_exists( $post->post_type ) && user_can( $user_id, 'edit_post', $post->ID ) && ( ! $is_whole || user_can( $user_id, 'publish_post', $post->ID ) ) );
}
