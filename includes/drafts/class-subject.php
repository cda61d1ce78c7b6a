<?php
/**
 * A source as the index sees it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use WP_Post;

use function DraftBlocks\Storage\read_post;

defined( 'ABSPATH' ) || exit;

/**
 * A source's stored content, with the facts that lists filter and sort by.
 *
 * @internal
 */
final class Subject {
	// These hold copies of content that lives elsewhere.
	private const SKIPPED_TYPES    = array( 'revision', 'customize_changeset', 'oembed_cache' );
	private const SKIPPED_STATUSES = array( 'trash', 'auto-draft' );

	/**
	 * Holds what was read.
	 *
	 * @param Source                    $source  What was read.
	 * @param string                    $content With its seals.
	 * @param array<string, int|string> $facts   By column.
	 */
	private function __construct( public readonly Source $source, public readonly string $content, private readonly array $facts ) {}

	/**
	 * Reads a source.
	 *
	 * @param Source $source Any source.
	 * @return self|null Null when it does not exist or has no place in the index.
	 */
	public static function of( Source $source ): ?self {
		if ( Source::POST === $source->kind ) {
			$post = read_post( $source->id );

			return null === $post ? null : self::of_post( $post );
		}
		$content = $source->stored_content();
		$facts   = array(
			'type'     => Source::WIDGET,
			'status'   => 'publish',
			'author'   => 0,
			'title'    => '',
			'modified' => 0,
		);

		return null === $content ? null : new self( $source, $content, $facts );
	}

	/**
	 * Reads a post that is at hand.
	 *
	 * @param WP_Post $post Any post.
	 * @return self|null Null when it has no place in the index.
	 */
	public static function of_post( WP_Post $post ): ?self {
		if ( ! self::is_indexed_type( $post->post_type ) || in_array( $post->post_status, self::SKIPPED_STATUSES, true ) ) {
			return null;
		}
		// A post that was inserted unpublished has only a local date.
		$modified = get_post_datetime( $post, 'modified', 'gmt' );
		$modified = false === $modified ? get_post_datetime( $post, 'modified' ) : $modified;
		$facts    = array(
			'type'     => $post->post_type,
			'status'   => $post->post_status,
			'author'   => (int) $post->post_author,
			'title'    => mb_substr( Timeline\plain_text( $post->post_title ), 0, 255 ),
			'modified' => false === $modified ? 0 : $modified->getTimestamp(),
		);

		return new self( Source::post( (int) $post->ID ), $post->post_content, $facts );
	}

	/**
	 * Tells whether posts of a type can be in the index.
	 *
	 * @param string $post_type A post type's name.
	 */
	public static function is_indexed_type( string $post_type ): bool {
		return ! in_array( $post_type, self::SKIPPED_TYPES, true );
	}

	/**
	 * Sums up all that its rows are made from. The site's address counts, as links in drafts follow it.
	 */
	public function hash(): string {
		return hash( 'xxh128', wp_json_encode( array( $this->facts, get_option( 'home' ) ) ) . $this->content );
	}

	/**
	 * Gives the columns that all its rows share.
	 *
	 * @return array<string, int|string>
	 */
	public function columns(): array {
		return $this->facts + array( 'source_hash' => $this->hash() );
	}
}
