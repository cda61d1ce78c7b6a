<?php
/**
 * Makes releases, and changes their names, dates and whole posts, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Storage\Source;
use WP_Error;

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
	$release->note( 'created', get_current_user_id() );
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
		$error = array_diff( array_keys( $fields ), POST_KEYS ) === array() && array() !== $fields ? null : check_may_manage( $release, $unrestricted );
		$posts = $release->posts;
		$name  = $release->name;

		$error ??= set_posts( $release, $fields, $unrestricted );
		$error ??= isset( $fields['name'] ) ? set_name( $release, $fields['name'] ) : null;
		if ( $release->name !== $name ) {
			$release->note( 'renamed', get_current_user_id() );
		}
		$added = array_diff( $release->posts, $posts );

		return $error ?? set_dates( $release, $fields );
	};

	$release = change_release( $id, $edit );
	if ( is_wp_error( $release ) ) {
		return $release;
	}
	if ( isset( $fields['publishAt'] ) ) {
		approve_members( $id );
	}
	foreach ( Release::SCHEDULED === $release->status && ! isset( $fields['publishAt'] ) && ! $unrestricted ? $added : array() as $post_id ) {
		write_doubt( $id, Source::post( $post_id ), find_doubtful_writer( Source::post( $post_id ) ) );
	}
	take_from_other_releases( $added, $id );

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
	return new WP_Error( 'draft_blocks_invalid_name', sprintf( __( 'Give the release a name of %d characters at most.', 'draft-blocks' ), MAX_NAME_LENGTH ), array( 'status' => 400 ) );
}

/**
 * Sets, removes or postpones a release's dates. Whoever does so becomes its owner.
 *
 * @internal
 *
 * @param Release              $release The release.
 * @param array<string, mixed> $fields  Any of `publishAt`, `revertAt` and `postpone`.
 */
function set_dates( Release $release, array $fields ): ?WP_Error {
	$dates = array();
	foreach ( array_intersect_key( $fields, array_flip( array( 'publishAt', 'revertAt' ) ) ) as $name => $date ) {
		$dates[ $name ] = Content\read_date( $date );
		if ( null === $dates[ $name ] && null !== $date ) {
			return new WP_Error( 'draft_blocks_invalid_date', __( 'Give a date with its time and zone, such as 2030-01-04T08:00:00Z.', 'draft-blocks' ), array( 'status' => 400 ) );
		}
	}
	$is_live = Release::LIVE === $release->status;
	$delay   = is_numeric( $fields['postpone'] ?? null ) ? (int) $fields['postpone'] : 0;
	if ( 0 !== $delay ) {
		$movable = array_filter(
			array(
				'publishAt' => $is_live ? null : $release->publish_at,
				'revertAt'  => $release->revert_at,
			)
		);
		if ( array() !== $dates || array() === $movable || Release::REVERTED === $release->status ) {
			return invalid_schedule( __( 'Only dates that are set and have not been used can be postponed, and not together with new dates.', 'draft-blocks' ) );
		}
		$dates = array_map( static fn ( int $time ): int => $time + $delay, $movable );
		if ( null === Content\read_date( Content\write_date( max( $dates ) ) ) ) {
			return invalid_schedule( __( 'A release cannot be postponed beyond the year 9999.', 'draft-blocks' ) );
		}
	}
	if ( array() === $dates ) {
		return null;
	}

	$has_start = array_key_exists( 'publishAt', $dates );
	// The dates of a run that is over say when it was. They do not bind the next one.
	$is_over = Release::REVERTED === $release->status;
	$dates  += array(
		'publishAt' => $is_over ? null : $release->publish_at,
		'revertAt'  => $is_over && $release->revert_at <= time() ? null : $release->revert_at,
	);
	if ( $is_live && $dates['publishAt'] !== $release->publish_at ) {
		return already_live();
	}
	if ( ! $is_live && null !== $dates['publishAt'] && null !== $dates['revertAt'] && $dates['revertAt'] <= $dates['publishAt'] ) {
		return invalid_schedule( __( 'The end of a release must be after its start.', 'draft-blocks' ) );
	}

	$had_dates = null !== ( $release->publish_at ?? $release->revert_at );

	list( $release->publish_at, $release->revert_at, $release->owner ) = array( $dates['publishAt'], $dates['revertAt'], get_current_user_id() );
	if ( ! $is_live && ( $has_start || $is_over ) ) {
		$release->status = null === $release->publish_at ? Release::OPEN : Release::SCHEDULED;
	}
	if ( array() !== array_filter( $dates ) ) {
		$release->note( 0 === $delay ? 'scheduled' : 'postponed', $release->owner );
	} elseif ( $had_dates ) {
		$release->note( 'unscheduled', $release->owner );
	}

	return null;
}

/**
 * Says that dates make no sense together.
 *
 * @internal
 *
 * @param string $message Why.
 */
function invalid_schedule( string $message ): WP_Error {
	return new WP_Error( 'draft_blocks_invalid_schedule', $message, array( 'status' => 400 ) );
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
	$posts   = array_values( array_unique( array_diff( array( ...( isset( $fields['posts'] ) ? $ids( 'posts' ) : $release->posts ), ...$ids( 'addPosts' ) ), $ids( 'removePosts' ) ) ) );
	$added   = array_values( array_diff( $posts, $release->posts ) );
	$changed = array( ...$added, ...array_diff( $release->posts, $posts ) );
	if ( array() === $changed ) {
		return null;
	}
	if ( ! $unrestricted && array() !== find_forbidden( post_keys( $changed ), $changed, get_current_user_id() ) ) {
		return new WP_Error( 'draft_blocks_cannot_publish_post', __( 'Sorry, only someone who may publish a post can put it into a release or take it out.', 'draft-blocks' ), array( 'status' => rest_authorization_required_code() ) );
	}
	if ( Release::LIVE === $release->status || null !== $release->run ) {
		return Release::LIVE === $release->status ? already_live() : busy();
	}

	$rows = array_column( select_posts( 'ID, post_type, post_status', $added ), null, 'ID' );
	$live = array_merge( ...array_column( array() === $added ? array() : array_filter( Release::all(), static fn ( Release $other ): bool => Release::LIVE === $other->status ), 'posts' ) );
	foreach ( $added as $id ) {
		$type = (string) ( $rows[ $id ]['post_type'] ?? '' );
		if ( ! post_type_exists( $type ) || ! Subject::is_indexed_type( $type ) || ! is_unpublished_status( (string) $rows[ $id ]['post_status'] ) || in_array( $id, $live, true ) ) {
			/* translators: %d: a post's ID. */
			return new WP_Error( 'draft_blocks_invalid_post', sprintf( __( 'Post %d cannot join as a whole. Only a saved draft or pending post that is in no live release can.', 'draft-blocks' ), $id ), array( 'status' => 400 ) );
		}
	}
	$release->posts = $posts;
	$release->note( 'posts', get_current_user_id() );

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
		$other->posts = array_values( array_diff( $other->posts, $posts ) );
		$other->note( 'posts', get_current_user_id() );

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
