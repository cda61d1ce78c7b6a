<?php
/**
 * Says who may do what with a release: only what they may do to every member.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Writing;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Tells whether the current user may rename, date, approve, publish, revert and delete a release.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function may_manage( Release $release ): bool {
	if ( ! Drafts\can_list() || ! is_manager( $release ) ) {
		return false;
	}

	// What others have added since it was dated waits for approval, and takes nothing from its owner.
	$has_start = $release->is_dated() || Release::LIVE === $release->status;
	$keys      = $has_start
		? Writing\list_approved_sources( $release->id, false )
		: array( ...post_keys( $release->posts ), ...array_keys( count_marks( $release->id ) ) );

	return array() === find_forbidden( $keys, $release->posts, get_current_user_id() ) && may_manage_values( $release, $has_start );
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
		__(
			'Sorry, that takes the right to edit and publish everything in this release, and being its owner or an editor of other people’s posts.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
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
	$trashed = 'CASE WHEN post_status = ' . Storage\quote( 'trash' ) . ' THEN ID ELSE 0 END';
	$cases   = "1 = 1 GROUP BY post_type, post_status, post_author = $user_id, ID = $policy, $trashed";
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

	if ( null === $post || ! post_type_exists( $post->post_type ) ) {
		// Nobody may edit a post whose type is not registered, and somebody must still be able to end its release.
		return null === $post || user_can( $user_id, 'manage_options' );
	}

	return user_can( $user_id, 'edit_post', $post->ID ) && ( ! $is_whole || user_can( $user_id, 'publish_post', $post->ID ) );
}

/**
 * Tells whether the current user has a say in a release at all. Adding a member gives none.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function is_manager( Release $release ): bool {
	$is_owner = is_user_logged_in() && get_current_user_id() === $release->owner;

	return is_unattended_cli() || $is_owner || current_user_can( 'edit_others_posts' );
}

/**
 * Tells whether a user may let what is in a source go live. In an unpublished post, that takes the right to publish the post.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param int    $user_id The user.
 */
function may_approve( Source $source, int $user_id ): bool {
	$status = $source->stored_post()?->post_status;

	return may_publish( $source, null !== $status && is_unpublished_status( $status ), $user_id );
}

/**
 * Tells whether the current user's save of a source vouches for what it changes.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function may_vouch( Source $source ): bool {
	return is_unattended_cli() || ( is_user_logged_in() && may_approve( $source, get_current_user_id() ) );
}

/**
 * Tells whether a member that the current user adds to a dated release is approved by that.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  Where the member is.
 */
function may_add_approved( Release $release, Source $source ): bool {
	return is_manager( $release ) && may_vouch( $source ) && ( 0 === $release->owner || may_approve( $source, $release->owner ) );
}

/**
 * Tells whether this is WP-CLI without `--user`, which may do anything. The worker may not, also when WP-CLI runs it.
 *
 * @internal
 */
function is_unattended_cli(): bool {
	return defined( 'WP_CLI' ) && ! is_user_logged_in() && ! Queue\is_working() && ! wp_doing_cron();
}
