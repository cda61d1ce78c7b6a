<?php
/**
 * Writes the rows of one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Entry;

use function DraftBlocks\Storage\quote;

defined( 'ABSPATH' ) || exit;

// Fewer rows than this are written sooner than compared.
const FEW_ROWS = 50;

const ROWS_COMPARED_AT_ONCE = 5000;

/**
 * Brings a source's rows in line with its content.
 *
 * An unchanged source costs one query, and one whose drafts are unchanged costs two. Of many entries, only those that
 * have changed or moved are written again.
 *
 * @internal
 *
 * @param Source       $source  Any source.
 * @param Subject|null $subject What it holds now; null when it is gone or has no place in the index.
 * @param bool         $force   Whether to distrust the rows that are there.
 */
function write_rows( Source $source, ?Subject $subject, bool $force = false ): void {
	$where = where_source( $source );
	if ( null === $subject || ! Content\may_hold_entries( $subject->content ) ) {
		run_sql( "DELETE FROM %i WHERE $where" );
		return;
	}

	$shared = $subject->columns();
	$stored = $force ? null : read_hashes( $source );
	if ( ( $stored['source_hash'] ?? null ) === $shared['source_hash'] ) {
		return;
	}

	$opened     = Storage\open( $subject->content );
	$entries    = Timeline\list_entries( $opened );
	$unreadable = Storage\count_unreadable_seals( $opened ) > 0;
	$outline    = array_map(
		static fn ( Entry $entry ): string => outline_entry( $entry->reference, $entry->inside_draft, $entry->live_status ),
		$entries
	);

	$shared['entries_hash'] = hash( 'xxh128', implode( ',', $outline ) . $unreadable );
	$shared['title']        = storable( (string) $shared['title'] );
	if ( ( $stored['entries_hash'] ?? null ) !== $shared['entries_hash'] ) {
		$unchanged = null === $stored || count( $entries ) < FEW_ROWS ? array() : find_unchanged_rows( $source, $outline );
		// Where rows are kept, the hashes come last, so that a write that stops halfway is not taken for a whole one.
		$hashes = array() === $unchanged ? array() : array_fill_keys( array( 'source_hash', 'entries_hash' ), '' );

		// Rows are replaced and not deleted first, so that two saves at once cannot collide and a list never sees a gap.
		$entries = $unreadable ? array( ...$entries, null ) : $entries;
		replace_rows( $source, array_replace( $shared, $hashes ), array_diff_key( $entries, $unchanged ), $opened );
		run_sql( "DELETE FROM %i WHERE $where AND ordinal >= %d", count( $entries ) );
		if ( array() === $unchanged ) {
			return;
		}
	}
	$changes = array_map( static fn ( string $column ): string => "$column = " . quote( $shared[ $column ] ), array_keys( $shared ) );
	run_sql( 'UPDATE %i SET ' . implode( ', ', $changes ) . " WHERE $where" );
}

/**
 * Reads the hashes that a source's rows were made from.
 *
 * @internal
 *
 * @param Source $source The source.
 * @return array<string, string|null>|null Null when it has no rows, or rows of two versions because a write stopped halfway.
 */
function read_hashes( Source $source ): ?array {
	$where = where_source( $source );
	$rows  = run_sql( "SELECT source_hash, entries_hash FROM %i WHERE $where GROUP BY source_hash, entries_hash LIMIT 2" );

	return 1 === count( $rows ) ? $rows[0] : null;
}

/**
 * Sums up an entry. A reference is a hash of its block, so it stands for all that is not listed here.
 *
 * @internal
 *
 * @param string      $reference    The entry's reference.
 * @param bool        $inside_draft Whether a draft around it hides it.
 * @param string|null $live_status  What has become of its live block.
 */
function outline_entry( string $reference, bool $inside_draft, ?string $live_status ): string {
	return "$reference $inside_draft $live_status";
}

/**
 * Finds the rows that describe their entries already.
 *
 * @internal
 *
 * @param Source       $source  Whose they are.
 * @param list<string> $outline From `outline_entry()`, for each entry.
 * @return array<int, true> By ordinal.
 */
