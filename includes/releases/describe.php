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
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Kept;

const MAX_LISTED_PROBLEMS = 200;

/**
 * Gives what is known of a release without a look at any content.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return array{id: string, name: string, status: string, publishAt: string|null, revertAt: string|null, posts: list<int>}
 */
function summarise_release( Release $release ): array {
	return array(
		'id'        => $release->id,
		'name'      => $release->name,
		'status'    => $release->status,
		'publishAt' => null === $release->publish_at ? null : Content\write_date( $release->publish_at ),
		'revertAt'  => null === $release->revert_at ? null : Content\write_date( $release->revert_at ),
		'posts'     => $release->posts,
	);
}

/**
 * Gives a release, without its pages.
 *
 * @internal
 *
 * @param Release      $release      The release.
 * @param bool         $unrestricted Whether to skip capability checks.
 * @param int          $depth        How much of it is read to find its problems.
 * @param Verdict|null $verdict      The result of a dry run.
 * @return array<string, mixed>
 */
function describe_release( Release $release, bool $unrestricted = false, int $depth = GLANCE, ?Verdict $verdict = null ): array {
	$marks = count_marks( $release->id );
	$name  = static fn ( int $user_id ): ?string => get_userdata( $user_id )->display_name ?? null;
	$event = static fn ( array $event ): array => array(
		'action' => $event[0],
		'user'   => $name( $event[1] ),
		'date'   => Content\write_date( $event[2] ),
	);

	return summarise_release( $release ) + array(
		'count'     => Release::LIVE === $release->status || null !== $release->run ? $release->published : array_sum( $marks ) + count( $release->posts ),
		'owner'     => $name( $release->owner ),
		'canManage' => $unrestricted || may_manage( $release, list_member_sources( $release, $marks ) ),
		'progress'  => describe_progress( $release ),
		'problems'  => describe_problems( $verdict->problems ?? find_problems( $release, $marks, $depth ), $unrestricted ),
		'history'   => array_map( $event, $release->history ),
	) + ( null === $verdict ? array() : array( 'changes' => $verdict->changes ) );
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
	return null === $release->run ? null : array(
		'action' => $release->run['action'],
		'done'   => max( 0, $release->run['total'] - Task::count( Task::list_of( $release ) ) ),
		'total'  => $release->run['total'],
	);
}

/**
 * Finds what is wrong with a release as it stands.
 *
 * @internal
 *
 * @param Release            $release The release.
 * @param array<string, int> $marks   From `count_marks()`.
 * @param int                $depth   How much of it is read.
 * @return list<Problem>
 */
function find_problems( Release $release, array $marks, int $depth ): array {
	if ( null !== $release->run ) {
		$failed = Task::first( Task::list_of( $release ), MAX_LISTED_PROBLEMS, Task::has_failed() );

		return array_map( static fn ( Task $task ): Problem => new Problem( $task->source->key(), Problem::FAILED, null, $task->error ), $failed );
	}
	if ( Release::LIVE === $release->status ) {
		return array_map( static fn ( string $key ): Problem => new Problem( $key, Problem::LATE ), array_keys( $marks ) );
	}

	$is_dated = in_array( $release->status, array( Release::SCHEDULED, Release::HELD ), true );

	return array( ...( $is_dated ? array() : $release->list_reports() ), ...judge_start( $release, $marks, $is_dated ? $release->owner : 0, $is_dated, $depth )->problems );
}

/**
 * Gives some problems.
 *
 * @internal
 *
 * @param list<Problem> $problems     The problems.
 * @param bool          $unrestricted Whether to name content that the user may not edit.
 * @return list<array<string, string|null>>
 */
function describe_problems( array $problems, bool $unrestricted ): array {
	return array_map( static fn ( Problem $problem ): array => $problem->to_array( $unrestricted ), array_slice( $problems, 0, MAX_LISTED_PROBLEMS ) );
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
	$keys  = shared_first( list_member_sources( $release, count_marks( $release->id ) ) );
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
			'editUrl'   => edit_url( $source ),
			'whole'     => Source::POST === $source->kind && in_array( $source->id, $release->posts, true ),
			'members'   => describe_members( $release, $source ),
		);
	}

	return array( 'totalPages' => count( $keys ) ) + compact( 'pages' );
}

/**
 * Gives a release's member blocks in one source: first those that it has published, then those that are marked.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  A source that the current user may edit.
 * @return list<array<string, mixed>>
 */
function describe_members( Release $release, Source $source ): array {
	$content  = Storage\open( $source->stored_content() ?? '' );
	$document = new Document( $content );
	$url      = edit_url( $source );
	$describe = static fn ( ?string $id, string $change, string $block, string $markup, ?string $edit_url ): array => array(
		'id'         => $id,
		'change'     => $change,
		'isLive'     => null === $id,
		'blockName'  => $block,
		'blockTitle' => Drafts\block_title( $block ),
		'excerpt'    => shorten( Drafts\words_of( $markup ), Listed_Entry::EXCERPT_LENGTH ),
		'editUrl'    => $edit_url,
	);

	$members = array();
	foreach ( 0 === $release->live_since ? array() : Kept::read( $source, $content )->active_swaps() as $swap ) {
		if ( $swap->release === $release->id ) {
			$members[] = $describe( null, $swap->change, $swap->block, ( Timeline\find_by_id( $document, $swap->id )[0] ?? null )?->markup() ?? '', $url );
		}
	}
	$position = 0;
	foreach ( $document->references() as $reference => $node ) {
		if ( $node->fields->release === $release->id ) {
			$link      = null === $url ? null : $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . "draft-block=$position";
			$members[] = $describe( "{$source->key()}-$reference", Timeline\change_of( $document, $node ), $node->block->name, $node->markup(), $link );
		}
		++$position;
	}

	return $members;
}

/**
 * Gives the address of a source's editor.
 *
 * @internal
 *
 * @param Source $source Any source.
 * @return string|null Null where the user, or the active theme, has no editor for it.
 */
function edit_url( Source $source ): ?string {
	if ( Source::WIDGET === $source->kind ) {
		return current_theme_supports( 'widgets' ) ? admin_url( "widgets.php?draft-widget=block-$source->id" ) : null;
	}
	$post = Storage\read_post( $source->id );
	$url  = null === $post || 'trash' === $post->post_status || Drafts\is_of_other_theme( $post ) ? null : get_edit_post_link( $post, 'raw' );

	return '' === $url ? null : $url;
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
