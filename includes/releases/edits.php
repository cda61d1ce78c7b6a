<?php
/**
 * Makes releases, and changes their names, dates and whole posts, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts\Subject;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Writing;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const MAX_NAME_LENGTH = 200;

// The keys of a change that concern whole posts.
const POST_KEYS = array( 'posts', 'addPosts', 'removePosts' );

/**
 * Makes a release.
 *
 * @internal
 *
 * @param array<string, mixed> $fields `name`, and optionally `publishAt`, `revertAt` and `posts`.
 */
function create_release( array $fields ): Release|WP_Error {
	$release = new Release( 0, bin2hex( random_bytes( 10 ) ), '', get_current_user_id() );
	$error   = set_name( $release, $fields['name'] ?? '' );
	$release->add_to_history( 'created', get_current_user_id() );
	$error ??= set_posts( $release, $fields, false ) ?? set_dates( $release, $fields );
	if ( null === $error ) {
		save_release( $release );
		take_from_other_releases( $release->posts, $release->id );
	}

	return $error ?? $release;
}

/**
 * Changes a release. Either all of the change is stored, or none of it.
 *
 * @internal
 *
 * @param string               $id           The release's id.
 * @param array<string, mixed> $fields       The parameters of `PATCH /releases/{id}`.
 * @param bool                 $unrestricted Whether to skip capability checks.
 */
function edit_release( string $id, array $fields, bool $unrestricted = false ): Release|WP_Error {
	$added = array();
	$edit  = static function ( Release $release ) use ( $fields, $unrestricted, &$added ): ?WP_Error {
		// Whoever may publish a post may put it into a release, as they may a block.
		$is_posts_only = array() !== $fields && array() === array_diff( array_keys( $fields ), POST_KEYS );

		$error = $is_posts_only ? null : check_may_manage( $release, $unrestricted );
		$posts = $release->posts;
		$name  = $release->name;

		$error ??= ( $fields['ifStatus'] ?? $release->status ) === $release->status ? null : status_changed( $release );
		$error ??= set_posts( $release, $fields, $unrestricted );
		$error ??= isset( $fields['name'] ) ? set_name( $release, $fields['name'] ) : null;
		if ( $release->name !== $name ) {
			$release->add_to_history( 'renamed', get_current_user_id() );
		}
		$added = array_diff( $release->posts, $posts );

		return $error ?? set_dates( $release, $fields );
	};

	$release = change_release( $id, $edit );
	if ( ! is_wp_error( $release ) ) {
		take_from_other_releases( $added, $id );
	}

	return $release;
}

/**
 * Sets a release's name.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param mixed   $name    Plain text.
 */
function set_name( Release $release, mixed $name ): ?WP_Error {
	$release->name = trim( (string) preg_replace( '/[\p{Cc}\s]+/u', ' ', is_string( $name ) ? $name : '' ) );
	if ( '' !== $release->name && mb_strlen( $release->name ) <= MAX_NAME_LENGTH ) {
		return null;
	}

	/* translators: %d: a number of characters. */
	$message = sprintf( __( 'Give the release a name of %d characters at most.', 'draft-blocks' ), MAX_NAME_LENGTH );

	return new WP_Error( 'draft_blocks_invalid_name', $message, array( 'status' => 400 ) );
}

/**
 * Changes a release's whole posts.
 *
 * @internal
 *
 * @param Release              $release      The release.
 * @param array<string, mixed> $fields       Any of `POST_KEYS`.
 * @param bool                 $unrestricted Whether to skip capability checks.
 */
