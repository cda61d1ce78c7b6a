<?php
/**
 * Shows drafts in the classic editor as locked placeholders.
 *
 * TinyMCE does not know blocks: Backspace joins a draft's text to the live paragraph before it. So it is given each draft
 * as a seal, which has no text to join, and src/features/classic-editor draws the seals and keeps them from being deleted. A seal
 * also stays hidden if the plugin is deactivated before the save.
 *
 * Tried with Classic Editor 1.6.3.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content;
use DraftBlocks\Editor;
use DraftBlocks\Storage;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for the classic editor, whether the Classic Editor plugin or a post type asks for it.
 *
 * @internal
 */
final class Classic_Editor {
	private const LABEL_LENGTH = 80;

	/**
	 * Prepares the classic editor for a post that has drafts, and tells the user what they will see.
	 *
	 * @param WP_Post $post The post being edited.
	 */
	public static function set_up( WP_Post $post ): void {
		$content    = Storage\open_if_possible( Storage\Source::post( $post->ID )->stored_content() ?? '' );
		$has_drafts = array() !== Content\find_drafts( $content );
		$has_seals  = Storage\count_unreadable_seals( $content ) > 0;

		if ( $has_drafts || $has_seals ) {
			// Before core escapes the content at 10. Other editors on the screen hold other text.
			$lock = static fn ( mixed $text ): mixed => $text === $post->post_content ? self::lock( $text ) : $text;
			add_filter( 'the_editor_content', $lock, 1 );
			Editor\enqueue_script( 'draft-blocks-classic-editor', 'classic-editor', array( 'jquery' ) );
			$seals = self::describe_drafts( $content );
			wp_add_inline_script( 'draft-blocks-classic-editor', "window.draftBlocksSeals = $seals;", 'before' );
		}

		if ( $has_drafts ) {
			self::print_notice(
				__(
					'This content has draft blocks. They are hidden from visitors, and locked in this editor. Use the block editor to change them.', // phpcs:ignore Generic.Files.LineLength
					'draft-blocks'
				),
				'info'
			);
		}
		if ( $has_seals ) {
			$advice = Storage\catch_database_error( static fn (): string => Storage\missing_key_advice( $content ) );
			self::print_notice(
				__( 'A draft block in this content could not be opened. It stays hidden, and is kept as it is.', 'draft-blocks' )
					. ( is_wp_error( $advice ) ? '' : " $advice" ),
				'warning'
			);
		}
	}

	/**
	 * Gives what the placeholders show, as the browser cannot read a seal.
	 *
	 * @param string $content Opened content.
	 * @return string JSON: each draft's first words and whether it is a list item, by its seal's signature.
	 */
	private static function describe_drafts( string $content ): string {
		$drafts = array();
		foreach ( Content\find_drafts( $content ) as $draft ) {
			$markup = $draft->markup( $content );
			$text   = html_entity_decode( wp_strip_all_tags( $markup, true ), ENT_QUOTES | ENT_HTML5 );

			$drafts[ Content\read_seals( Storage\seal_regardless( $markup ) )[0]->signature ] = array(
				'text'       => mb_strlen( $text ) > self::LABEL_LENGTH ? mb_substr( $text, 0, self::LABEL_LENGTH ) . '…' : $text,
				'isListItem' => 1 === preg_match( '/\G\s*+<li\b/', $content, offset: $draft->opener_end ),
			);
		}

		return (string) wp_json_encode( (object) $drafts, JSON_HEX_TAG );
	}

	/**
	 * Prints a notice above the editor.
	 *
	 * @param string $message Plain text.
	 * @param string $type    `info` or `warning`.
	 */
	private static function print_notice( string $message, string $type ): void {
		wp_admin_notice(
			esc_html( $message ),
			array(
				'type'               => $type,
				'additional_classes' => array( 'inline' ),
			)
		);
	}

	/**
	 * Seals the drafts in the editor's text. Without the visual editor, core has escaped it already.
	 *
	 * @param string $text The post's content, as core has prepared it for editing.
	 */
	private static function lock( string $text ): string {
		return user_can_richedit()
			? self::seal_each_draft( $text )
			: esc_textarea( self::seal_each_draft( htmlspecialchars_decode( $text ) ) );
	}

	/**
	 * Seals the drafts and leaves every live block whole, as this editor may change it.
	 *
	 * @param string $content Opened content.
	 */
	private static function seal_each_draft( string $content ): string {
		$edits = array();
		foreach ( Content\find_drafts( $content ) as $draft ) {
			$edits[] = array( $draft->start, $draft->end, Storage\seal_regardless( $draft->markup( $content ) ) );
		}

		return Content\splice( $content, $edits );
	}
}
