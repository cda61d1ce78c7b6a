<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Preview;
use DraftBlocks\Storage;

/**
 * Helpers for tests of previews and share links.
 */
trait Previewing {
	use Visits;

	/** Makes a link to a post's ID or a release's id as a user, and logs out. */
	private function share( int|string $subject, int $user = 1 ): array {
		$this->log_in_as( $user );
		$link = $this->rest(
			'POST',
			'/draft-blocks/v1/' . ( is_int( $subject ) ? 'posts' : 'releases' ) . "/$subject/share-links"
		)->get_data();
		$this->log_in_as( 0 );

		return $link;
	}

	private static function link_rows(): array {
		return Storage\list_records( 'link' );
	}

	/** Lets a link's time run out. */
	private function expire( array $link ): void {
		foreach ( self::link_rows() as $name => $row ) {
			if ( str_starts_with( $name, $link['id'] ) ) {
				Storage\write_option_row( Storage\RECORD_PREFIX . "link_$name", wp_json_encode( array( 'expires' => time() ) + $row ) );
			}
		}
	}

	private function assert_closed( string $url, string $reason = 'no longer valid' ): void {
		try {
			$this->visit( $url );
			$this->fail( "$url opened." );
		} catch ( WpDieException $refusal ) {
			$this->assertStringContainsString( $reason, $refusal->getMessage() );
		}
	}

	/** Picks the texts that a page shows, in its template or in a block widget. */
	private function seen( string $url, string ...$texts ): array {
		$html = $this->visit( $url );
		ob_start();
		foreach ( array_filter( (array) get_option( 'widget_block' ), 'is_array' ) as $widget ) {
			the_widget( 'WP_Widget_Block', $widget );
		}
		$html .= ob_get_clean();

		return array_values( array_filter( $texts, static fn ( string $text ): bool => str_contains( $html, $text ) ) );
	}

	/** The text of the bar of the page that was last visited. */
	private static function bar(): string {
		ob_start();
		Preview\print_bar();

		return preg_replace( '/\s+/', ' ', wp_strip_all_tags( ob_get_clean() ) );
	}

	/** What the review's script is told at an address, if it is loaded there. */
	private function review_config( string $url ): ?array {
		$this->go_to( $url );
		// So that it does not matter whether the script has been built.
		wp_deregister_script( 'draft-blocks-review' );
		wp_register_script( 'draft-blocks-review', false, array(), '1', true );
		Preview\enqueue_review();
		$script = implode( (array) wp_scripts()->get_data( 'draft-blocks-review', 'before' ) );

		return json_decode( trim( (string) strstr( $script, '{' ), ';' ), true );
	}

	/** Asks what the review's script does, with the fields of a form, and gives the JSON. */
	private function review( string $url, string $what, array $fields = array() ): array {
		$post = static function () use ( $fields ): void {
			$_POST = wp_slash( $fields );
		};
		add_action( 'parse_request', $post );
		// Otherwise `wp_send_json()` ends the process.
		add_filter( 'wp_doing_ajax', '__return_true' );
		ob_start();
		try {
			$this->go_to( "$url&draft-blocks-review=$what" );
		} catch ( WpDieException $end ) {
			return json_decode( ob_get_contents(), true ) ?? array( 'message' => $end->getMessage() );
		} finally {
			ob_end_clean();
			remove_action( 'parse_request', $post );
			remove_filter( 'wp_doing_ajax', '__return_true' );
		}
	}

	/** Stores a template or part of the active theme. */
	private function create_design( string $post_type, string $post_name, string $content ): int {
		$id = $this->create_post( $content, compact( 'post_type', 'post_name' ) );
		wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );

		return $id;
	}
}
