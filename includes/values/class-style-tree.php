<?php
/**
 * Reads, changes and compares the site’s Styles by path.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use Generator;

defined( 'ABSPATH' ) || exit;

/**
 * Pure work on a theme.json document. In a list of presets, a key is an item's slug, so each colour of a palette is a value of
 * its own. The user's list replaces the theme's as a whole, so one that the document lacks is taken from the theme.
 *
 * @internal
 */
final class Style_Tree {

	/**
	 * Holds what a document inherits.
	 *
	 * @param array<mixed> $inherited Core's and the theme's data, merged.
	 */
	public function __construct( private readonly array $inherited ) {}

	/**
	 * Reads one value.
	 *
	 * @param array<mixed> $document The user's data.
	 * @param list<string> $path     The value's keys.
	 * @return mixed In one spelling; null when it is not set.
	 */
	public function get( array $document, array $path ): mixed {
		list( $node, $inherited ) = array( $document, $this->inherited );
		foreach ( $path as $key ) {
			list( $node, $inherited ) = array( self::children( $node, $inherited )[ $key ] ?? null, self::child( $inherited, $key ) );
		}

		return self::normalise( $node );
	}

	/**
	 * Changes one value, and nothing else.
	 *
	 * @param array<mixed> $document The user's data.
	 * @param list<string> $path     The value's keys.
	 * @param mixed        $value    Null removes it.
	 * @return array<mixed>
	 */
	public function set( array $document, array $path, mixed $value ): array {
		return (array) self::with( $document, $this->inherited, $path, $value );
	}

	/**
	 * Lists the values that differ between two documents.
	 *
	 * @param array<mixed> $before One document.
	 * @param array<mixed> $after  The other.
	 * @return list<array{non-empty-list<string>, mixed}> Each path with what the second has there.
	 */
	public function compare( array $before, array $after ): array {
		return iterator_to_array( self::differences( $before, $after, $this->inherited, array() ), false );
	}

	/**
	 * Yields what differs at and below a path.
	 *
	 * @param mixed        $before    What one document has there.
	 * @param mixed        $after     What the other has.
	 * @param mixed        $inherited What they inherit.
	 * @param list<string> $path      The path.
	 * @return Generator<array{non-empty-list<string>, mixed}>
	 */
	private static function differences( mixed $before, mixed $after, mixed $inherited, array $path ): Generator {
		if ( array() !== $path && ! ( self::is_branch( $before ) && self::is_branch( $after ) ) ) {
			if ( self::normalise( $before ) !== self::normalise( $after ) ) {
				yield array( $path, self::normalise( $after ) );
			}
			return;
		}

		list( $old, $new ) = array( self::children( $before, $inherited ), self::children( $after, $inherited ) );
		foreach ( array_keys( $new + $old ) as $key ) {
			$below = array( ...$path, (string) $key );

			yield from self::differences( $old[ $key ] ?? null, $new[ $key ] ?? null, self::child( $inherited, (string) $key ), $below );
		}
	}

	/**
	 * Gives a node with one value below it changed.
	 *
	 * @param mixed        $node      The node.
	 * @param mixed        $inherited What it inherits.
	 * @param list<string> $path      The keys from there.
	 * @param mixed        $value     Null removes it.
	 */
	private static function with( mixed $node, mixed $inherited, array $path, mixed $value ): mixed {
		$key = array_shift( $path );
		if ( null === $key ) {
			return $value;
		}

		$is_list          = array() === $path && ( self::is_presets( $node ) || self::is_presets( $inherited ) || isset( $value['slug'] ) );
		$children         = self::children( $node, $inherited );
		$children[ $key ] = self::with( $children[ $key ] ?? null, self::child( $inherited, $key ), $path, $value );
		$children         = null === $children[ $key ] ? array_diff_key( $children, array( $key => true ) ) : $children;
		$node             = $is_list ? array_values( $children ) : $children;

		// A list that is the theme's again follows the theme's updates again. An empty one turns the theme's presets off.
		$is_unset = $is_list ? self::normalise( $node ) === self::normalise( $inherited ) : array() === $node;

		return $is_unset ? null : $node;
	}

	/**
	 * Gives a node's children by key.
	 *
	 * @param mixed $node      The node.
	 * @param mixed $inherited What it inherits.
	 * @return array<mixed>
	 */
	private static function children( mixed $node, mixed $inherited ): array {
		$node ??= self::is_presets( $inherited ) ? $inherited : null;
		if ( ! self::is_presets( $node ) ) {
			return is_array( $node ) ? $node : array();
		}

		// As core reads it, a list that names no origin holds the user's own presets.
		return is_array( $inherited ) && ! array_is_list( $inherited ) ? array( 'custom' => $node ) : array_column( $node, null, 'slug' );
	}

	/**
	 * Gives what is inherited one key further down.
	 *
	 * @param mixed  $inherited What is inherited.
	 * @param string $key       The key.
	 */
	private static function child( mixed $inherited, string $key ): mixed {
		return is_array( $inherited ) && ! array_is_list( $inherited ) ? $inherited[ $key ] ?? null : null;
	}

	/**
	 * Tells whether a node is compared by its children. A preset, a reference and any other list are each one value.
	 *
	 * @param mixed $node The node.
	 */
	private static function is_branch( mixed $node ): bool {
		$is_map = is_array( $node ) && ! array_is_list( $node ) && ! isset( $node['slug'] ) && ! isset( $node['ref'] );

		return $is_map || in_array( $node, array( null, array() ), true ) || self::is_presets( $node );
	}

	/**
	 * Tells whether a node is a list of presets.
	 *
	 * @param mixed $node The node.
	 * @phpstan-assert-if-true array<array<mixed>> $node
	 */
	private static function is_presets( mixed $node ): bool {
		return is_array( $node ) && isset( $node[0] ) && count( array_column( $node, 'slug', 'slug' ) ) === count( $node );
	}

	/**
	 * Gives a value in one spelling. The editor saves a preset's name in one way, and on its next save in another.
	 *
	 * @param mixed $value The value.
	 */
	private static function normalise( mixed $value ): mixed {
		if ( ! is_array( $value ) ) {
			return is_string( $value ) && str_starts_with( $value, 'var:' )
				? 'var(--wp--' . str_replace( '|', '--', substr( $value, strlen( 'var:' ) ) ) . ')'
				: $value;
		}

		ksort( $value );

		return array() === $value ? null : array_map( self::normalise( ... ), $value );
	}
}
