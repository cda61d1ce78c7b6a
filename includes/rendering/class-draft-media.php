<?php
/**
 * Works out which files only a post's drafts use.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Post;

/**
 * Nothing is stored about a file, so it is hidden and shown together with its block, whatever publishes that.
 *
 * @internal
 */
final class Draft_Media {
	// An image's class, the attributes of core's blocks, and the attributes of the gallery and playlist shortcodes.
	private const IDS = '/(?|\bwp-(?:image|att)-(\d++)|"(?:id|mediaId)":(\d++)|"ids":\[([\d,"]++)|\s(?:ids|include)=["\']?([\d, ]++))/';

	// What WordPress adds to a file's name for another size or an edited copy.
	private const VERSION = '(?:-(?:\d++x\d++|scaled|rotated|e\d{13}|edited(?:-\d++(?!x))?))*+';

	/**
	 * Lists the files attached to a post that this request must not show.
	 *
	 * @param WP_Post $post A post that may have drafts.
	 * @return list<int>|null Null when the database fails.
	 */
	public static function hidden_in( WP_Post $post ): ?array {
		try {
			return is_showing_page() || ! self::manages_files_of( $post ) ? self::find( $post ) : array();
		} catch ( Storage\Database_Error ) {
			return null;
		}
	}

	/**
	 * Tells whether a post's drafts have an address that its live blocks do not have.
	 *
	 * @param string  $address An address, which may be escaped for HTML.
	 * @param WP_Post $post    A post that may have drafts.
	 */
	public static function is_only_in_drafts( string $address, WP_Post $post ): bool {
		$address = self::decode( $address );

		return str_contains( self::decode( self::drafts_of( $post->post_content ) ), $address ) && ! str_contains( self::decode( shown_markup( $post ) ), $address );
	}

	/**
	 * Tells whether this request may see every file: it is an editor's, or a job's, such as a backup.
	 *
	 * @param WP_Post $post The post that the files are attached to.
	 */
	private static function manages_files_of( WP_Post $post ): bool {
		return wp_doing_cron() || defined( 'WP_CLI' ) || current_user_can( 'upload_files' ) || Storage\Source::post( $post->ID )->is_editable();
	}

	/**
	 * Lists the attached files that a draft uses, and that neither a live block nor the site shows.
	 *
	 * @param WP_Post $post The post.
	 * @return list<int>
	 */
	private static function find( WP_Post $post ): array {
		$db    = Storage\database();
		$rows  = Storage\select_rows(
			"SELECT ID, meta_value FROM $db->posts LEFT JOIN $db->postmeta ON post_id = ID AND meta_key = '_wp_attached_file' WHERE post_parent = %d AND post_type = 'attachment'",
			$post->ID
		);
		$files = self::used_in( self::drafts_of( $post->post_content ), array_column( $rows, 'meta_value', 'ID' ) );
		$ids   = array_keys( array_diff_key( $files, self::used_in( shown_markup( $post ), $files ) ) );
		if ( array() === $ids ) {
			return array();
		}
		$featured = Storage\select_column(
			"SELECT meta_value FROM $db->postmeta JOIN $db->posts ON ID = post_id WHERE meta_key = '_thumbnail_id' AND post_status = 'publish' AND " . Storage\one_of( 'meta_value', array_map( 'strval', $ids ) )
		);
		$of_site  = wp_parse_id_list( array( get_option( 'site_icon' ), get_theme_mod( 'custom_logo' ) ) );

		return array_values( array_map( 'intval', array_diff( $ids, $featured, $of_site ) ) );
	}

	/**
	 * Picks the files that markup names by their ID, or by their address in any size.
	 *
	 * @param string             $markup Block markup.
	 * @param array<string|null> $files  Each file's path within the uploads folder, by its ID.
	 * @return array<string|null>
	 */
	private static function used_in( string $markup, array $files ): array {
		$markup = self::decode( $markup );
		preg_match_all( self::IDS, $markup, $found );
		$ids = array_flip( wp_parse_id_list( strtr( implode( ',', $found[1] ), '"', ' ' ) ) );

		$is_used = static function ( ?string $path, int|string $id ) use ( $markup, $ids ): bool {
			$has_name = 1 === preg_match( '/^(.+?)(?:-scaled|-rotated|-e\d{13})*\.(\w+)$/', (string) $path, $name );

			return isset( $ids[ $id ] ) || ( $has_name && 1 === preg_match( '~/' . preg_quote( $name[1], '~' ) . self::VERSION . "\\.$name[2]\\b~", $markup ) );
		};

		return array_filter( $files, $is_used, ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Joins the markup of all drafts. It is only searched, so this needs neither the key nor sanitising.
	 *
	 * @param string $content Stored content.
	 */
	private static function drafts_of( string $content ): string {
		$sealed   = array_map( static fn ( Content\Seal $seal ): string => $seal->markup, Content\read_seals( $content ) );
		$unsealed = array_map( static fn ( Content\Block $draft ): string => $draft->markup( $content ), Content\find_drafts( $content ) );

		return implode( '', array( ...$sealed, ...$unsealed ) );
	}

	/**
	 * Undoes the ways in which HTML, JSON and URLs escape an address.
	 *
	 * @param string $text Markup or an address.
	 */
	private static function decode( string $text ): string {
		return rawurldecode( html_entity_decode( str_replace( array( '\/', '\u0026' ), array( '/', '&' ), $text ) ) );
	}
}
