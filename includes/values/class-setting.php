<?php
/**
 * The site’s title, tagline, logo or icon, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * It is an option. A value is its row's text, or null where there is no row.
 *
 * @internal
 */
final class Setting extends Field {

	// By the key in core's route.
	public const OPTIONS = array(
		'title'       => 'blogname',
		'description' => 'blogdescription',
		'site_logo'   => 'site_logo',
		'site_icon'   => 'site_icon',
	);

	/**
	 * Sanitises it as core does on a save.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array {
		$given = $route->request[ $name ];
		$value = null === $given ? null : (string) sanitize_option( self::OPTIONS[ $name ], $given );

		return array( array( new self( 0, array( $name ) ), $value ) );
	}

	/**
	 * Goes first, so that other callbacks, such as a translation's, work on the value that is shown.
	 */
	public static function add_hooks(): void {
		foreach ( self::OPTIONS as $option ) {
			add_filter( "option_$option", array( self::class, 'show' ), PHP_INT_MIN, 2 );
			add_filter( "default_option_$option", array( self::class, 'show' ), PHP_INT_MIN, 2 );
		}
	}

	/**
	 * Answers a read of the option.
	 *
	 * @param mixed $stored What core has read.
	 * @param mixed $option The option's name.
	 */
	public static function show( mixed $stored, mixed $option = '' ): mixed {
		$name = array_search( $option, self::OPTIONS, true );

		// Core switches to a site to read its title for the object cache.
		if ( false === $name || ( 'title' === $name && is_multisite() && ms_is_switched() ) ) {
			return $stored;
		}

		// False would let a theme's own copy of the logo through.
		return shown_value( 0, $name, $stored ) ?? '';
	}

	/**
	 * Reads the row. A logo from before WordPress 5.8 is only among the theme's settings, and core deletes it together with the row.
	 */
	public function read(): ?string {
		$of_theme = 'site_logo' === $this->option() ? get_theme_mods()['custom_logo'] ?? null : null;

		return Storage\read_option_row( $this->option() ) ?? ( empty( $of_theme ) ? null : (string) $of_theme );
	}

	/**
	 * Writes it through core, so that other plugins hear of it.
	 *
	 * @param mixed $from What was read.
	 * @param mixed $to   The value.
	 */
	public function write( mixed $from, mixed $to ): void {
		$option = $this->option();
		$write  = static fn (): bool => null === $to ? delete_option( $option ) : update_option( $option, $to );

		Storage\forget_option( $option );
		if ( $this->read() === $from ) {
			write_unsanitised( "sanitize_option_$option", $to, $write );
		}
	}

	/**
	 * Names it.
	 */
	public function label(): string {
		return match ( $this->path[0] ) {
			'title'       => __( 'Site title', 'draft-blocks' ),
			'description' => __( 'Tagline', 'draft-blocks' ),
			'site_logo'   => __( 'Site logo', 'draft-blocks' ),
			default       => __( 'Site icon', 'draft-blocks' ),
		};
	}

	/**
	 * Goes by the right that core's route takes.
	 *
	 * @param int $user_id The user.
	 */
	public function is_allowed( int $user_id ): bool {
		return user_can( $user_id, 'manage_options' );
	}

	/**
	 * No row, an empty one and an image of 0 all mean that there is none.
	 *
	 * @param mixed $one   A value.
	 * @param mixed $other Another.
	 */
	public function is_same( mixed $one, mixed $other ): bool {
		return $this->to_rest( $one ) === $this->to_rest( $other );
	}

	/**
	 * Gives the text, or the attachment's ID.
	 *
	 * @param mixed $value The value.
	 */
	public function to_rest( mixed $value ): string|int {
		return $this->is_image() ? (int) $value : wp_specialchars_decode( (string) $value, ENT_QUOTES );
	}

	/**
	 * Gives the text or the image.
	 *
	 * @param mixed $value The value.
	 */
	public function look( mixed $value ): array {
		return $this->is_image() ? image_look( (int) $value ) : text_look( $this->to_rest( $value ) );
	}

	/**
	 * Names its option.
	 */
	private function option(): string {
		return self::OPTIONS[ $this->path[0] ];
	}

	/**
	 * Tells the logo and the icon from the texts.
	 */
	private function is_image(): bool {
		return str_starts_with( $this->path[0], 'site_' );
	}

	/**
	 * Lists the logo or the icon.
	 *
	 * @param mixed $value The value.
	 */
	public function list_images( mixed $value ): array {
		return $this->is_image() && $value > 0 ? array( (int) $value ) : array();
	}
}
