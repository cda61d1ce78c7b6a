<?php
/**
 * What the overview’s REST routes accept and return.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Content\Fields;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Entry;

defined( 'ABSPATH' ) || exit;

const BATCH_ACTIONS = array(
	'publish'    => Change::PUBLISHED,
	'discard'    => Change::DISCARDED,
	'reschedule' => Change::RESCHEDULED,
);

/**
 * Describes one value.
 *
 * @internal
 *
 * @param string|list<string> $type        Its JSON type or types.
 * @param string              $description What it is.
 * @param mixed               ...$rules    Further keywords, by name.
 * @return array<mixed>
 */
function field( string|array $type, string $description, mixed ...$rules ): array {
	return compact( 'type', 'description' ) + $rules;
}

/**
 * Describes an object.
 *
 * @internal
 *
 * @param string                      $title      Its name.
 * @param array<string, array<mixed>> $properties From `field()`.
 * @return array<string, mixed>
 */
function object_schema( string $title, array $properties ): array {
	return array(
		'$schema' => 'http://json-schema.org/draft-04/schema#',
		'type'    => 'object',
	) + compact( 'title', 'properties' );
}

/**
 * Describes the parameters of a list.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function list_args(): array {
	$text = array( 'type' => 'string' );

	return array(
		'search'   => field(
			'string',
			__( 'Words that must all be in the block’s text or its post’s title.', 'draft-blocks' ),
			default: '',
			maxLength: 500
		),
		'post'     => field( 'integer', __( 'Only blocks in this post.', 'draft-blocks' ), minimum: 1 ),
		'release'  => field( 'string', __( 'Only the members of this release.', 'draft-blocks' ), minLength: 1, maxLength: 64 ),
		'type'     => field(
			'array',
			__( 'Only these post types (or “widget”), and only these block types.', 'draft-blocks' ),
			default: array(),
			items: $text,
			maxItems: 100
		),
		'state'    => field(
			'array',
			__( 'Only blocks in these states.', 'draft-blocks' ),
			default: array(),
			items: $text + array( 'enum' => Query::STATES )
		),
		'orderby'  => field( 'string', __( 'What to sort by.', 'draft-blocks' ), default: 'modified', enum: array_keys( Query::ORDERS ) ),
		'order'    => field( 'string', __( 'The direction of the order.', 'draft-blocks' ), default: 'desc', enum: array( 'asc', 'desc' ) ),
		'page'     => field( 'integer', __( 'The page of the list.', 'draft-blocks' ), default: 1, minimum: 1 ),
		'per_page' => field( 'integer', __( 'The most blocks on a page.', 'draft-blocks' ), default: 10, minimum: 1, maximum: 100 ),
	);
}

/**
 * Describes the id in a path.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function id_args(): array {
	return array( 'id' => field( 'string', __( 'Names the block until it is edited.', 'draft-blocks' ) ) );
}

/**
 * Describes what rescheduling can change: a block's dates and its release.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function timing_args(): array {
	return array(
		'publishAt'   => field( array( 'string', 'null' ), __( 'When the draft goes live: ISO 8601 with a time zone.', 'draft-blocks' ) ),
		'unpublishAt' => field(
			array( 'string', 'null' ),
			__( 'When the block returns to draft: ISO 8601 with a time zone.', 'draft-blocks' )
		),
		'revertAt'    => field(
			array( 'string', 'null' ),
			__(
				'When the version that a change replaces comes back, or a block that has ended is live again: ISO 8601 with a time zone.',
				'draft-blocks'
			)
		),
		'release'     => field(
			array( 'string', 'null' ),
			__( 'The id of the release that publishes it. A member has no dates of its own.', 'draft-blocks' ),
			minLength: 1,
			maxLength: 64
		),
	);
}

/**
 * Describes the changes of a batch.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function batch_args(): array {
	$action = field( 'string', __( 'What to do to it.', 'draft-blocks' ), enum: array_keys( BATCH_ACTIONS ) );
	$change = array(
		'type'                 => 'object',
		'required'             => array( 'id', 'action' ),
		'properties'           => id_args() + array( 'action' => $action ) + timing_args(),
		'additionalProperties' => false,
	);

	return array(
		'changes' => field(
			'array',
			__( 'The changes. Those to one post or widget are made in one update.', 'draft-blocks' ),
			items: $change,
			minItems: 1,
			maxItems: 100
		),
	);
}

/**
 * Describes the answer to one change of a batch.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function batch_result_schema(): array {
	return object_schema(
		'draft-blocks-batch-result',
		id_args() + array(
			'item'  => field(
				array( 'object', 'null' ),
				__( 'The block afterwards; null if the change failed.', 'draft-blocks' ),
				properties: entry_schema()['properties']
			),
			'error' => field( array( 'object', 'null' ), __( 'The code, message and status of the failure, if any.', 'draft-blocks' ) ),
		)
	);
}

/**
 * Describes the parameters of a rebuild.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function rebuild_args(): array {
	return array( 'restart' => field( 'boolean', __( 'Whether to start from the first post.', 'draft-blocks' ), default: false ) );
}

/**
 * Describes what `Listed_Entry::to_array()` gives.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function entry_schema(): array {
	$optional = array( 'string', 'null' );
	$facts    = id_args() + array(
		'excerpt'     => field( 'string', __( 'The start of the block’s text, as plain text.', 'draft-blocks' ) ),
		'blockName'   => field( 'string', __( 'The block’s type.', 'draft-blocks' ) ),
		'blockTitle'  => field( 'string', __( 'That type’s name for people.', 'draft-blocks' ) ),
		'state'       => field(
			'string',
			__( 'The block’s state. Only the answer to a change says “live” or “discarded”.', 'draft-blocks' ),
			enum: array( ...Query::STATES, 'live', 'discarded' )
		),
		'problem'     => field(
			$optional,
			__( 'Why its schedule does not run.', 'draft-blocks' ),
			enum: array( null, ...Fields::PROBLEMS )
		),
		'liveStatus'  => field(
			$optional,
			__( 'For a staged change, what has become of the live block.', 'draft-blocks' ),
			enum: array( null, Entry::LIVE_UNCHANGED, Entry::LIVE_CHANGED, Entry::LIVE_GONE )
		),
		'original'    => field( 'boolean', __( 'Whether it is the version that a temporary change has replaced.', 'draft-blocks' ) ),
		'insideDraft' => field( 'boolean', __( 'Whether a draft around it hides it in any case.', 'draft-blocks' ) ),
		'position'    => field( 'integer', __( 'How many listed blocks stand before it in the same content.', 'draft-blocks' ) ),
		'post'        => field( array( 'integer', 'null' ), __( 'The post that holds it.', 'draft-blocks' ) ),
		'widget'      => field( $optional, __( 'The widget that holds it.', 'draft-blocks' ) ),
		'type'        => field( 'string', __( 'The post’s type, or “widget”.', 'draft-blocks' ) ),
		'typeLabel'   => field( 'string', __( 'That type’s name for people.', 'draft-blocks' ) ),
		'title'       => field( 'string', __( 'The post’s title or the widget’s area, as plain text.', 'draft-blocks' ) ),
		'status'      => field( 'string', __( 'The post’s status.', 'draft-blocks' ) ),
		'modified'    => field( $optional, __( 'When the post was last changed.', 'draft-blocks' ), format: 'date-time' ),
		'editUrl'     => field( $optional, __( 'Opens the editor with the block selected.', 'draft-blocks' ), format: 'uri' ),
		'previewUrl'  => field( $optional, __( 'Shows the current user the site with its drafts.', 'draft-blocks' ), format: 'uri' ),
	);

	$read_only = array_map( static fn ( array $fact ): array => $fact + array( 'readonly' => true ), $facts );

	return object_schema( 'draft-blocks-draft', $read_only + timing_args() );
}

/**
 * Describes what `index_status()` gives.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function index_schema(): array {
	return object_schema(
		'draft-blocks-index',
		array(
			'installed' => field( 'boolean', __( 'Whether the index has its table.', 'draft-blocks' ), readonly: true ),
			'complete'  => field( 'boolean', __( 'Whether all content has been looked at.', 'draft-blocks' ), readonly: true ),
			'done'      => field( 'integer', __( 'Posts that have been looked at.', 'draft-blocks' ), readonly: true ),
			'total'     => field( 'integer', __( 'Posts to look at.', 'draft-blocks' ), readonly: true ),
		)
	);
}
