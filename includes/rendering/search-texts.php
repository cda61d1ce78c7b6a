<?php
/**
 * Keeps each post's public text in a table beside the index, as SQL cannot tell where a draft ends.
 *
 * Every post has a row, so that one without drafts is known as such at a glance. Its `text` is then null. A row counts only while
 * the post has the length and the date that it was made from, as not every write passes through WordPress.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

const TEXTS_TABLE = 'draft_blocks_texts';

/**
 * Names the current site's table.
 *
 * @internal
 */
function texts_table(): string {
	return Storage\database()->prefix . TEXTS_TABLE;
}

/**
 * Makes the table. Texts get the collation of the posts, so that a search compares both alike.
 *
 * @internal
 */
function create_texts_table(): void {
	$columns   = Storage\select_rows( 'SHOW FULL COLUMNS FROM %i', Storage\database()->posts );
	$collation = array_column( $columns, 'Collation', 'Field' )['post_content'];

	Storage\execute(
		"CREATE TABLE IF NOT EXISTS %i (
			post_id bigint(20) unsigned NOT NULL,
			stored_length bigint(20) unsigned NOT NULL,
			modified datetime NOT NULL,
			checksum varchar(32) NOT NULL,
			patterns text NOT NULL,
			text longtext NULL,
			PRIMARY KEY (post_id)
		) COLLATE $collation",
		texts_table()
	);
}

/**
 * Writes the condition that joins a post to its row, unless that is out of date.
 *
 * @internal
 */
function is_current_text(): string {
	$posts = Storage\database()->posts;

	return "post_id = $posts.ID AND stored_length = LENGTH( $posts.post_content ) AND modified = $posts.post_modified_gmt";
}

/**
 * Lists some posts whose rows are missing or out of date.
 *
 * @internal
 *
 * @param string $where The condition for the posts to look at.
 * @return list<int> At most a batch.
 */
function find_stale_texts( string $where ): array {
	$select = 'SELECT ID FROM %i LEFT JOIN %i ON ' . is_current_text() . " WHERE post_id IS NULL AND $where LIMIT %d";

	return array_map( 'intval', Storage\select_column( $select, Storage\database()->posts, texts_table(), Storage\BATCH_SIZE ) );
}

/**
 * Brings the rows of some posts in line with their content. Posts are read one at a time and not cached.
 *
 * @internal
 *
 * @param list<int> $ids The posts.
 */
function write_texts( array $ids ): void {
	$values = '';
	foreach ( $ids as $index => $id ) {
		$row     = changed_text_row( $id );
		$values .= null === $row ? '' : ',(' . implode( ',', array_map( Storage\quote( ... ), $row ) ) . ')';
		if ( '' !== $values && ( strlen( $values ) > Storage\STATEMENT_BYTES || array_key_last( $ids ) === $index ) ) {
			$columns = 'post_id, stored_length, modified, checksum, patterns, text';
			Storage\execute( 'REPLACE INTO `' . texts_table() . "` ($columns) VALUES " . substr( $values, 1 ) );
			$values = '';
		}
	}
}

/**
 * Works out a post's row.
 *
 * @internal
 *
 * @param int $id The post.
 * @return list<int|string|null>|null Null when the post is gone, or has that row already.
 */
function changed_text_row( int $id ): ?array {
	$select = 'SELECT post_type, post_content, post_modified_gmt, LENGTH( post_content ) AS post_length, checksum,
		text IS NOT NULL AS had_drafts FROM %i LEFT JOIN %i ON post_id = ID WHERE ID = %d';
	$post   = Storage\select_rows( $select, Storage\database()->posts, texts_table(), $id )[0] ?? null;
	if ( null === $post ) {
		return null;
	}

	$content  = (string) $post['post_content'];
	$checksum = hash( 'xxh128', "{$post['post_length']} {$post['post_modified_gmt']} $content" );
	if ( $checksum === $post['checksum'] ) {
		return null;
	}

	$overrides = new Overrides( public_markup( $content ) );
	$text      = $overrides->remove_hidden();
	$text      = $text === $content ? null : $text;
	// A pattern's drafts hide text in the posts that override them. The next search makes those rows again.
	if ( 'wp_block' === $post['post_type'] && ( null !== $text || '1' === $post['had_drafts'] ) ) {
		Storage\execute( 'DELETE FROM %i WHERE patterns LIKE %s', texts_table(), "%,$id,%" );
	}
	$patterns = ',' . implode( ',', $overrides->pattern_ids() ) . ',';

	return array( $id, (int) $post['post_length'], $post['post_modified_gmt'], $checksum, $patterns, $text );
}

/**
 * Removes the rows of a range of posts.
 *
 * @internal
 *
 * @param int $first The first ID.
 * @param int $last  The last ID.
 */
function delete_texts( int $first, int $last ): void {
	Storage\execute( 'DELETE FROM %i WHERE post_id BETWEEN %d AND %d', texts_table(), $first, $last );
}
