<?php
/**
 * Takes a draft's text out of the live blocks of other plugins that copy it: tables of contents and tab labels.
 *
 * These go by the block's name, as its saved HTML is shown whether or not its plugin is active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content;
use DraftBlocks\Content\Head;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the blocks that copy text, each with the function that gives its head without some copies.
 *
 * A function gets the head and the other arguments of `trim_heads()`. It returns null to change nothing.
 *
 * @internal
 *
 * @return array<string, callable(Head, string, string, bool): ?Head>
 */
function copying_blocks(): array {
	return array(
		'aioseo/table-of-contents' => array( Table_Of_Contents::class, 'trim_aioseo' ),
		'kadence/tabs'             => array( Kadence_Tabs::class, 'trim_labels' ),
		'rank-math/toc-block'      => array( Table_Of_Contents::class, 'trim_rank_math' ),
	);
}

/**
 * Tells the editor which blocks need no warning.
 *
 * @internal
 *
 * @param array<string, mixed> $config The editor's config.
 * @return array<string, mixed>
 */
function add_editor_config( array $config ): array {
	return $config + array( 'blocksWithHiddenCopies' => array_keys( copying_blocks() ) );
}

/**
 * Gives content that is about to be sealed with no copies of its drafts, and with the original heads as drafts.
 *
 * @internal
 *
 * @param string $content Content whose drafts may be sealed or not.
 */
function set_copies_aside( string $content ): string {
	$edits = array_map( static fn ( array $pair ): array => Content\keep_original( ...$pair ), find_copies_of_drafts( $content ) );

	return Content\splice( $content, $edits );
}

/**
 * Cuts the copies of drafts out of markup on its way to the page. This covers what was not stored by `set_copies_aside()`.
 *
 * @internal
 *
 * @param string $markup Markup that still has its drafts, sealed or not.
 */
function cut_copies( string $markup ): string {
	return replace_heads( $markup, find_copies_of_drafts( $markup ) );
}

/**
 * Drops the copies of the blocks that the server has discarded or replaced. In the editor, their plugins do that.
 *
 * @internal
 *
 * @param string $after  Opened content after a change.
 * @param string $before The same before it.
 */
function drop_copies_of_removed_blocks( string $after, string $before ): string {
	return replace_heads( $after, trim_heads( find_copying_heads( $after ), $after, $before, true ) );
}

/**
 * Finds the live heads that hold a copy of a draft's text.
 *
 * @internal
 *
 * @param string $markup Markup whose drafts may be sealed or not.
 * @return list<array{Head, Head}> Each as it is, and without the copies.
 */
function find_copies_of_drafts( string $markup ): array {
	$heads = find_copying_heads( $markup );
	if ( array() === $heads ) {
		return array();
	}
	// While the key cannot be read, what is sealed has had its copies set aside already.
	$parts = Storage\catch_database_error( static fn (): array => split_with_patterns( $markup ) );

	return is_wp_error( $parts ) || '' === $parts[1] ? array() : trim_heads( $heads, $parts[0], $parts[1], false );
}

/**
 * Divides markup, and the synced patterns that it shows, into what is live and what is not. A table of contents lists both.
 *
 * @internal
 *
 * @param string    $markup Markup whose drafts may be sealed or not.
 * @param list<int> $around The patterns that it is inside of.
 * @return array{string, string} The live markup, and the drafts.
 */
function split_with_patterns( string $markup, array $around = array() ): array {
	$live   = Content\remove_drafts( $markup );
	$drafts = Storage\draft_markup( $markup );
	$shown  = synced_patterns_in( $live );
	foreach ( array_diff_key( $shown + synced_patterns_in( $drafts ), array_flip( $around ) ) as $id => $content ) {
		list( $its_live, $its_drafts ) = split_with_patterns( $content, array( ...$around, $id ) );

		$live   .= isset( $shown[ $id ] ) ? $its_live : '';
		$drafts .= isset( $shown[ $id ] ) ? $its_drafts : $its_live . $its_drafts;
	}

	return array( $live, $drafts );
}

/**
 * Reads the synced patterns that some markup refers to.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return array<int, string> Their stored content, by ID.
 */
function synced_patterns_in( string $markup ): array {
	$patterns = array();
	foreach ( str_contains( $markup, 'wp:block ' ) ? Content\scan_blocks( $markup ) : array() as $block ) {
		$id   = 'core/block' === $block->name ? $block->attributes()['ref'] ?? null : null;
		$post = is_int( $id ) ? get_post( $id ) : null;
		if ( 'wp_block' === $post?->post_type ) {
			$patterns[ $post->ID ] = $post->post_content;
		}
	}

	return $patterns;
}

/**
 * Finds the live blocks that copy text. Most content has none, and is not scanned.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<Head>
 */
function find_copying_heads( string $markup ): array {
	$names = array_keys( copying_blocks() );
	$heads = 0 === preg_match( '~wp:(?:' . implode( '|', $names ) . ')~', $markup ) ? array() : Head::find_live( $markup, $names );

	return array_values( array_filter( $heads, static fn ( Head $head ): bool => array() !== $head->block->attributes() ) );
}

/**
 * Has each head's own function take the copies out.
 *
 * @internal
 *
 * @param list<Head> $heads     Heads of blocks that copy text.
 * @param string     $staying   Markup whose text stays. Text that is in both stays.
 * @param string     $going     Markup whose text must go.
 * @param bool       $is_change Whether those are the whole content after and before a change.
 * @return list<array{Head, Head}> Those that change: each as it is, and as it becomes.
 */
function trim_heads( array $heads, string $staying, string $going, bool $is_change ): array {
	$pairs = array();
	foreach ( $heads as $head ) {
		$trimmed = copying_blocks()[ $head->block->name ]( $head, $staying, $going, $is_change );
		if ( null !== $trimmed ) {
			$pairs[] = array( $head, $trimmed );
		}
	}

	return $pairs;
}

/**
 * Writes trimmed heads into the markup.
 *
 * @internal
 *
 * @param string                  $markup The markup that they were found in.
 * @param list<array{Head, Head}> $pairs  From `trim_heads()`.
 */
function replace_heads( string $markup, array $pairs ): string {
	$edits = array_map( static fn ( array $pair ): array => $pair[0]->replace_with( $pair[1]->opener . $pair[1]->html ), $pairs );

	return Content\splice( $markup, $edits );
}
