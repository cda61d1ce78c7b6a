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
 * Describes some of a source's changes: the post as a whole, and then its blocks.
 *
 * @internal
 *
 * @param Release  $release   The release.
 * @param Source   $source    A source that the reader may see.
 * @param bool     $is_shared Whether it is for a share link.
 * @param int      $offset    How many to skip.
 * @param int|null $length    The most to give.
 * @return list<array<string, mixed>>
 */
function describe_source( Release $release, Source $source, bool $is_shared, int $offset, ?int $length ): array {
	$state   = Records::read( $source )->state( Storage\open( $source->stored_content() ?? '' ) );
	$members = Listed_Member::list( $release->id, $source, $state->content, $state->kept );
	if ( $is_shared ) {
		$is_seen = static fn ( Listed_Member $one ): bool => null !== $one->node && ! $one->is_covered && ! $one->is_inside_draft();
		$members = array_filter( $members, $is_seen );
	}

	$is_whole = Source::POST === $source->kind && in_array( $source->id, $release->posts, true );
	$changes  = array_slice( array( ...( $is_whole ? array( WHOLE_POST ) : array() ), ...$members ), $offset, $length );
	$problems = $is_shared ? array() : find_source_problems( $release, $source );
	$approval = $release->is_dated() ? Writing\read_approvals( $source, array( $release->id ) )[ $release->id ] ?? null : null;
	$place    = array(
		'source'    => $source->key(),
		'title'     => Drafts\source_title( $source ),
		'typeLabel' => Drafts\type_label( $source->stored_post()->post_type ?? $source->kind ),
		'url'       => find_address( $release, $source ),
		'editUrl'   => Releases\edit_url( $source ),
		'edited'    => $approval->is_edited ?? false,
	);

	$rows = array();
	foreach ( $changes as $change ) {
		if ( $change instanceof Listed_Member ) {
			$own  = describe_block( $release, $change, $state ) + array( 'editUrl' => $change->edit_url( $place['editUrl'] ) );
			$own += array( 'notes' => describe_notes( find_block_notes( $release, $source, $change, $problems ) ) );
		} else {
			$own = describe_post( $release, $source, $state ) + array( 'notes' => describe_notes( pick_problems( $problems, null ) ) );
		}
		$row    = $own + $place;
		$rows[] = array_replace( BLANK_ROW, $is_shared ? array_diff_key( $row, array_flip( EDITORS_FIELDS ) ) : $row );
	}

	return $rows;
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