function find_unchanged_rows( Source $source, array $outline ): array {
	$unchanged = array();
	$count     = count( $outline );
	$where     = where_source( $source ) . ' AND ordinal >= %d AND ordinal < %d';
	$select    = "SELECT ordinal, reference, inside_draft, live_status FROM %i WHERE $where";
	for ( $first = 0; $first < $count; $first += ROWS_COMPARED_AT_ONCE ) {
		foreach ( run_sql( $select, $first, $first + ROWS_COMPARED_AT_ONCE ) as $row ) {
			$indexed = outline_entry( (string) $row['reference'], (bool) $row['inside_draft'], $row['live_status'] );
			if ( ( $outline[ (int) $row['ordinal'] ] ?? null ) === $indexed ) {
				$unchanged[ (int) $row['ordinal'] ] = true;
			}
		}
	}

	return $unchanged;
}

/**
 * Writes rows in as few statements as their size allows.
 *
 * @internal
 *
 * @param Source                    $source  Whose they are.
 * @param array<string, int|string> $shared  The columns that they share.
 * @param array<int, Entry|null>    $entries By ordinal. Null stands for unreadable seals.
 * @param string                    $opened  The content that they were listed from.
 */
function replace_rows( Source $source, array $shared, array $entries, string $opened ): void {
	$shared += array(
		'source_id' => $source->id,
		'kind'      => $source->kind,
	);
	$start   = implode( ',', array_map( quote( ... ), $shared ) );
	$values  = '';
	foreach ( $entries as $ordinal => $entry ) {
		$own          = entry_columns( $entry, $ordinal, $opened );
		$own['words'] = storable( (string) $own['words'] );
		$values      .= ( '' === $values ? '' : ',' ) . "($start," . implode( ',', array_map( quote( ... ), $own ) ) . ')';
		if ( strlen( $values ) > Storage\STATEMENT_BYTES || array_key_last( $entries ) === $ordinal ) {
			run_sql( 'REPLACE INTO %i (' . implode( ',', array_keys( $shared + $own ) ) . ") VALUES $values" );
			$values = '';
		}
	}
}

/**
 * Gives the columns that describe one entry.
 *
 * @internal
 *
 * @param Entry|null $entry   Null stands for unreadable seals.
 * @param int        $ordinal How many entries stand before it.
 * @param string     $opened  The content that it was listed from.
 * @return array<string, int|string|null>
 */
function entry_columns( ?Entry $entry, int $ordinal, string $opened ): array {
	return array(
		'ordinal'      => $ordinal,
		'reference'    => $entry->reference ?? UNREADABLE,
		'block_name'   => substr( $entry->block->name ?? '', 0, 191 ),
		'state'        => $entry?->state() ?? UNREADABLE,
		'inside_draft' => (int) $entry?->inside_draft,
		'live_status'  => $entry?->live_status,
		'problem'      => $entry?->fields->problem,
		'publish_at'   => $entry?->fields->publish_at,
		'unpublish_at' => $entry?->fields->unpublish_at,
		'revert_at'    => $entry?->fields->revert_at,
		'due_at'       => $entry?->fields->due_at(),
		'release_id'   => null === $entry?->fields->release ? null : storable( mb_substr( $entry->fields->release, 0, 64 ) ),
		'original'     => (int) $entry?->fields->is_original,
		'words'        => Timeline\words_of( $entry?->block->markup( $opened ) ?? '' ),
	);
}

/**
 * Drops the characters that the table cannot hold, such as emoji in an old database. One would fail the whole statement.
 *
 * @internal
 *
 * @param string $text Any text.
 * @throws Storage\Database_Error When the table's character set cannot be read.
 */
function storable( string $text ): string {
	if ( 0 === preg_match( '/[\x80-\xFF]/', $text ) ) {
		return $text;
	}
	$db         = Storage\database();
	$suppressed = $db->suppress_errors();
	$kept       = $db->strip_invalid_text_for_column( table(), 'words', $text );
	$db->suppress_errors( $suppressed );

	return is_string( $kept ) ? $kept : throw new Storage\Database_Error();
}

/**
 * Writes the condition for a source's rows.
 *
 * @internal
 *
 * @param Source $source Any source.
 */
function where_source( Source $source ): string {
	return "source_id = $source->id AND kind = " . quote( $source->kind );
}
