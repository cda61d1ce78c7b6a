<?php
/**
 * Tools > Draft Blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Editor;
use DraftBlocks\Storage\Source;

defined( 'ABSPATH' ) || exit;

/**
 * The page that src/features/overview/ renders into.
 *
 * @internal
 */
final class Screen {
	public const SLUG   = 'draft-blocks';
	public const HANDLE = 'draft-blocks-overview';

	/**
	 * Adds the page to the Tools menu.
	 */
	public static function add(): void {
		$title = __( 'Draft Blocks', 'draft-blocks' );
		$hook  = add_management_page( $title, $title, 'edit_posts', self::SLUG, array( self::class, 'render' ) );
		if ( false !== $hook ) {
			add_action( "admin_print_styles-$hook", self::enqueue( ... ) );
		}
	}

	/**
	 * Gives the page's address.
	 *
	 * @param int|null $post_id Only this post's drafts.
	 */
	public static function url( ?int $post_id = null ): string {
		return admin_url( 'tools.php?page=' . self::SLUG . ( null === $post_id ? '' : "&post=$post_id" ) );
	}

	/**
	 * Prints the page's frame. The script takes its place.
	 */
	public static function render(): void {
		printf(
			'<div class="wrap"><h1 class="wp-heading-inline">%s</h1><span id="draft-blocks-overview-actions"></span>'
				. '<hr class="wp-header-end"><div id="draft-blocks-overview"><p class="hide-if-js">%s</p></div></div>',
			esc_html( get_admin_page_title() ),
			esc_html__( 'This screen needs JavaScript.', 'draft-blocks' )
		);
	}

	/**
	 * Loads the bundle, on this page only.
	 */
	private static function enqueue(): void {
		Editor\enqueue_script( self::HANDLE, 'overview' );
		Editor\enqueue_style( self::HANDLE, 'overview', array( 'wp-components' ) );
		$config = wp_json_encode( self::config(), JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
		wp_add_inline_script( self::HANDLE, "window.draftBlocksOverview = $config;", 'before' );
	}

	/**
	 * Gathers the `ScreenConfig` of src/features/overview/types.ts.
	 *
	 * @return array<string, mixed>
	 */
	public static function config(): array {
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only narrows a list.
		$post   = Source::post( isset( $_GET['post'] ) ? absint( $_GET['post'] ) : 0 );
		$select = static fn (): array => Drafts\run_sql( 'SELECT DISTINCT type, block_name FROM %i WHERE ' . ( new Query() )->condition() );
		$rows   = Drafts\is_installed() ? Drafts\with_index( $select ) : null;
		// The filters then offer nothing, and the screen says that the list is unfinished.
		$rows = is_array( $rows ) ? $rows : array();

		return array(
			'places'     => self::choices( array_column( $rows, 'type' ), Drafts\type_label( ... ) ),
			'blocks'     => self::choices( array_column( $rows, 'block_name' ), Drafts\block_title( ... ) ),
			'post'       => Drafts\may_edit( $post )
				? self::choices( array( (string) $post->id ), static fn (): string => Drafts\source_title( $post ) )[0]
				: null,
			'canRebuild' => current_user_can( 'manage_options' ),
			'homeUrl'    => home_url( '/' ),
			'index'      => Drafts\index_status(),
		);
	}

	/**
	 * Makes a filter's choices, in the order of their labels.
	 *
	 * @param list<string|null>        $values What the rows hold.
	 * @param callable(string): string $label  Names a value.
	 * @return list<array{value: string, label: string}>
	 */
	private static function choices( array $values, callable $label ): array {
		$choices = array_map(
			static fn ( ?string $value ): array => array(
				'value' => (string) $value,
				'label' => $label( (string) $value ),
			),
			array_unique( $values )
		);
		usort( $choices, static fn ( array $a, array $b ): int => strnatcasecmp( $a['label'], $b['label'] ) );

		return $choices;
	}
}
