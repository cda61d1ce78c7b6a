<?php
/**
 * What the routes of releases accept and return.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use function DraftBlocks\Drafts\field;
use function DraftBlocks\Drafts\object_schema;

defined( 'ABSPATH' ) || exit;

const POST_ID_SCHEMA = array(
	'type'    => 'integer',
	'minimum' => 1,
);

/**
 * Describes a release's id.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function id_args(): array {
	return array( 'id' => field( 'string', __( 'Names the release.', 'draft-blocks' ) ) );
}

/**
 * Describes a release's dates.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function date_args(): array {
	return array(
		'publishAt' => field( array( 'string', 'null' ), __( 'When the release goes live: ISO 8601 with a time zone.', 'draft-blocks' ) ),
		'revertAt'  => field(
			array( 'string', 'null' ),
			__( 'When the release is taken back: ISO 8601 with a time zone.', 'draft-blocks' )
		),
	);
}

/**
 * Describes what a release is made from.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function create_args(): array {
	return array(
		'name'  => field( 'string', __( 'The release’s name, as plain text.', 'draft-blocks' ) ),
		'posts' => field( 'array', __( 'The IDs of the unpublished posts that go live whole.', 'draft-blocks' ), items: POST_ID_SCHEMA ),
	) + date_args();
}

/**
 * Describes a change to a release.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function edit_args(): array {
	return create_args() + array(
		'postpone'     => field(
			'integer',
			__( 'The seconds by which to move both dates, or the end of a live release.', 'draft-blocks' ),
			minimum: 1,
			maximum: 10 * YEAR_IN_SECONDS
		),
		'postponeDays' => field( 'integer', __( 'The same in days, on the site’s clocks.', 'draft-blocks' ), minimum: 1, maximum: 9999 ),
		'ifStatus'     => field(
			'string',
			__( 'Refuses the change unless the release still has this status.', 'draft-blocks' ),
			enum: Release::STATUSES
		),
		'addPosts'     => field(
			'array',
			__( 'The IDs of unpublished posts that join as a whole.', 'draft-blocks' ),
			items: POST_ID_SCHEMA
		),
		'removePosts'  => field( 'array', __( 'The IDs of whole posts that leave.', 'draft-blocks' ), items: POST_ID_SCHEMA ),
	);
}

/**
 * Describes the parameter of publishing and reverting.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function dry_run_args(): array {
	return array(
		'dryRun' => field( 'boolean', __( 'Whether to say what would change, and change nothing.', 'draft-blocks' ), default: false ),
	);
}

/**
 * Describes what `describe_release()` and `describe_pages()` give.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function release_schema(): array {
	$object = array( 'type' => 'object' );
	$facts  = id_args() + array(
		'status'     => field( 'string', __( 'The release’s state.', 'draft-blocks' ), enum: Release::STATUSES ),
		'count'      => field( 'integer', __( 'The number of its member blocks and whole posts.', 'draft-blocks' ) ),
		'owner'      => field(
			array( 'string', 'null' ),
			__( 'The name of whoever made it, or last dated or published it.', 'draft-blocks' )
		),
		'isManager'  => field(
			'boolean',
			__( 'Whether the current user is its owner or edits other people’s posts. Managing it takes that.', 'draft-blocks' )
		),
		'canManage'  => field(
			'boolean',
			__( 'Whether the current user may date, approve, publish, revert and delete it.', 'draft-blocks' )
		),
		'progress'   => field(
			array( 'object', 'null' ),
			__( 'How far its pages have been written. Repeat the request until this is null.', 'draft-blocks' )
		),
		'problems'   => field(
			'array',
			__( 'What would stop it, and what reverting it could not put back.', 'draft-blocks' ),
			items: $object
		),
		'history'    => field( 'array', __( 'Who did what and when, newest first.', 'draft-blocks' ), items: $object ),
		'changes'    => field( 'object', __( 'After a dry run, what would change.', 'draft-blocks' ) ),
		'totalPages' => field( 'integer', __( 'The number of posts and widgets that hold its members.', 'draft-blocks' ) ),
		'pages'      => field( 'array', __( 'Its members, by post or widget.', 'draft-blocks' ), items: $object ),
	);

	$read_only = array_map( static fn ( array $fact ): array => $fact + array( 'readonly' => true ), $facts );

	return object_schema( 'draft-blocks-release', $read_only + create_args() );
}

/**
 * Describes a request for one of core's routes, to be staged.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function value_args(): array {
	return array(
		'route'  => field( 'string', __( 'Core’s route for a post, settings or styles, such as /wp/v2/pages/12.', 'draft-blocks' ) ),
		'values' => field( 'object', __( 'The values, as that route takes them.', 'draft-blocks' ) ),
	);
}

/**
 * Describes what `describe_value()` gives.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function value_schema(): array {
	$key  = array( 'type' => 'string' );
	$text = array( 'string', 'null' );
	$any  = array( ...$text, 'number', 'boolean', 'array', 'object' );

	return object_schema(
		'draft-blocks-value',
		array(
			'id'          => field( 'string', __( 'Names the value. It is the same in every release.', 'draft-blocks' ) ),
			'release'     => field( $text, __( 'The id of its release.', 'draft-blocks' ) ),
			'releaseName' => field( $text, __( 'That release’s name; null when it has been deleted.', 'draft-blocks' ) ),
			'route'       => value_args()['route'],
			'source'      => field( 'string', __( 'Its post, such as post-12, or site.', 'draft-blocks' ) ),
			'title'       => field( 'string', __( 'The name of that source.', 'draft-blocks' ) ),
			'editUrl'     => field( $text, __( 'Where that source is edited.', 'draft-blocks' ) ),
			'path'        => field( 'array', __( 'The keys that lead to it. A preset goes by its slug.', 'draft-blocks' ), items: $key ),
			'label'       => field( 'string', __( 'Its name for people.', 'draft-blocks' ) ),
			'type'        => field( 'string', __( 'How it is shown.', 'draft-blocks' ), enum: array( 'text', 'image', 'color', 'other' ) ),
			'value'       => field( $any, __( 'What is staged, as core’s route takes it.', 'draft-blocks' ) ),
			'live'        => field( $any, __( 'What that replaces.', 'draft-blocks' ) ),
			'before'      => field( $text, __( 'What it replaces, as plain text.', 'draft-blocks' ) ),
			'after'       => field( $text, __( 'What is staged, as plain text.', 'draft-blocks' ) ),
			'beforeMedia' => field( $text, __( 'A thumbnail’s address or a CSS color for what it replaces.', 'draft-blocks' ) ),
			'afterMedia'  => field( $text, __( 'The same for what is staged.', 'draft-blocks' ) ),
			'isLive'      => field( 'boolean', __( 'Whether its release has published it.', 'draft-blocks' ) ),
		)
	);
}
