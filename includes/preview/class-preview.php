<?php
/**
 * The preview that a request asks for.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Publishing;
use DraftBlocks\Storage;
use WP_Post;

/**
 * Decides whose drafts are shown, and works out what each piece of content becomes. Its results must never be stored.
 *
 * @internal
 */
final class Preview {
	// The attribute that marks a block as changed.
	public const MARK = 'draftBlocksChanged';

	/**
	 * The site whose IDs the link and the unsaved content refer to.
	 *
	 * @var int
	 */
	private readonly int $site;

	/**
	 * Describes a preview.
	 *
	 * @param int|null              $time     The Unix time to show; null to show every draft as published.
	 * @param bool                  $outlines Whether changed blocks are outlined.
	 * @param Share_Link|null       $link     The link that it was opened with. Whoever is logged in then counts for nothing.
	 * @param array<string, string> $unsaved  Content that stands in for what is stored, by `unsaved_key()`.
	 */
	public function __construct(
		public readonly ?int $time,
		public readonly bool $outlines,
		public readonly ?Share_Link $link = null,
		private readonly array $unsaved = array()
	) {
		$this->site = get_current_blog_id();
	}

	/**
	 * Gives a post, synced pattern or menu as it will be, if this viewer may see that.
	 *
	 * @param WP_Post $post The post.
	 */
	public function of_post( WP_Post $post ): string {
		$may_see = null === $this->link ? Storage\Source::post( $post->ID )->is_editable() : $this->link->post_id === $post->ID;

		return $may_see && get_current_blog_id() === $this->site ? $this->publish( $this->unsaved[ unsaved_key( $post->post_type, (string) $post->ID ) ] ?? $post->post_content ) : $post->post_content;
	}

	/**
	 * Gives a template, part, theme pattern or widget as it will be, if this viewer may see that.
	 *
	 * @param string $content Its content.
	 * @param string $key     From `unsaved_key()`, if it can have unsaved edits.
	 */
	public function of_design( string $content, string $key = '' ): string {
		return $this->shows_design() ? $this->publish( $this->unsaved[ $key ] ?? $content ) : $content;
	}

	/**
	 * Tells whether this viewer may see the drafts in templates, parts and widgets.
	 */
	public function shows_design(): bool {
		return null === $this->link && get_current_blog_id() === $this->site && current_user_can( 'edit_theme_options' );
	}

	/**
	 * Publishes in memory.
	 *
	 * @param string $content Stored content.
	 */
	private function publish( string $content ): string {
		$opened = Storage\open_if_possible( $content );
		$mark   = $this->outlines ? self::MARK : null;

		return ( null === $this->time ? Publishing\publish_all( $opened, time(), $mark ) : Publishing\apply_due( $opened, $this->time, $mark ) )->content;
	}
}
