<?php
/**
 * A place where block content is stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * A post of any type (templates, parts, patterns and menus are posts), or a block widget.
 *
 * @internal
 */
final class Source {
	public const POST   = 'post';
	public const WIDGET = 'widget';

	/**
	 * Names a source, which need not exist.
	 *
	 * @param string $kind One of this class's constants.
	 * @param int    $id   The post's ID, or the number in the widget's `block-N`.
	 */
	private function __construct( public readonly string $kind, public readonly int $id ) {}

	/**
	 * Names a post.
	 *
	 * @param int $id The post's ID.
	 */
	public static function post( int $id ): self {
		return new self( self::POST, $id );
	}

	/**
	 * Names a block widget.
	 *
	 * @param int $number The number in the widget's `block-N`.
	 */
	public static function widget( int $number ): self {
		return new self( self::WIDGET, $number );
	}

	/**
	 * Reads what `key()` wrote.
	 *
	 * @param string $key Such as `post-12`.
	 */
	public static function from_key( string $key ): ?self {
		return 1 === preg_match( '/^(post|widget)-([1-9]\d{0,17})$/D', $key, $parts ) ? new self( $parts[1], (int) $parts[2] ) : null;
	}

	/**
	 * Gives a URL-safe name, such as `post-12`.
	 */
	public function key(): string {
		return "{$this->kind}-{$this->id}";
	}

	/**
	 * Reads its post, as `read_post()` does.
	 *
	 * @return \WP_Post|null Null for a widget too.
	 */
	public function stored_post(): ?\WP_Post {
		return self::POST === $this->kind ? read_post( $this->id ) : null;
	}

	/**
	 * Reads the content as it is stored, with its seals.
	 *
	 * @return string|null Null when the source does not exist.
	 */
	public function stored_content(): ?string {
		if ( self::POST === $this->kind ) {
			// `get_post( 0 )` is the post in the loop.
			return $this->id > 0 ? get_post( $this->id )?->post_content : null;
		}
		$widgets = get_option( 'widget_block' );
		$widget  = is_array( $widgets ) ? ( $widgets[ $this->id ] ?? null ) : null;

		return is_array( $widget ) && is_string( $widget['content'] ?? null ) ? $widget['content'] : null;
	}

	/**
	 * Tells whether its present content will still be in a revision after the next update.
	 */
	public function keeps_revisions(): bool {
		$post = self::POST === $this->kind && $this->id > 0 ? get_post( $this->id ) : null;

		return null !== $post && ! in_array( wp_revisions_to_keep( $post ), array( 0, 1 ), true );
	}

	/**
	 * Tells whether the current user may edit it, and so may see its drafts.
	 */
	public function is_editable(): bool {
		return self::POST === $this->kind
			? $this->id > 0 && current_user_can( 'edit_post', $this->id )
			: current_user_can( 'edit_theme_options' );
	}
}
