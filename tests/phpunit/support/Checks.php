<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/** Sets up checks, and markup that fails them. */
trait Checks {
	/** Requires checks for posts. A name with no namespace is a built-in one. */
	protected static function require_checks( string ...$names ): void {
		$names = array_map( static fn ( string $name ): string => str_contains( $name, '/' ) ? $name : "draft-blocks/$name", $names );
		update_option( 'draft_blocks_settings', array( 'levels' => array( 'post' => array_fill_keys( $names, 'required' ) ) ) );
	}

	protected static function add_check( string $name, callable $callback, array $args = array() ): void {
		$check = $args + array(
			'label'    => "Label of $name",
			'callback' => $callback,
		);
		add_filter( 'draft_blocks_checks', static fn ( array $checks ): array => $checks + array( $name => $check ) );
	}

	protected static function add_example_check(): void {
		require dirname( __DIR__, 3 ) . '/examples/checklist/no-filler.php';
	}

	/** An image with no alternative text; a draft with these `metadata.draftBlocks` if there are any. */
	protected static function bare_image( string $file, ?array $fields = null ): string {
		$json = null === $fields ? '' : '{"isBlockDraft":true,"metadata":{"draftBlocks":' . wp_json_encode( (object) $fields ) . '}} ';

		return "<!-- wp:image $json--><figure><img src=\"/$file\" alt=\"\" /></figure><!-- /wp:image -->";
	}
}
