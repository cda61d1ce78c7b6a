<?php
/**
 * The index: one table for each site, with a row for each draft and schedule. All of it can be made again from content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Rendering;
use DraftBlocks\Storage;

use function DraftBlocks\Storage\database;

defined( 'ABSPATH' ) || exit;

// Holds the table's version. While it is absent, nothing reads or writes the table.
const INDEX_OPTION  = 'draft_blocks_index';
const INDEX_VERSION = '4';
const TABLE         = 'draft_blocks_index';

// The state of the one row that stands for a source's unreadable seals. Lists leave it out unless it is asked for.
const UNREADABLE = 'unreadable';

/**
 * Names the current site's table.
 *
 * @internal
 */
function table(): string {
	return database()->prefix . TABLE;
}

/**
 * Makes the table afresh, and with it that of the texts that a search goes by.
 *
 * The post's type, status and author are repeated in each row, so that `recent` alone can count and page what a user
 * may edit. A join would read one post for each row that it counts. `release` is a reserved word in MySQL.
 *
 * @internal
 */
function create_table(): void {
	$collate = database()->get_charset_collate();

	drop_tables();
	Rendering\create_texts_table();
	run_sql(
		"CREATE TABLE IF NOT EXISTS %i (
			source_id bigint(20) unsigned NOT NULL,
			kind varchar(6) NOT NULL,
			ordinal int(10) unsigned NOT NULL,
			type varchar(20) NOT NULL,
			status varchar(20) NOT NULL,
			author bigint(20) unsigned NOT NULL,
			title varchar(255) NOT NULL,
			modified bigint(20) NOT NULL,
			source_hash varchar(32) NOT NULL,
			entries_hash varchar(32) NOT NULL,
			reference varchar(20) NOT NULL,
			block_name varchar(191) NOT NULL,
			state varchar(10) NOT NULL,
			inside_draft tinyint(1) NOT NULL,
			live_status varchar(10) NULL,
			problem varchar(20) NULL,
			publish_at bigint(20) NULL,
			unpublish_at bigint(20) NULL,
			revert_at bigint(20) NULL,
			due_at bigint(20) NULL,
			release_id varchar(64) NULL,
			original tinyint(1) NOT NULL,
			words text NOT NULL,
			PRIMARY KEY (source_id, kind, ordinal),
			KEY recent (modified DESC, source_id DESC, kind, ordinal, type, status, author, state, due_at),
			KEY members (release_id)
		) $collate"
	);
}

/**
 * Drops both tables.
 *
 * @internal
 */
function drop_tables(): void {
	run_sql( 'DROP TABLE IF EXISTS %i' );
	Storage\execute( 'DROP TABLE IF EXISTS %i', Rendering\texts_table() );
}

/**
 * Runs a statement on the table. A failure throws, and is not printed.
 *
 * @internal
 *
 * @param string     $sql       Its first placeholder, `%i`, is the table.
 * @param int|string ...$values The values of the other placeholders.
 * @return list<array<string, string|null>> The rows of a `SELECT`.
 */
function run_sql( string $sql, int|string ...$values ): array {
	return Storage\without_printed_errors( static fn (): array => Storage\select_rows( $sql, table(), ...$values ) );
}

/**
 * Does some work with the index, which must be safe to repeat. If the database fails twice, the index is given up and
 * so is built again: it may now lack something, and a save must not be disturbed for it.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T|\WP_Error
 */
function with_index( callable $work ): mixed {
	$result = Storage\without_printed_errors( static fn (): mixed => Storage\try_twice( $work ) );
	if ( ! Storage\is_database_error( $result ) ) {
		return $result;
	}
	if ( is_wp_error( Storage\catch_database_error( give_up_index( ... ) ) ) ) {
		// The database may be back by then.
		add_action( 'shutdown', static fn () => Storage\catch_database_error( give_up_index( ... ) ) );
	}

	return index_failed();
}

/**
 * Notes that the table is not to be trusted.
 *
 * @internal
 */
function give_up_index(): void {
	Storage\write_option_row( INDEX_OPTION, null, true );
}

/**
 * Has the tables dropped with their site.
 *
 * @internal
 *
 * @param mixed $tables  The site's tables.
 * @param int   $site_id The site.
 */
function add_to_site_tables( mixed $tables, int $site_id ): mixed {
	$prefix = database()->get_blog_prefix( $site_id );

	return is_array( $tables ) ? array_merge( $tables, array( $prefix . TABLE, $prefix . Rendering\TEXTS_TABLE ) ) : $tables;
}

/**
 * Tells whether there is a table of this version.
 *
 * @internal
 */
function is_installed(): bool {
	return INDEX_VERSION === ( wp_load_alloptions()[ INDEX_OPTION ] ?? null );
}
