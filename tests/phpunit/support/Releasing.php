<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Content;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_REST_Response;

/**
 * Helpers for tests of releases.
 */
trait Releasing {
	use Scheduling;

	/** Makes a release as the current user, and gives its id. */
	private static function create_release( string $name = 'Sale' ): string {
		return Releases\create_release( compact( 'name' ) )->id;
	}

	/** Calls a route under `/releases`. */
	private function call( string $method, string $path = '', array $params = array() ): WP_REST_Response {
		return $this->rest( $method, rtrim( "/draft-blocks/v1/releases/$path", '/' ), $params );
	}

	/** Calls a route that must succeed, and gives its data. */
	private function ask( string $method, string $path = '', array $params = array() ): array {
		$response = $this->call( $method, $path, $params );
		$this->assertLessThan( 300, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $response->get_data();
	}

	/** Repeats a request to publish or revert until all pages are written, as a client does. */
	private function finish( string $path ): array {
		$tries = 0;
		do {
			$release = $this->ask( 'POST', $path );
		} while ( null !== $release['progress'] && ++$tries < 20 );
		$this->assertNull( $release['progress'], wp_json_encode( $release['problems'] ) );
		return $release;
	}

	/** A staged change that is a member. */
	private static function change( string $text, string $release, string $replaces = 'a' ): string {
		return "\n\n" . self::draft( $text, compact( 'replaces', 'release' ) );
	}

	/** "Old" with a change to "New" that is a member. */
	private static function pair( string $release, string $old = 'Old', string $new = 'New' ): string {
		return self::live( $old, array( 'id' => 'a' ) ) . self::change( $new, $release );
	}

	/** A staged removal that is a member. */
	private static function removal( string $text, string $release, array $fields = array() ): string {
		return self::live( $text, $fields + array( 'removal' => true ) + compact( 'release' ) );
	}

	/** The words that visitors get of a post's ID or a source, straight from the database. */
	private static function shown( int|Source $source ): string {
		return self::words( Content\remove_drafts( self::opened( is_int( $source ) ? Source::post( $source ) : $source ) ) );
	}

	/** The words of a post, drafts included. */
	private static function written( int $id ): string {
		return self::words( self::opened( Source::post( $id ) ) );
	}

	/** Replaces text in a post, as a save from the editor would. */
	private static function retype( int $id, string $from, string $to ): void {
		self::save( $id, str_replace( $from, $to, Storage\open( get_post( $id )->post_content ) ) );
	}

	private static function save( int $id, string $content ): void {
		wp_update_post( wp_slash( array( 'ID' => $id ) + array( 'post_content' => $content ) ) );
	}

	/** Dates a release as the current user: a start in an hour, and an end in three. */
	private function schedule( string $id ): array {
		return $this->ask( 'PATCH', $id, array( 'publishAt' => self::in( 3600 ) ) + array( 'revertAt' => self::in( 3 * 3600 ) ) );
	}

	/** Collects the status of each `draft_blocks_release_changed`. */
	private static function watch_releases(): \ArrayObject {
		$calls = new \ArrayObject();
		add_action( 'draft_blocks_release_changed', static fn ( string $id, string $status ) => $calls->append( $status ), 10, 2 );
		return $calls;
	}
}
