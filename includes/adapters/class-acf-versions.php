<?php
/**
 * Brings back the fields of an ACF or Secure Custom Fields block with `usePostMeta` when its version comes back.
 *
 * A post has one such block of a type, and one set of values for it. A live block holds none of them itself. So when one
 * version takes another’s place, the values are kept in private meta under the `id` of the version that goes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Follows the saves that publish or hide such a block.
 *
 * @internal
 */
final class Acf_Versions {
	private const META = '_draft_blocks_acf';

	// Stands for the page without a live block of the type.
	private const NONE = 'none';

	/**
	 * Runs on `post_updated`, before ACF stores the values of the save.
	 *
	 * @param int          $id     The post's ID.
	 * @param WP_Post|null $after  The post now; null if the database has failed.
	 * @param WP_Post|null $before The post before the save.
	 */
	public static function follow( int $id, ?WP_Post $after, ?WP_Post $before ): void {
		if ( null === $after || null === $before || ! Content\may_hide( $before->post_content . $after->post_content ) ) {
			return;
		}
		$old = self::list_versions( $before );
		$new = self::list_versions( $after );

		foreach ( array_keys( $old + $new ) as $type ) {
			$going  = $old[ $type ]['live'] ?? self::NONE;
			$coming = $new[ $type ]['live'] ?? self::NONE;
			// Adding or deleting a block by hand is ACF's own business.
			$is_swap = isset( $old[ $type ]['drafts'][ $coming ] ) || isset( $new[ $type ]['drafts'][ $going ] );
			if ( $going !== $coming && $is_swap ) {
				self::swap( $id, $type, $going, $coming );
			}
		}
	}

	/**
	 * Keeps the present values for one version, and has those of another restored.
	 *
	 * @param int    $id     The post's ID.
	 * @param string $type   The block type.
	 * @param string $going  The `id` of the version that was live.
	 * @param string $coming That of the version that is.
	 */
	private static function swap( int $id, string $type, string $going, string $coming ): void {
		$kept   = array_filter( (array) get_post_meta( $id, self::META, true ) );
		$wanted = $kept[ "$type $coming" ] ?? array();
		if ( self::NONE === $coming && array() === $wanted ) {
			return;
		}
		$fields  = array_column( \acf_get_block_fields( array( 'name' => $type ) ), null, 'key' );
		$present = array_map( static fn ( array $field ): mixed => \acf_get_value( $id, $field ), $fields );

		unset( $kept[ "$type $coming" ] );
		update_post_meta( $id, self::META, wp_slash( array( "$type $going" => $present ) + $kept ) );

		// A version may bring values of its own, which ACF stores first. In the editor, ACF fills a block that has none with
		// the present ones, so only a value that differs from those is an edit.
		$restore = static function ( int $saved_id ) use ( &$restore, $id, $fields, $present, $wanted ): void {
			if ( $saved_id !== $id ) {
				return;
			}
			remove_action( 'save_post', $restore, 11 );
			foreach ( array_intersect_key( $fields, $wanted ) as $key => $field ) {
				if ( \acf_get_value( $id, $field ) === $present[ $key ] ) {
					\acf_update_value( wp_slash( $wanted[ $key ] ), $id, $field );
				}
			}
		};
		add_action( 'save_post', $restore, 11 );
	}

	/**
	 * Lists the ids of a post's blocks with `usePostMeta`, by type.
	 *
	 * @param WP_Post $post The post.
	 * @return array<string, array{live?: string, drafts?: array<string, true>}>
	 */
	private static function list_versions( WP_Post $post ): array {
		$versions = array();
		foreach ( Content\scan_blocks( Storage\open_if_possible( $post->post_content ) ) as $block ) {
			// ACF stores the values of blocks at the top level only.
			if ( null !== $block->parent_index || ! \acf_block_uses_post_meta( array( 'name' => $block->name ) ) ) {
				continue;
			}
			$id = $block->attributes()['id'] ?? null;
			if ( is_string( $id ) && $block->is_draft() ) {
				$versions[ $block->name ]['drafts'][ $id ] = true;
			} elseif ( is_string( $id ) ) {
				$versions[ $block->name ]['live'] = $id;
			}
		}

		return $versions;
	}
}
