<?php
/**
 * The index: one table for each site, with a row for each draft and schedule. All of it can be made again from content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use function DraftBlocks\Storage\database;

// The table's version, and how far its rebuild has come. While it is absent, nothing reads or writes the table.
const INDEX_OPTION  = 'draft_blocks_index';
const INDEX_VERSION = 2;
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
 * Reads the index's option.
 *
 * @internal
 *
 * @return array{position: int, done: int, total: int}|null Null when there is no table of this version.
 */
function read_state(): ?array {
	$state = get_option( INDEX_OPTION );
	if ( ! is_array( $state ) || INDEX_VERSION !== ( $state['version'] ?? null ) ) {
		return null;
	}

	return array(
		'position' => (int) ( $state['position'] ?? 0 ),
		'done'     => (int) ( $state['done'] ?? 0 ),
		'total'    => (int) ( $state['total'] ?? 0 ),
	);
}

/**
 * Makes the table afresh.
 *
 * The post's type, status and author are repeated in each row, so that `recent` alone can count and page what a user
 * may edit. A join would read one post for each row that it counts. `release` is a reserved word in MySQL.
 *
 * @internal
 */
function create_table(): bool {
	$collate = database()->get_charset_collate();

	return null !== run_sql( 'DROP TABLE IF EXISTS %i' ) && null !== run_sql(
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
 * Runs a statement on the table. A failure never disturbs a save: the index is given up, and so is built again.
 *
 * @internal
 *
 * @param string     $sql       Its first placeholder, `%i`, is the table.
 * @param int|string ...$values The values of the other placeholders.
 * @return list<array<string, string|null>>|null The rows of a `SELECT`; null on failure.
 */
function run_sql( string $sql, int|string ...$values ): ?array {
	$db         = database();
	$suppressed = $db->suppress_errors();
	// phpcs:ignore WordPress.DB -- The table is this plugin's own, and is itself a cache.
	$failed = false === $db->query( (string) $db->prepare( $sql, table(), ...$values ) ); // @phpstan-ignore argument.type (Callers join fixed fragments.)
	$db->suppress_errors( $suppressed );
	if ( $failed ) {
		delete_option( INDEX_OPTION );

		return null;
	}

	return str_starts_with( $sql, 'SELECT' ) ? array_values( array_map( 'get_object_vars', (array) $db->last_result ) ) : array();
}

/**
 * Has the table dropped with its site.
 *
 * @internal
 *
 * @param mixed $tables  The site's tables.
 * @param int   $site_id The site.
 */
function add_to_site_tables( mixed $tables, int $site_id ): mixed {
	return is_array( $tables ) ? array_merge( $tables, array( database()->get_blog_prefix( $site_id ) . TABLE ) ) : $tables;
}
