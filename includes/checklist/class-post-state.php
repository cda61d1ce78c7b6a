<?php
/**
 * A post as a check sees it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Content;
use DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * A post with its unsaved changes. Checks read from here, because the database holds the post as it was before.
 */
final class Post_State {
	/**
	 * Block markup without its drafts: what visitors will see when the post goes public.
	 *
	 * @var string
	 */
	public readonly string $content;

	/**
	 * Block markup with its drafts, once the schedules that are due by the post's own date have run.
	 *
	 * @internal
	 *
	 * @var string
	 */
	public readonly string $dated_content;

	/**
	 * Its blocks as the content rules see them, once asked for.
	 *
	 * @var list<Outline_Block>|null
	 */
	private ?array $outline = null;

	/**
	 * Describes a post.
	 *
	 * @internal
	 *
	 * @param int                             $id               The post's ID; 0 for one that is being created.
	 * @param string                          $type             Its post type.
	 * @param string                          $title            Its title.
	 * @param string                          $excerpt          Its hand-written excerpt.
	 * @param string                          $editable_content Block markup with its drafts.
	 * @param int                             $featured_media   The featured image's ID, or 0.
	 * @param array<string, list<int|string>> $changed_terms    By taxonomy.
	 * @param array<mixed>                    $changed_meta     By key.
	 * @param int|null                        $date             The post's own date as a Unix time, if that is still to come.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $type,
		public readonly string $title = '',
		public readonly string $excerpt = '',
		public readonly string $editable_content = '',
		public readonly int $featured_media = 0,
		private readonly array $changed_terms = array(),
		private readonly array $changed_meta = array(),
		private readonly ?int $date = null
	) {
		$this->dated_content = null === $date ? $editable_content : Timeline\apply_due( $editable_content, $date )->content;
		$this->content       = Content\remove_drafts( $this->dated_content );
	}

	/**
	 * Lists the post's terms.
	 *
	 * @param string $taxonomy Such as `category`.
	 * @return list<int|string> IDs, and the names of terms that this save will create.
	 */
	public function terms( string $taxonomy ): array {
		if ( isset( $this->changed_terms[ $taxonomy ] ) ) {
			return $this->changed_terms[ $taxonomy ];
		}
		$terms = $this->id > 0 ? get_the_terms( $this->id, $taxonomy ) : false;

		return is_array( $terms ) ? array_column( $terms, 'term_id' ) : array();
	}

	/**
	 * Reads a custom field. Unsaved values are seen for fields that are registered with `show_in_rest`.
	 *
	 * @param string $key The field's key.
	 * @return mixed As from `get_post_meta( $id, $key, true )`.
	 */
	public function meta( string $key ): mixed {
		if ( array_key_exists( $key, $this->changed_meta ) ) {
			return $this->changed_meta[ $key ] ?? '';
		}

		return $this->id > 0 ? get_post_meta( $this->id, $key, true ) : '';
	}

	/**
	 * Reads its blocks, once for all the content rules.
	 *
	 * @internal
	 *
	 * @return list<Outline_Block>
	 */
	public function outline(): array {
		$this->outline ??= outline( $this->dated_content );

		return $this->outline;
	}

	/**
	 * Gives the same post with other content.
	 *
	 * @internal
	 *
	 * @param string $markup Opened block markup.
	 */
	public function with_content( string $markup ): self {
		return new self(
			$this->id,
			$this->type,
			$this->title,
			$this->excerpt,
			$markup,
			$this->featured_media,
			$this->changed_terms,
			$this->changed_meta,
			$this->date
		);
	}

	/**
	 * Tells when visitors first see blocks that go live at some time: not before the post's own date.
	 *
	 * @internal
	 *
	 * @param int|null $time A Unix time; null for now.
	 */
	public function not_before_date( ?int $time ): ?int {
		return null === $this->date ? $time : max( $this->date, $time ?? 0 );
	}
}
