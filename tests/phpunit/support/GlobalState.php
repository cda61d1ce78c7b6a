<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use ReflectionObject;

/**
 * What WordPress keeps in memory, as it was at one moment. It cannot reach a function's `static` variables.
 */
final class GlobalState {
	/** Globals that hold objects which WordPress changes in place. */
	private const OBJECTS = array(
		'wp',
		'wp_filter',
		'wp_post_types',
		'wp_taxonomies',
		'wp_rewrite',
		'wp_scripts',
		'wp_styles',
		'wp_embed',
		'wp_widget_factory',
	);

	private const REGISTRIES = array(
		\WP_Block_Type_Registry::class,
		\WP_Block_Patterns_Registry::class,
		\WP_Block_Styles_Registry::class,
		\WP_Block_Bindings_Registry::class,
		\WP_Block_Templates_Registry::class,
	);

	private array $globals = array();

	/** Pairs of an object and a copy of it. */
	private array $copies = array();

	public function __construct() {
		foreach ( $GLOBALS as $name => $value ) {
			$this->globals[ $name ] = $value;
		}
		$objects = array_map( static fn ( string $registry ): object => $registry::get_instance(), self::REGISTRIES );
		foreach ( array_intersect_key( $this->globals, array_flip( self::OBJECTS ) ) as $value ) {
			array_push( $objects, ...( is_array( $value ) ? array_values( $value ) : array( $value ) ) );
		}
		foreach ( array_filter( $objects ) as $original ) {
			$this->copies[] = array( $original, clone $original );
		}
	}

	public function restore(): void {
		foreach ( array_keys( array_diff_key( $GLOBALS, $this->globals ) ) as $name ) {
			unset( $GLOBALS[ $name ] );
		}
		foreach ( $this->globals as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}
		$properties = array();
		foreach ( $this->copies as [ $original, $copy ] ) {
			$properties[ $copy::class ] ??= ( new ReflectionObject( $copy ) )->getProperties();
			foreach ( $properties[ $copy::class ] as $property ) {
				if ( ! $property->isStatic() && $property->isInitialized( $copy ) ) {
					$property->setValue( $original, $property->getValue( $copy ) );
				}
			}
		}
	}
}
