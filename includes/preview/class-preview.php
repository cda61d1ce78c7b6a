<?php
/**
 * The preview that a request asks for.
 *
 * Limit: after the end of a live release, a preview lacks the footnotes of the text that comes back.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Reading\Whole_Posts;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\View;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Decides whose drafts are shown, and gives each piece of content as it will be. Its results must never be stored.
 *
 * @internal
 */
final class Preview {
	/**
	 * The posts that are shown as published, or as no longer published.
	 *
	 * @var Whole_Posts
	 */
	public readonly Whole_Posts $posts;

	/**
	 * The titles, fields, settings and styles that are shown.
	 *
	 * @var View
	 */
	public readonly View $values;

	/**
	 * The site whose IDs the link and the unsaved content refer to.
	 *
	 * @var int
	 */
	private readonly int $site;

	/**
	 * The names of the blocks that were taken out of each piece of content so far.
	 *
	 * @var array<string, list<string>>
	 */
	private array $removed = array();

	/**
	 * Describes a preview.
	 *
	 * @param Scenario              $scenario What it shows.
	 * @param bool                  $outlines Whether changed blocks are outlined.
	 * @param Share_Link|null       $link     The link that it was opened with. Whoever is logged in then counts for nothing.
	 * @param array<string, string> $unsaved  Content that stands in for what is stored, by `unsaved_key()`.
	 */
	public function __construct(
		public readonly Scenario $scenario,
		public readonly bool $outlines,
		public readonly ?Share_Link $link = null,
		private readonly array $unsaved = array()
	) {
		$this->site   = get_current_blog_id();
		$this->posts  = $scenario->find_whole_posts( $link );
		$this->values = $scenario->find_values( $this->shows_value( ... ) );

		$this->posts->follow_values( $this->values );
	}

	/**
	 * Gives a post, synced pattern or menu as it will be, if this viewer may see that.
	 *
	 * @param WP_Post $post The post.
	 */
	public function of_post( WP_Post $post ): ?string {
		$may_see = $this->is_on_its_site() && match ( true ) {
			null === $this->link            => Source::post( $post->ID )->is_editable(),
			null === $this->link->post_id() => may_share_post( $this->link->user_id, $post ),
			default                         => $this->link->post_id() === $post->ID,
		};

		$content = $this->unsaved[ unsaved_key( $post->post_type, (string) $post->ID ) ] ?? $post->post_content;

		return $may_see ? $this->publish( $content, Source::post( $post->ID ) ) : null;
	}

	/**
	 * Gives a template, part, theme pattern or widget as it will be, if this viewer may see that.
	 *
	 * @param string      $content Its content.
	 * @param Source|null $source  Where it is stored; null for a theme's file.
	 * @param string      $key     From `unsaved_key()`, if it can have unsaved edits.
	 */
	public function of_design( string $content, ?Source $source = null, string $key = '' ): ?string {
		return $this->shows_design() ? $this->publish( $this->unsaved[ $key ] ?? $content, $source ) : null;
	}

	/**
	 * Tells whether this viewer may see the drafts in templates, parts and widgets.
	 */
	private function shows_design(): bool {
		return null === $this->link?->post_id()
			&& $this->is_on_its_site()
			&& user_can( $this->link->user_id ?? get_current_user_id(), 'edit_theme_options' );
	}

	/**
	 * Tells whether the current site is the one that is previewed.
	 */
	public function is_on_its_site(): bool {
		return get_current_blog_id() === $this->site;
	}

	/**
	 * Names the blocks that were taken out of what has been shown so far.
	 *
	 * @return list<string>
	 */
	public function removed_blocks(): array {
		return array_merge( ...array_values( $this->removed ) );
	}

	/**
	 * Publishes in memory.
	 *
	 * @param string      $content Stored content.
	 * @param Source|null $source  Where it is stored.
	 */
	private function publish( string $content, ?Source $source ): string {
		if ( ! Content\may_hold_entries( $content ) ) {
			return $content;
		}
		$opened = Storage\open_if_possible( $content );
		$shown  = Storage\catch_database_error( fn (): string => $this->scenario->apply( $opened, $source, $this->outlines ) );
		if ( is_wp_error( $shown ) ) {
			return $content;
		}
		// Before a release nothing is removed yet, and the bar must not quote what a password hides.
		$is_silent = $this->scenario->is_before || ( Source::POST === $source?->kind && post_password_required( $source->id ) );

		$this->removed[ $source?->key() ?? md5( $content ) ] = $is_silent ? array() : list_removed_blocks( $shown );

		return $shown;
	}

	/**
	 * Tells whether this viewer may see what is staged for a field. A post's link shows that post, and never takes it offline.
	 *
	 * @param Field $field The field.
	 */
	private function shows_value( Field $field ): bool {
		if ( null === $this->link ) {
			return $field->is_allowed( get_current_user_id() );
		}

		$shared    = $this->link->post_id();
		$post      = Storage\read_post( $field->post );
		$is_shared = null === $shared
			? null === $post || may_share_post( $this->link->user_id, $post )
			: $shared === $field->post && ! $field instanceof Offline;

		return $is_shared && $field->is_allowed( $this->link->user_id );
	}
}
