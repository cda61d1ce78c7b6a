<?php
/**
 * Carries drafts to another site in an export.
 *
 * An export holds portable seals: they stay hidden where the plugin is not active, and need no key where it is.
 *
 * Patches core: reads the call stack, as no hook comes before a theme is exported and none gives the importer.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use stdClass;
use WP_Block_Template;

defined( 'ABSPATH' ) || exit;

// In an export file, the post meta that holds the key with which the file's seals are signed. It opens nothing.
const EXPORT_KEY_META = '_draft_blocks_export';

/**
 * Gives the key that signs the seals of one export.
 *
 * @internal
 */
function export_key(): string {
	return hash_hmac( 'sha256', 'export', passing_key() );
}

/**
 * Opens a post for the filters of an export. Core has checked `export`.
 *
 * @internal
 *
 * @param mixed $content The post's content.
 */
function open_for_export( mixed $content ): mixed {
	return is_string( $content ) ? open_if_possible( $content ) : $content;
}

/**
 * Puts a post's drafts in portable seals for the file.
 *
 * @internal
 *
 * @param mixed $content The post's content.
 */
function seal_for_export( mixed $content ): mixed {
	$sealed = is_string( $content ) ? seal( $content, export_key() ) : $content;
	if ( $sealed !== $content ) {
		// Core has no hook that adds meta to the file, so `replace_exported_key()` needs a row to take over.
		catch_database_error( static fn () => keep_key_with_post( (int) get_the_ID(), Content\cipher_key( signing_key() ) ) );
	}

	return $sealed;
}

/**
 * Keeps the site's keys out of a WXR file, where they would open every seal of the site, and puts the export's key there.
 *
 * @internal
 *
 * @param mixed $skip Whether the row is left out.
 * @param mixed $key  Its meta key.
 * @param mixed $row  The row, which core prints next.
 */
function replace_exported_key( mixed $skip, mixed $key = null, mixed $row = null ): mixed {
	if ( $row instanceof stdClass && ( EXPORT_KEY_META === $key || str_starts_with( (string) $key, KEY_META_PREFIX ) ) ) {
		$row->meta_key   = EXPORT_KEY_META; // phpcs:ignore WordPress.DB.SlowDBQuery -- Not a query.
		$row->meta_value = export_key(); // phpcs:ignore WordPress.DB.SlowDBQuery -- Not a query.
	}

	return $skip;
}

/**
 * Hands the WordPress Importer a post's drafts as ordinary blocks, to be rewritten and sanitised like the live ones.
 *
 * Only a seal that the export has signed is opened here. Any other may have been typed while the plugin was off.
 *
 * @internal
 *
 * @param mixed $post The post as the file has it.
 */
function open_for_import( mixed $post ): mixed {
	if ( ! is_array( $post ) || ! is_string( $post['post_content'] ?? null ) || ! is_array( $post['postmeta'] ?? null ) ) {
		return $post;
	}
	$key = array_column( $post['postmeta'], 'value', 'key' )[ EXPORT_KEY_META ] ?? null;
	if ( ! is_string( $key ) ) {
		return $post;
	}

	$edits = array();
	foreach ( Content\scan_seals( $post['post_content'] ) as $seal ) {
		if ( '' === $seal->key_id && $seal->is_signed_with( $key ) ) {
			$edits[] = array( $seal->start, $seal->end, $seal->markup );
		}
	}
	$opened = Content\restore_originals( Content\splice( $post['post_content'], $edits ) );

	// Damage in the live text would have the whole post refused, unless its drafts stay sealed.
	$post['post_content'] = null === Content\find_damage( $opened ) ? $opened : $post['post_content'];
	$post['postmeta']     = array_filter( $post['postmeta'], static fn ( array $meta ): bool => EXPORT_KEY_META !== $meta['key'] );

	return $post;
}

