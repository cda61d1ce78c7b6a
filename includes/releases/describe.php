<?php
/**
 * Gives releases as the REST API, WP-CLI and abilities do. All text is plain, and must be escaped where it is shown.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Listed_Entry;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Values\Record;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

const MAX_LISTED_PROBLEMS = 200;

/**
 * Gives what is known of a release without a look at any content.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return array{id: string, name: string, status: string, publishAt: string|null, revertAt: string|null, posts: list<int>, isManager: bool}
 */
function summarise_release( Release $release ): array {
	return array(
		'id'        => $release->id,
		'name'      => $release->name,
		'status'    => $release->status,
		'publishAt' => Timeline\write_optional_date( $release->publish_at ),
		'revertAt'  => Timeline\write_optional_date( $release->revert_at ),
		'posts'     => $release->posts,
		'isManager' => is_manager( $release ),
	);
}

/**
 * Gives a release, without its pages.
 *
 * @internal
 *
 * @param Release            $release      The release.
 * @param bool               $unrestricted Whether to skip capabilities, for WP-CLI without `--user`.
 * @param list<Problem>|null $problems     Its problems, if they have just been looked for. Otherwise it has those that are stored.
 * @return array<string, mixed>
 */
function describe_release( Release $release, bool $unrestricted = false, ?array $problems = null ): array {
	$marks = count_marks( $release->id );
	$name  = static fn ( int $user_id ): ?string => get_userdata( $user_id )->display_name ?? null;
	$event = static fn ( array $event ): array => array(
		'action' => $event[0],
		'user'   => $name( $event[1] ),
		'date'   => Content\write_date( $event[2] ),
	);

	$is_written = Release::LIVE === $release->status
		? null === $release->job || isset( $release->job['total'] )
		: REVERT === ( $release->job['action'] ?? null );

	$values = Record::count( $release->id );

	return summarise_release( $release ) + array(
		'count'     => $values + ( $is_written ? $release->published : array_sum( $marks ) + count( $release->posts ) ),
		'owner'     => $name( $release->owner ),
		'canManage' => $unrestricted || may_manage( $release ),
		'progress'  => describe_progress( $release ),
		'problems'  => describe_problems( $problems ?? list_known_problems( $release, $marks ), $unrestricted ),
		'history'   => array_map( $event, $release->history ),
	);
}

/**
 * Tells how far a release's pages have been written.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return array{action: string, done: int, total: int}|null
 */
function describe_progress( Release $release ): ?array {
	if ( null === $release->job || HOLD === $release->job['action'] ) {
		return null;
	}

	$total = $release->job['total'] ?? null;

	return array(
		'action' => $release->job['action'],
		'done'   => null === $total ? 0 : max( 0, $total - count_tasks( $release->id ) ),
		'total'  => $total ?? count( Writing\list_approved_sources( $release->id ) ),
	);
}

/**
 * Finds what is wrong with a release as its content now stands.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return list<Problem>
 */
function find_problems( Release $release ): array {
	$fresh = clone $release;
	$found = validate_indexed( $release );

	$fresh->problems = $found->to_stored();
	$problems        = list_known_problems( $fresh, count_marks( $release->id ) );
	if ( Release::LIVE !== $release->status ) {
		return $problems;
	}

	// Of a live release, only what another release hides is still of interest.
	$is_covered = static fn ( Problem $problem ): bool => Problem::COVERED === $problem->reason;

	return array( ...$problems, ...array_filter( $found->problems, $is_covered ) );
}

/**
 * Gives some problems.
 *
 * @internal
 *
 * @param list<Problem> $problems     The problems.
 * @param bool          $unrestricted Whether to name content that the user may not edit.
 * @return list<array<string, bool|string|null>>
 */
function describe_problems( array $problems, bool $unrestricted ): array {
	$describe = static fn ( Problem $problem ): array => $problem->to_array( $unrestricted );

	return array_map( $describe, array_slice( $problems, 0, MAX_LISTED_PROBLEMS ) );
}

/**
 * Gives a release's members, by the posts and widgets that the current user may edit.
 *
 * @internal
 *
 * @param Release $release  The release.
 * @param int     $page     From 1.
 * @param int     $per_page From 1.
 * @return array{totalPages: int, pages: list<array<string, mixed>>}
 */
