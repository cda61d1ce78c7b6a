<?php
/**
 * Works out which files visitors must not find.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * A file is hidden if it is unlisted or its post's drafts use it. It shows once its post does, whatever has published the block.
 *
 * @internal
 */
final class Draft_Media {
	// An image's class, the attributes of core's blocks, and the attributes of the gallery and playlist shortcodes.
	private const IDS = '/(?|\bwp-(?:image|att)-(\d++)|"(?:id|mediaId|ref)":(\d++)|"ids":\[([\d,"]++)|\s(?:ids|include)=["\']?([\d, ]++))/';

	// What WordPress adds to a file's name for another size or an edited copy.
	private const VERSION = '(?:-(?:\d++x\d++|scaled|rotated|e\d{13}|edited(?:-\d++(?!x))?))*+';

	/**
	 * Lists the files that this request must not show.
	 *
	 * @param int|null $post_id The post that they are attached to; 0 for none; null for the unlisted files of the whole site.
	 * @return list<int>|null Null when the database fails, and none may be shown.
	 */
	public static function hidden_in( ?int $post_id ): ?array {
		try {
			return is_showing_page() || ! self::manages_files_of( $post_id ?? 0 ) ? self::find( $post_id ) : array();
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
		$drafts  = Storage\catch_database_error( static fn (): string => Storage\draft_markup( $post->post_content ) );

		return ( is_wp_error( $drafts ) || str_contains( self::decode( $drafts ), $address ) )
			&& ! str_contains( self::decode( shown_markup( $post ) ), $address );
	}

	/**
	 * Tells whether this request may see every file: it is an editor's, or a job's, such as a backup.
	 *
	 * @param int $post_id The post that the files are attached to.
	 */
	private static function manages_files_of( int $post_id ): bool {
		return wp_doing_cron()
			|| defined( 'WP_CLI' )
			|| current_user_can( 'upload_files' )
			|| Storage\Source::post( $post_id )->is_editable();
	}

	/**
	 * Does the work of `hidden_in()`.
	 *
	 * @param int|null $post_id As there.
	 * @return list<int>
	 */
	private static function find( ?int $post_id ): array {
		$is_wanted = static fn ( array $item ): bool => 'attachment' === $item['post_type']
			&& ( null === $post_id || (int) $item['post_parent'] === $post_id );
		$files     = array_column( array_filter( unlisted_items(), $is_wanted ), 'path', 'ID' );
		$post      = $post_id > 0 ? get_post( $post_id ) : null;
		if ( null !== $post && Content\may_hide( $post->post_content ) ) {
			$files += self::used_in( Storage\draft_markup( $post->post_content ), self::attached_to( $post->ID ) );
		}
		if ( null !== $post && array() !== $files ) {
			$files = array_diff_key( $files, self::used_in( shown_markup( $post ), $files ) );
		}

		return array() === $files ? array() : self::without_site_images( array_keys( $files ) );
	}

	/**
	 * Lists a post's files, apart from those that are known to be public elsewhere.
	 *
	 * @param int $post_id The post.
	 * @return array<string|null> Each file's path, by its ID.
	 */
	private static function attached_to( int $post_id ): array {
		$db   = Storage\database();
		$rows = Storage\select_rows(
			"SELECT ID, meta_value FROM $db->posts LEFT JOIN $db->postmeta ON post_id = ID AND meta_key = '_wp_attached_file'
			WHERE post_parent = %d AND post_type = 'attachment'
			AND ID NOT IN ( SELECT post_id FROM $db->postmeta WHERE meta_key = %s AND meta_value = '0' )",
			$post_id,
			UNLISTED_META
		);

		return array_column( $rows, 'meta_value', 'ID' );
	}

	/**
	 * Leaves out the featured images of published posts, and the site's logo and icon.
	 *
	 * @param list<int|string> $ids Some files.
	 * @return list<int>
	 */
	private static function without_site_images( array $ids ): array {
		$db       = Storage\database();
		$featured = Storage\select_column(
			"SELECT meta_value FROM $db->postmeta JOIN $db->posts ON ID = post_id
			WHERE meta_key = '_thumbnail_id' AND post_status = 'publish' AND " . Storage\one_of( 'meta_value', array_map( 'strval', $ids ) )
		);
		$of_site  = wp_parse_id_list( array( get_option( 'site_icon' ), get_theme_mod( 'custom_logo' ) ) );

		return array_values( array_map( 'intval', array_diff( $ids, $featured, $of_site ) ) );
	}

	/**
	 * Picks the files and menus that markup names by their ID, or by their address in any size.
	 *
	 * @param string             $markup Block markup.
	 * @param array<string|null> $files  Each file's path within the uploads folder, by its ID; null for a menu.
	 * @return array<int, string|null>
	 */
	public static function used_in( string $markup, array $files ): array {
		if ( array() === $files ) {
			return array();
		}
		$markup = self::decode( $markup );
		preg_match_all( self::IDS, $markup, $found );
		$ids = array_flip( wp_parse_id_list( strtr( implode( ',', $found[1] ), '"', ' ' ) ) );

		$is_used = static function ( ?string $path, int|string $id ) use ( $markup, $ids ): bool {
			$stem    = self::stem( $path );
			$type    = pathinfo( (string) $path, PATHINFO_EXTENSION );
			$address = '~/' . preg_quote( $stem, '~' ) . self::VERSION . preg_quote( ".$type", '~' ) . '\b~';

			return isset( $ids[ $id ] ) || ( '' !== $stem && str_contains( $markup, $stem ) && 1 === preg_match( $address, $markup ) );
		};

		return array_filter( $files, $is_used, ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Gives the part of a file's path that all its sizes and copies share.
	 *
	 * @param string|null $path The path within the uploads folder.
	 * @return string Empty when there is none.
	 */
	public static function stem( ?string $path ): string {
		return 1 === preg_match( '/^(.+?)(?:-scaled|-rotated|-e\d{13})*\.\w+$/', (string) $path, $name ) ? $name[1] : '';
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
