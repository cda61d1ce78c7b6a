<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Query;

/** Reads the overview's index. */
trait Lists {
	/** Every item on the site, whoever is logged in. Takes the named arguments of `Query`. */
	protected function items( mixed ...$args ): array {
		$defaults = array(
			'per_page'     => 1000,
			'unrestricted' => true,
		);
		return Drafts\list_drafts( new Query( ...$args + $defaults ) )['items'];
	}

	protected function excerpts( mixed ...$args ): array {
		return array_column( $this->items( ...$args ), 'excerpt' );
	}

	/** One column of the table as it is, without the repairs that a list makes. */
	protected function indexed( string $column = 'words' ): array {
		global $wpdb;
		return $wpdb->get_col( "SELECT $column FROM " . Drafts\table() . ' ORDER BY kind, source_id, ordinal' );
	}

	/** The statements that something runs. */
	protected function queries_of( callable $run ): array {
		$queries = array();
		$record  = static function ( string $query ) use ( &$queries ): string {
			$queries[] = $query;
			return $query;
		};
		add_filter( 'query', $record );
		$run();
		remove_filter( 'query', $record );
		return $queries;
	}

	/** The first word of each of those that touch the index. */
	protected function index_queries_of( callable $run ): array {
		$ours = array_filter( $this->queries_of( $run ), static fn ( string $query ): bool => str_contains( $query, Drafts\table() ) );
		return array_values( array_map( static fn ( string $query ): string => strtok( $query, ' ' ), $ours ) );
	}
}
