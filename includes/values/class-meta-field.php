<?php
/**
 * A value that is kept in a post’s meta.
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
 * What registered meta, the featured image and the template share. A value is the key's rows as the database has them.
 *
 * @internal
 */
abstract class Meta_Field extends Field {

	/**
	 * Names its key.
	 */
	abstract public function meta_key(): string;

	/**
	 * Goes first, so that other callbacks can still answer for a key.
	 */
	public static function add_hooks(): void {
		add_filter( 'get_post_metadata', array( self::class, 'show' ), PHP_INT_MIN, 4 );
	}

	/**
	 * Answers a read of one key, or of all.
	 *
	 * @param mixed $answer    An earlier callback's answer.
	 * @param mixed $post      The post's ID.
	 * @param mixed $key       The key; empty for all.
	 * @param mixed $is_single Whether only the first row is wanted.
	 */
	public static function show( mixed $answer, mixed $post = 0, mixed $key = '', mixed $is_single = false ): mixed {
		$shown = array();
		foreach ( null === $answer && $post > 0 ? shown_values( (int) $post, self::class ) : array() as list( $field, $rows ) ) {
			$shown += $rows === $field->read() ? array() : array( $field->meta_key() => $rows );
		}

		if ( empty( $key ) ) {
			return array() === $shown || $is_single ? $answer : array_filter( $shown + self::read_all( (int) $post ) );
		}
		if ( ! isset( $shown[ $key ] ) ) {
			return $answer;
		}

		if ( array() !== $shown[ $key ] ) {
			return array_map( 'maybe_unserialize', $shown[ $key ] );
		}

		// Core takes the first of what it gets for a single value.
		$default = get_metadata_default( 'post', (int) $post, $key, (bool) $is_single );

		return $is_single ? array( $default ) : $default;
	}

	/**
	 * Reads the rows.
	 *
	 * @return list<string>
	 */
	public function read(): array {
		return array_values( array_map( 'strval', self::read_all( $this->post )[ $this->meta_key() ] ?? array() ) );
	}

	/**
	 * Writes the rows through core, so that other plugins hear of it.
	 *
	 * @param mixed $from The rows that were read.
	 * @param mixed $to   The new rows.
	 */
	public function write( mixed $from, mixed $to ): void {
		$key       = wp_slash( $this->meta_key() );
		$sanitiser = "sanitize_post_meta_{$this->meta_key()}_for_" . get_post_type( $this->post );
		$is_update = 1 === count( $from ) && 1 === count( $to );

		if ( ! $is_update ) {
			Storage\check_reads( fn (): bool => delete_post_meta( $this->post, $key ) );
		}
		foreach ( array_map( 'maybe_unserialize', $to ) as $value ) {
			$write = fn (): mixed => $is_update
				? update_post_meta( $this->post, $key, wp_slash( $value ), maybe_unserialize( $from[0] ) )
				: add_post_meta( $this->post, $key, wp_slash( $value ) );

			write_unsanitised( $sanitiser, $value, $write );
		}
	}

	/**
	 * The editor sends every field on each save, and so stores a default where there was no row.
	 *
	 * @param mixed $one   Some rows.
	 * @param mixed $other Others.
	 */
	public function is_same( mixed $one, mixed $other ): bool {
		return $one === $other || ( null !== $this->to_rest( $one ) && $this->to_rest( $one ) === $this->to_rest( $other ) );
	}

	/**
	 * Changes the rows that the export is about to print. Core's only hook there is given each row.
	 *
	 * @param stdClass|WP_Post $row   The post's row.
	 * @param mixed            $value The rows to print instead.
	 */
	public function export( stdClass|WP_Post $row, mixed $value ): void {
		$replace = function ( mixed $skip, mixed $key, mixed $meta ) use ( $value ): mixed {
			$is_own = $meta instanceof stdClass && (int) $meta->post_id === $this->post;
			foreach ( $is_own && Record::MARKER === $key ? $value : array() as $text ) {
				Storage\print_exported_meta( $this->meta_key(), $text );
			}

			return $is_own && $this->meta_key() === $key ? true : $skip;
		};

		add_filter( 'wxr_export_skip_postmeta', $replace, 10, 3 );
	}

	/**
	 * Reads all of a post's meta, past `get_post_metadata`.
	 *
	 * @param int $post The post.
	 * @return array<string, array<mixed>> The rows by key.
	 */
	private static function read_all( int $post ): array {
		$all = Storage\check_reads( static fn (): mixed => update_meta_cache( 'post', array( $post ) ) );

		return is_array( $all ) ? $all[ $post ] ?? array() : array();
	}
}