/**
 * Gives drafts the new addresses of the files that the WordPress Importer has fetched. It changes live blocks with SQL.
 *
 * @internal
 */
function follow_imported_files(): void {
	// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- The importer passes itself to no hook, and WP-CLI's is no global.
	foreach ( array_column( debug_backtrace( DEBUG_BACKTRACE_PROVIDE_OBJECT, 12 ), 'object' ) as $caller ) {
		$importer = get_object_vars( $caller );
		if ( is_array( $importer['url_remap'] ?? null ) && is_array( $importer['processed_posts'] ?? null ) ) {
			catch_database_error( static fn () => replace_in_drafts( $importer['processed_posts'], $importer['url_remap'] ) );

			return;
		}
	}
}

/**
 * Replaces addresses inside the seals of some posts, without a save.
 *
 * @internal
 *
 * @param array<int>            $post_ids The posts.
 * @param array<string, string> $moves    New addresses by old ones, in the order in which they apply.
 */
function replace_in_drafts( array $post_ids, array $moves ): void {
	$replace = static fn ( string $draft ): string => str_replace( array_keys( $moves ), $moves, $draft );
	foreach ( array() === $moves ? array() : array_map( Source::post( ... ), $post_ids ) as $source ) {
		if ( rewrite_in_place( $source, static fn ( string $stored ): string => reseal( $stored, $replace ) ) ) {
			/** This action is documented in includes/storage/sweep.php */
			do_action( 'draft_blocks_source_sealed', $source );
		}
	}
}

/**
 * Makes the seals of templates and parts portable while a theme is exported.
 *
 * @internal
 *
 * @param mixed $templates The templates that were found.
 */
function seal_for_theme_export( mixed $templates ): mixed {
	foreach ( is_array( $templates ) && is_exporting_theme() ? $templates : array() as $template ) {
		if ( ! $template instanceof WP_Block_Template ) {
			continue;
		}

		$opened = open_if_possible( open_theme_file( $template ) );
		if ( ! empty( $template->wp_id ) ) {
			/**
			 * Lets releases put what they keep into a stored template or part that is being exported.
			 *
			 * @internal
			 *
			 * @param string $opened Its content.
			 * @param int    $id     Its post.
			 */
			$opened = apply_filters( 'draft_blocks_exported_template', $opened, $template->wp_id );
		}
		$template->content = seal( $opened, export_key() );
	}

	return $templates;
}

/**
 * Tells whether core, or the plugin Create Block Theme, is reading templates to write them to files. Neither has a hook for that.
 *
 * @internal
 */
function is_exporting_theme(): bool {
	return is_called_by( 'wp_generate_block_templates_export_file' ) || is_called_by( 'get_theme_templates' );
}

/**
 * Gives a template's content. If it comes from a theme's or a plugin's files, its seals are opened and trusted like that code.
 *
 * @internal
 *
 * @param WP_Block_Template $template Any template or part.
 */
function open_theme_file( WP_Block_Template $template ): string {
	$content = (string) $template->content;
	if ( 'custom' === $template->source || ! empty( $template->wp_id ) || ! Content\may_hold_seals( $content ) ) {
		return $content;
	}
	$opened = catch_database_error( static fn (): string => open_seals( $content, true ) );

	return is_wp_error( $opened ) ? $content : $opened;
}

/**
 * Prints a row of meta into an export, from within `wxr_export_skip_postmeta`.
 *
 * @internal
 *
 * @param string $key   Its key.
 * @param string $value Its value.
 */
function print_exported_meta( string $key, string $value ): void {
	$row = '<wp:postmeta><wp:meta_key>%s</wp:meta_key><wp:meta_value>%s</wp:meta_value></wp:postmeta>';

	// phpcs:ignore WordPress.Security.EscapeOutput -- `esc_xml()` would decode the entities in the value.
	printf( $row, htmlspecialchars( $key, ENT_XML1 ), htmlspecialchars( $value, ENT_XML1 ) );
}
