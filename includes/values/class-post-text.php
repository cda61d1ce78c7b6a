<?php
/**
 * A post’s title or excerpt, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use stdClass;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * It is a column of the post's row.
 *
 * @internal
 */
final class Post_Text extends Field {

	/**
	 * Sanitises the text as core does on a save. Core's route ignores an object that has no `raw`.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array {
		$given = $route->request[ $name ];
		$text  = is_array( $given ) && ! empty( $given['raw'] ) ? $given['raw'] : $given;
		if ( ! is_scalar( $text ) ) {
			return array();
		}

		$text = wp_unslash( sanitize_post_field( "post_$name", wp_slash( (string) $text ), $route->post, 'db' ) );

		return array( array( new self( $route->post, array( $name ) ), Storage\fit_column( $text, "post_$name" ) ) );
	}

	/**
	 * Goes first, so that other callbacks work on the text that is shown.
	 */
	public static function add_hooks(): void {
		add_filter( 'the_title', array( self::class, 'show_title' ), PHP_INT_MIN, 2 );
		add_filter( 'single_post_title', array( self::class, 'show_title' ), PHP_INT_MIN, 2 );
		add_filter( 'get_the_excerpt', array( self::class, 'show_excerpt' ), PHP_INT_MIN, 2 );
		add_filter( 'get_pages', array( self::class, 'show_page_titles' ), PHP_INT_MIN );
	}

	/**
	 * Shows a title. Core may have put "Protected:" before it, and a menu may have given its own label instead.
	 *
	 * @param mixed $title The title.
	 * @param mixed $post  The post or its ID.
	 */
	public static function show_title( mixed $title, mixed $post = null ): mixed {
		$post = empty( $post ) ? null : get_post( $post );
		if ( null === $post || ! is_string( $title ) || ! str_ends_with( $title, $post->post_title ) ) {
			return $title;
		}

		$prefix = substr( $title, 0, strlen( $title ) - strlen( $post->post_title ) );
		$is_own = '' === $prefix || '' !== $post->post_password || 'private' === $post->post_status;

		return $is_own ? $prefix . shown_value( $post->ID, 'title', $post->post_title ) : $title;
	}

	/**
	 * Shows an excerpt.
	 *
	 * @param mixed $excerpt The stored one.
	 * @param mixed $post    The post.
	 */
	public static function show_excerpt( mixed $excerpt, mixed $post = null ): mixed {
		return $post instanceof WP_Post ? shown_value( $post->ID, 'excerpt', $excerpt ) : $excerpt;
	}

	/**
	 * Shows the titles in a list of pages. The Page List block prints them with no filter.
	 *
	 * @param mixed $pages The pages.
	 */
	public static function show_page_titles( mixed $pages ): mixed {
		$view = current_view();
		foreach ( is_array( $pages ) ? $pages : array() as $index => $page ) {
			$slot = $page instanceof WP_Post ? $view?->find_slot( $page->ID, 'title' ) : null;
			if ( null !== $slot ) {
				$pages[ $index ]             = clone $page;
				$pages[ $index ]->post_title = $slot->value;
			}
		}

		return $pages;
	}

	/**
	 * Reads the column.
	 */
	public function read(): string {
		return Storage\read_post( $this->post )->{$this->column()} ?? '';
	}

	/**
	 * Writes the column.
	 *
	 * @param mixed $from What was read.
	 * @param mixed $to   The text.
	 */
	public function write( mixed $from, mixed $to ): void {
		write_column( $this->post, $this->column(), static fn ( string $stored ): ?string => $stored === $from ? $to : null );
	}

	/**
	 * Names it.
	 */
	public function label(): string {
		return 'title' === $this->path[0] ? __( 'Title', 'draft-blocks' ) : __( 'Excerpt', 'draft-blocks' );
	}

	/**
	 * Overlooks the entities that kses writes on any save of the post.
	 *
	 * @param mixed $one   A text.
	 * @param mixed $other Another.
	 */
	public function is_same( mixed $one, mixed $other ): bool {
		return wp_specialchars_decode( (string) $one, ENT_QUOTES ) === wp_specialchars_decode( (string) $other, ENT_QUOTES );
	}

	/**
	 * Core writes every column on each save, so a text that the save has only read is nobody's choice.
	 *
	 * @param float        $seen When the saver last looked.
	 * @param WP_Post|null $read The post as the save read it.
	 */
	public function date_save( float $seen, ?WP_Post $read ): float {
		return null !== $read && $this->is_same( $read->{$this->column()}, $this->read() ) ? 0 : $seen;
	}

	/**
	 * Gives the text without its tags.
	 *
	 * @param mixed $value The text.
	 */
	public function look( mixed $value ): array {
		return html_look( (string) $value );
	}

	/**
	 * Changes the column.
	 *
	 * @param stdClass|WP_Post $row   The post's row.
	 * @param mixed            $value The text.
	 */
	public function export( stdClass|WP_Post $row, mixed $value ): void {
		$row->{$this->column()} = $value;
	}

	/**
	 * Names its column.
	 */
	private function column(): string {
		return "post_{$this->path[0]}";
	}
}
