<?php
/**
 * Writes new content through core's own update functions, but only if nobody has saved since it was read.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Current_Save;
use WP_Error;

const CONFLICT = 'draft_blocks_conflict';

// Two, because WordPress skips the next priority when a callback removes itself.
const LAST_PRIORITIES = array( PHP_INT_MAX - 1, PHP_INT_MAX );

// Tells our call of `wp_update_post()` from the calls that other plugins make during it.
const OWN_UPDATE = 'draft_blocks_update';

/**
 * Updates a post's content and modified date, and no other column.
 *
 * @internal
 *
 * @param Snapshot              $before  What the new content was worked out from.
 * @param string                $content Sealed content. When it is unchanged, only the hooks of an update run.
 * @param array<string, string> $meta    Meta to store before the revision is made.
 */
function write_post( Snapshot $before, string $content, array $meta ): ?WP_Error {
	$db = Storage\database();

	// phpcs:disable WordPress.DB -- `Conditional_Write` runs it in place of core's statement.
	$statement = static fn (): ?string => $content === $before->content ? null : (string) $db->prepare(
		'UPDATE %i SET post_content = %s, post_modified = %s, post_modified_gmt = %s WHERE ID = %d AND MD5( post_content ) = %s AND post_status = %s AND post_modified_gmt = %s',
		$db->posts,
		$content,
		current_time( 'mysql' ),
		current_time( 'mysql', true ),
		$before->source->id,
		$before->row['checksum'],
		$before->row['post_status'],
		$before->row['post_modified_gmt']
	);
	// phpcs:enable WordPress.DB

	$update = array(
		'ID'            => $before->source->id,
		'post_content'  => wp_slash( $content ),
		'meta_input'    => wp_slash( $meta ),
		'edit_date'     => true,
		// Core reports a template that the theme no longer has as an error, after the write and before the hooks.
		'page_template' => '',
		OWN_UPDATE      => true,
	);

	$write = new Conditional_Write( $db->posts, 'post_content', $statement );

	return without_sanitising( $before, $content, static fn (): ?WP_Error => $write->during( static fn (): int|WP_Error => wp_update_post( $update, true ) ) );
}

/**
 * Keeps unsaved work newer than the post. The editor deletes an older autosave unseen.
 *
 * @internal
 *
 * @param Snapshot $before The post as it was read.
 */
function keep_autosaves( Snapshot $before ): void {
	$db    = Storage\database();
	$id    = $before->source->id;
	$later = gmdate( 'Y-m-d H:i:s', time() + 2 );

	// phpcs:disable WordPress.DB -- `wp_update_post()` cannot set a modified date.
	$autosaves = $db->get_col( $db->prepare( "SELECT ID FROM %i WHERE post_parent = %d AND post_type = 'revision' AND post_name = %s AND post_modified_gmt > %s", $db->posts, $id, "$id-autosave-v1", $before->row['post_modified_gmt'] ) );
	foreach ( $autosaves as $autosave ) {
		$dates = array(
			'post_modified'     => get_date_from_gmt( $later ),
			'post_modified_gmt' => $later,
		);
		$db->update( $db->posts, $dates, array( 'ID' => $autosave ) );
		clean_post_cache( (int) $autosave );
	}
	// phpcs:enable WordPress.DB
}

/**
 * Updates one block widget.
 *
 * @internal
 *
 * @param Snapshot $before  What the new content was worked out from.
 * @param string   $content Sealed content.
 */
function write_widget( Snapshot $before, string $content ): ?WP_Error {
	if ( $content === $before->content ) {
		return null;
	}
	$db                             = Storage\database();
	$widgets                        = $before->widgets();
	$widgets[ $before->source->id ] = Storage\map_widget_content( $widgets[ $before->source->id ], static fn (): string => $content );

	// What core caches is the value after its filters, so that is what must be written.
	$filtered = $widgets;
	$watch    = static function ( string $option, mixed $old, mixed $value ) use ( &$filtered ): void {
		$filtered = 'widget_block' === $option ? $value : $filtered;
	};

	$statement = static function () use ( $db, $before, &$filtered ): string {
		// phpcs:ignore WordPress.DB -- `Conditional_Write` runs it in place of core's statement.
		return (string) $db->prepare( "UPDATE %i SET option_value = %s WHERE option_name = 'widget_block' AND MD5( option_value ) = %s", $db->options, maybe_serialize( $filtered ), $before->row['checksum'] );
	};

	add_action( 'update_option', $watch, PHP_INT_MIN, 3 );
	try {
		return ( new Conditional_Write( $db->options, 'option_value', $statement ) )->during( static fn (): bool => update_option( 'widget_block', $widgets ) );
	} finally {
		remove_action( 'update_option', $watch, PHP_INT_MIN );
	}
}

/**
 * Keeps the sanitisers off text that was sanitised when it was saved, in a post and in its revisions.
 *
 * Switching kses off would do the same for whatever other plugins save meanwhile, so the known text is put back instead.
 *
 * @internal
 *
 * @template T
 *
 * @param Snapshot      $before  The post.
 * @param string        $content Its new content, sealed.
 * @param callable(): T $run     Saves the post or a revision of it.
 * @return T
 */
function without_sanitising( Snapshot $before, string $content, callable $run ): mixed {
	$is_revision = static fn ( array $post ): bool => 'revision' === $post['post_type'] && $before->source->id === (int) $post['post_parent'];

	$restore = static function ( array $data, array $sanitised, array $submitted ) use ( $before, $content, $is_revision ): array {
		if ( (int) ( $submitted['ID'] ?? 0 ) !== $before->source->id && ! $is_revision( $data ) ) {
			return $data;
		}
		foreach ( array( 'post_title', 'post_excerpt', 'post_content', 'post_content_filtered' ) as $column ) {
			if ( in_array( wp_unslash( $submitted[ $column ] ?? null ), array( $before->row[ $column ], $content ), true ) ) {
				$data[ $column ] = 'post_content' === $column ? Storage\seal_slashed( $submitted[ $column ] ) : $submitted[ $column ];
			}
		}

		// Core would announce a post that has missed its own schedule as published, and its status is not written.
		return isset( $submitted[ OWN_UPDATE ] ) ? array_replace( $data, array( 'post_status' => $before->row['post_status'] ) ) : $data;
	};

	// What kses would have damaged is no reason to stop, and neither is a post that is left empty.
	$allow = static function ( mixed $stop, array $post ) use ( $is_revision ): mixed {
		if ( ! isset( $post[ OWN_UPDATE ] ) && ! $is_revision( $post ) ) {
			return $stop;
		}
		Current_Save::$problem = null;

		return false;
	};

	foreach ( LAST_PRIORITIES as $priority ) {
		add_filter( 'wp_insert_post_data', $restore, $priority, 3 );
	}
	add_filter( 'wp_insert_post_empty_content', $allow, PHP_INT_MIN, 2 );
	$filters_notes = remove_filter( 'sanitize_post_meta_footnotes', '_wp_filter_post_meta_footnotes' );
	try {
		return $run();
	} finally {
		foreach ( LAST_PRIORITIES as $priority ) {
			remove_filter( 'wp_insert_post_data', $restore, $priority );
		}
		remove_filter( 'wp_insert_post_empty_content', $allow, PHP_INT_MIN );
		if ( $filters_notes ) {
			add_filter( 'sanitize_post_meta_footnotes', '_wp_filter_post_meta_footnotes' );
		}
	}
}
