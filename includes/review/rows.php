<?php
/**
 * Describes the changes in one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Listed_Member;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\State;
use DraftBlocks\Values;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

// What a change does, besides `Timeline\ADD`, `REPLACE` and `REMOVE`.
const WHOLE_POST = 'post';
const OFFLINE    = 'offline';
const VALUE      = 'value';

// Every field of a row, in order, with what it holds unless the change says otherwise.
const BLANK_ROW = array(
	'id'          => '',
	'source'      => '',
	'title'       => '',
	'typeLabel'   => '',
	'change'      => '',
	'label'       => '',
	'context'     => null,
	'before'      => null,
	'after'       => null,
	'type'        => 'text',
	'beforeMedia' => null,
	'afterMedia'  => null,
	'isLive'      => false,
	'url'         => null,
	'editUrl'     => null,
	'draft'       => null,
	'edited'      => false,
	'notes'       => array(),
);

// The fields that a share link leaves blank.
const EDITORS_FIELDS = array( 'editUrl', 'draft', 'edited', 'notes' );

/**
 * Describes some of a source's changes: the post as a whole, then its values, then its blocks.
 *
 * @internal
 *
 * @param Release  $release   The release.
 * @param string   $key       The key of a source that the reader may see.
 * @param int|null $shared_by As for `list_changes()`.
 * @param int      $offset    How many to skip.
 * @param int|null $length    The most to give.
 * @return list<array<string, mixed>>
 */
function describe_source( Release $release, string $key, ?int $shared_by, int $offset, ?int $length ): array {
	$source  = Releases\source_of( $key );
	$state   = Records::read( $source )->state( Storage\open( $source->stored_content() ?? '' ) );
	$members = Listed_Member::list( $release->id, $source, $state->content, $state->kept );
	if ( null !== $shared_by ) {
		$is_seen = static fn ( Listed_Member $one ): bool => null !== $one->node && ! $one->is_covered && ! $one->is_inside_draft();
		$members = array_filter( $members, $is_seen );
	}

	$place    = describe_place( $release, $key );
	$problems = null === $shared_by ? find_source_problems( $release, $source ) : array();
	$values   = describe_value_rows( $release, $key, $shared_by );
	$whole    = Source::POST === $source->kind && in_array( $source->id, $release->posts, true )
		? array( describe_post( $release, $source, $state ) + array( 'notes' => pick_problems( $problems, null ) ) )
		: array();
	$general  = Releases\list_source_notes( $release, $key );

	$hidden = null === $shared_by ? array() : array_flip( EDITORS_FIELDS );
	$rows   = array();
	// A page can have thousands of members, so only those that are wanted are put into words.
	foreach ( array_slice( array( ...$whole, ...$values, ...$members ), $offset, $length ) as $change ) {
		$row = ! $change instanceof Listed_Member ? $change : describe_block( $release, $change, $state ) + array(
			'editUrl' => Drafts\entry_url( $place['editUrl'], $change->position ),
			'notes'   => find_block_notes( $release, $source, $change, $problems ),
		);

		$is_status    = in_array( $row['change'], array( WHOLE_POST, OFFLINE ), true );
		$row['notes'] = describe_notes( $row['notes'] + ( $is_status ? array() : $general ) );
		$rows[]       = array_replace( BLANK_ROW, array_diff_key( $row + $place, $hidden ) );
	}

	return $rows;
}

/**
 * Gives the fields that all the rows of a source share.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param string  $key     The source's key.
 * @return array{source: string, title: string, typeLabel: string, url: string|null, editUrl: string|null, edited: bool}
 */
function describe_place( Release $release, string $key ): array {
	$source    = Releases\source_of( $key );
	$title     = Releases\title_of( $key );
	$is_global = Values\SITE === $key || Releases\is_styles( $key );
	$approvals = $release->is_dated() ? Writing\read_approvals( $source, array( $release->id ) ) : array();

	return array(
		'source'    => $key,
		'title'     => $title,
		'typeLabel' => $is_global ? $title : Drafts\type_label( $source->stored_post()->post_type ?? $source->kind ),
		'url'       => $is_global ? home_url( '/' ) : find_address( $release, $source ),
		'editUrl'   => Releases\edit_url_of( $key ),
		'edited'    => $approvals[ $release->id ]->is_edited ?? false,
	);
}

/**
 * Describes a member block.
 *
 * @internal
 *
 * @param Release       $release The release.
 * @param Listed_Member $member  The member.
 * @param State         $state   Its source.
 * @return array<string, mixed>
 */
function describe_block( Release $release, Listed_Member $member, State $state ): array {
	$footnotes = $state->notes + ( $member->swap->notes ?? array() );
	$before    = $member->before();
	// A staged change can stand anywhere. It will go where its live block is.
	$in_place = null === $member->swap ? $before ?? $member->node : $member->node;
	$versions = compare( Version::of( $before, $footnotes ), Version::of( $member->after(), $footnotes ) );
	if ( null === $member->node ) {
		$versions[ Timeline\REMOVE === $member->change() ? 'before' : 'after' ] = $member->swap?->words();
	}

	return $versions + array(
		'id'      => $member->id,
		'change'  => $member->change(),
		'label'   => Drafts\block_title( $member->block_name() ),
		'context' => null === $in_place ? null : find_context( $in_place, $release->id ),
		'isLive'  => null !== $member->swap,
		'draft'   => null === $member->position ? null : $member->id,
	);
}

/**
 * Describes a post that goes live whole, by its title, the start of its text and its featured image.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  The post.
 * @param State   $state   What it holds.
 * @return array<string, mixed>
 */
function describe_post( Release $release, Source $source, State $state ): array {
	$post  = $source->stored_post();
	$text  = Version::of( ( new Document( $state->content ) )->root, array() )?->text;
	$image = null === $post ? false : get_the_post_thumbnail_url( $post, 'thumbnail' );
	$words = Releases\shorten( strtr( (string) $text, "\n", ' ' ), Drafts\Listed_Entry::EXCERPT_LENGTH );

	return array(
		'id'         => $source->key(),
		'change'     => WHOLE_POST,
		'label'      => Drafts\type_label( $post->post_type ?? $source->kind ),
		'after'      => trim( Drafts\source_title( $source ) . "\n$words" ),
		'type'       => false === $image ? 'text' : 'image',
		'afterMedia' => false === $image ? null : $image,
		'isLive'     => Release::LIVE === $release->status && isset( $release->statuses[ $source->id ] ),
	);
}