function describe_pages( Release $release, int $page, int $per_page ): array {
	$keys  = list_member_sources( $release );
	$keys  = array_values( array_unique( array( ...find_shared( $keys ), ...$keys ) ) );
	$keys  = array_diff( $keys, find_forbidden( $keys, array(), get_current_user_id() ) );
	$pages = array();
	foreach ( load_sources( array_slice( $keys, (int) min( count( $keys ), ( $page - 1 ) * $per_page ), $per_page ) ) as $source ) {
		$post    = Source::POST === $source->kind ? get_post( $source->id ) : null;
		$type    = $post->post_type ?? $source->kind;
		$pages[] = array(
			'source'    => $source->key(),
			'post'      => Source::POST === $source->kind ? $source->id : null,
			'widget'    => Source::WIDGET === $source->kind ? "block-$source->id" : null,
			'type'      => $type,
			'typeLabel' => Drafts\type_label( $type ),
			'title'     => Drafts\source_title( $source ),
			'status'    => $post->post_status ?? ( Source::WIDGET === $source->kind ? 'publish' : 'deleted' ),
			'editUrl'   => Drafts\edit_url( $source ),
			'whole'     => Source::POST === $source->kind && in_array( $source->id, $release->posts, true ),
			'edited'    => $release->is_dated()
				&& ( Writing\read_approvals( $source, array( $release->id ) )[ $release->id ]->is_edited ?? false ),
			'members'   => describe_members( $release, $source ),
		);
	}

	return array( 'totalPages' => count( $keys ) ) + compact( 'pages' );
}

/**
 * Gives a release's member blocks in one source.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  A source that the current user may edit.
 * @return list<array<string, mixed>>
 */
function describe_members( Release $release, Source $source ): array {
	$content = Storage\open( $source->stored_content() ?? '' );
	$url     = Drafts\edit_url( $source );
	$members = array();
	foreach ( Listed_Member::list( $release->id, $source, $content, Records::read( $source )->kept( $content ) ) as $member ) {
		$words     = null === $member->node ? $member->swap?->words() : Timeline\words_of( $member->node->markup() );
		$members[] = array(
			'id'         => null === $member->position ? null : $member->id,
			'change'     => $member->change(),
			'isLive'     => null !== $member->swap,
			'blockName'  => $member->block_name(),
			'blockTitle' => Drafts\block_title( $member->block_name() ),
			'excerpt'    => shorten( (string) $words, Listed_Entry::EXCERPT_LENGTH ),
			'editUrl'    => Drafts\entry_url( $url, $member->position ),
		);
	}

	return $members;
}

/**
 * Cuts a text that is too long.
 *
 * @internal
 *
 * @param string $text   Plain text.
 * @param int    $length The most characters.
 */
function shorten( string $text, int $length ): string {
	return mb_strlen( $text ) > $length ? rtrim( mb_substr( $text, 0, $length - 1 ) ) . '…' : $text;
}

/**
 * Lists what is wrong with a release, without a look at any content.
 *
 * @internal
 *
 * @param Release            $release The release.
 * @param array<string, int> $marks   From `count_marks()`.
 * @return list<Problem>
 */
function list_known_problems( Release $release, array $marks ): array {
	if ( null !== $release->job && HOLD !== $release->job['action'] ) {
		$failure = static fn ( Task $task ): Problem => new Problem( $task->source()?->key(), Problem::FAILED, null, $task->error );

		return array_map( $failure, Queue\list_failures( MAX_LISTED_PROBLEMS, Queue\in_group( $release->id ) ) );
	}
	if ( Release::LIVE === $release->status ) {
		$left = array( ...array_keys( $marks ), ...post_keys( array_diff( $release->posts, array_keys( $release->statuses ) ) ) );
		$late = static fn ( string $key ): Problem => new Problem( $key, Problem::LATE, null, null, false );

		return array( ...array_map( $late, array_values( array_unique( $left ) ) ), ...find_late_values( $release->id ) );
	}

	// A held release always says why, also when that has been mended since.
	$shows_reports = Release::HELD === $release->status ? $release->is_ready() : Release::SCHEDULED !== $release->status;
	$as_report     = static fn ( Problem $one ): Problem => new Problem( $one->source, $one->reason, $one->member, $one->message, false );
	$reports       = Problem::from_stored( $shows_reports ? $release->reports : array() );

	return array( ...array_map( $as_report, $reports ), ...$release->list_problems() );
}