function set_posts( Release $release, array $fields, bool $unrestricted ): ?WP_Error {
	$ids     = static fn ( string $key ): array => array_map( 'intval', (array) ( $fields[ $key ] ?? array() ) );
	$listed  = array( ...( isset( $fields['posts'] ) ? $ids( 'posts' ) : $release->posts ), ...$ids( 'addPosts' ) );
	$posts   = array_values( array_unique( array_diff( $listed, $ids( 'removePosts' ) ) ) );
	$added   = array_values( array_diff( $posts, $release->posts ) );
	$changed = array( ...$added, ...array_diff( $release->posts, $posts ) );
	if ( array() === $changed ) {
		return null;
	}
	if ( ! $unrestricted && array() !== find_forbidden( post_keys( $changed ), $changed, get_current_user_id() ) ) {
		return new WP_Error(
			'draft_blocks_cannot_publish_post',
			__( 'Sorry, only someone who may publish a post can put it into a release or take it out.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}
	if ( Release::LIVE === $release->status || REVERT === ( $release->job['action'] ?? null ) ) {
		return Release::LIVE === $release->status ? already_live() : busy();
	}

	$rows = array_column( select_posts( 'ID, post_type, post_status', $added ), null, 'ID' );
	$live = array_merge( ...array_column( array() === $added ? array() : Release::with_status( Release::LIVE ), 'posts' ) );
	foreach ( $added as $id ) {
		$type    = (string) ( $rows[ $id ]['post_type'] ?? '' );
		$is_post = post_type_exists( $type ) && Subject::is_indexed_type( $type );
		if ( ! $is_post || ! is_unpublished_status( (string) $rows[ $id ]['post_status'] ) || in_array( $id, $live, true ) ) {
			/* translators: %d: a post's ID. */
			$message = __(
				'Post %d cannot join as a whole. Only a saved draft or pending post that is in no live release can.',
				'draft-blocks'
			);

			return invalid_post( sprintf( $message, $id ) );
		}
		if ( Writing\is_working_copy( Storage\read_post( $id ) ) ) {
			/* translators: %d: a post's ID. */
			$message = __(
				'Post %d is another plugin’s copy of a published post, and would go live as a second page. Stage the changes in the published post.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			);

			return invalid_post( sprintf( $message, $id ) );
		}
	}
	change_posts( $release, $posts );

	return null;
}

/**
 * Takes whole posts out of the releases that they were in before.
 *
 * @internal
 *
 * @param array<int> $posts Their IDs.
 * @param string     $id    The release that they have joined.
 */
function take_from_other_releases( array $posts, string $id ): void {
	$take = static function ( Release $other ) use ( $posts ): ?WP_Error {
		change_posts( $other, array_values( array_diff( $other->posts, $posts ) ) );

		return null;
	};
	foreach ( array() === $posts ? array() : Release::all() as $other ) {
		if ( $other->id !== $id && array() !== array_intersect( $other->posts, $posts ) ) {
			change_release( $other->id, $take );
		}
	}
}

/**
 * Answers whether a block may join or leave a release. The user may edit the block, so they could publish it now.
 *
 * @internal
 *
 * @param mixed  $error  The answer so far.
 * @param string $id     The release's id.
 * @param Source $source Where the block is.
 * @param bool   $joins  False when it leaves.
 */
function check_membership( mixed $error, string $id, Source $source, bool $joins ): mixed {
	$release = $joins ? Release::find( $id ) : null;
	if ( null === $release ) {
		return $error;
	}

	return Release::LIVE === $release->status ? already_live() : null;
}

/**
 * Gives a release other whole posts. In a dated one, those that a manager adds are approved by that.
 *
 * @internal
 *
 * @param Release   $release The release. The caller stores it.
 * @param list<int> $posts   All its whole posts from now on.
 */
function change_posts( Release $release, array $posts ): void {
	$added   = array_diff( $posts, $release->posts );
	$changed = post_keys( array( ...$added, ...array_diff( $release->posts, $posts ) ) );

	$release->posts    = $posts;
	$release->statuses = array_intersect_key( $release->statuses, array_flip( $posts ) );
	$release->slugs    = array_intersect_key( $release->slugs, array_flip( $posts ) );
	$release->add_to_history( 'posts', get_current_user_id() );

	$approved = array_keys( $release->slugs );
	foreach ( load_sources( $release->is_dated() ? post_keys( $added ) : array() ) as $source ) {
		if ( may_add_approved( $release, $source ) ) {
			$members    = Members::read( $release, $source );
			$approved[] = $source->id;
			Writing\write_approval( $release->id, $source, new Approval( $members->hashes(), count( $members->blocks ) ) );
		} else {
			Storage\delete_option_row( Writing\approval_name( $release->id, $source->key() ) );
		}
	}
	$release->slugs    = reserve_slugs( $approved );
	$release->problems = array_diff_key( $release->problems, array_flip( $changed ) )
		+ validate_sources( $release, $changed, null )->to_stored();
}

/**
 * Says that a post cannot join a release as a whole.
 *
 * @internal
 *
 * @param string $message Why.
 */
function invalid_post( string $message ): WP_Error {
	return new WP_Error( 'draft_blocks_invalid_post', $message, array( 'status' => 400 ) );
}

/**
 * Says that a request was made for a status that the release no longer has.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function status_changed( Release $release ): WP_Error {
	$message = Release::LIVE === $release->status
		? __( 'Nothing was changed, because this release has started meanwhile.', 'draft-blocks' )
		: __( 'Nothing was changed, because the status of this release has changed meanwhile.', 'draft-blocks' );

	return new WP_Error( 'draft_blocks_release_changed', $message, array( 'status' => 409 ) );
}
