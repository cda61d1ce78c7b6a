<?php
/**
 * Writes new content through core's own update functions, but only if nobody has saved since it was read.
 *
 * Patches core: removes core's sanitiser of footnotes during the write. They were sanitised for whoever wrote them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Current_Save;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const CONFLICT = 'draft_blocks_conflict';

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
	// The save checks the key too, but core would report that failure as a refusal.
	Storage\throw_database_error( Storage\check_key() );

	$swap = static fn (): bool => $content === $before->content || swap_post_content( $before, $content );

	$update = array(
		'ID'            => $before->source->id,
		'post_content'  => wp_slash( $content ),
		'meta_input'    => wp_slash( $meta ),
		'edit_date'     => true,
		// Core reports a template that the theme no longer has as an error, after the write and before the hooks.
		'page_template' => '',
		OWN_UPDATE      => true,
	);

	$write = new Conditional_Write( Storage\database()->posts, 'post_content', $swap );
	$save  = static fn (): int|WP_Error => wp_update_post( $update, true );

	return without_sanitising( $before, $content, static fn (): ?WP_Error => $write->during( $save ) );
}

/**
 * Writes a post's content and modified date, unless somebody has saved since it was read.
 *
 * @internal
 *
 * @param Snapshot $before  What the new content was worked out from.
 * @param string   $content Sealed content.
 */
function swap_post_content( Snapshot $before, string $content ): bool {
	$columns = array(
		'post_content'      => $content,
		'post_modified'     => current_time( 'mysql' ),
		'post_modified_gmt' => current_time( 'mysql', true ),
	);

	return $before->stored->update( $columns, 'post_status', 'post_modified_gmt' );
}

/**
 * Says that a write has lost a race with a save.
 *
 * @internal
 */
function conflict(): WP_Error {
	return new WP_Error( CONFLICT, __( 'Someone else saved at the same moment. Try again.', 'draft-blocks' ), array( 'status' => 409 ) );
}

/**
 * Keeps unsaved work newer than the post. The editor deletes an older autosave unseen.
 *
 * @internal
 *
 * @param Snapshot $before The post as it was read.
 */
function keep_autosaves( Snapshot $before ): void {
	$posts = Storage\database()->posts;
	$id    = $before->source->id;
	$later = gmdate( 'Y-m-d H:i:s', time() + 2 );
	$newer = "SELECT ID FROM %i WHERE post_parent = %d AND post_type = 'revision' AND post_name = %s AND post_modified_gmt > %s";
	foreach ( Storage\select_column( $newer, $posts, $id, "$id-autosave-v1", $before->row['post_modified_gmt'] ) as $autosave ) {
		// `wp_update_post()` cannot set a modified date.
		$redate = 'UPDATE %i SET post_modified = %s, post_modified_gmt = %s WHERE ID = %d';
		Storage\execute( $redate, $posts, get_date_from_gmt( $later ), $later, $autosave );
		clean_post_cache( (int) $autosave );
	}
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
	$widgets = $before->widgets_with( $content );

	// What core caches is the value after its filters, so that is what must be written.
	$filtered = $widgets;
	$watch    = static function ( string $option, mixed $old, mixed $value ) use ( &$filtered ): void {
		$filtered = 'widget_block' === $option ? $value : $filtered;
	};

	$swap = static function () use ( $before, &$filtered ): bool {
		return $before->stored->update( array( 'option_value' => (string) maybe_serialize( $filtered ) ) );
	};

	add_action( 'update_option', $watch, PHP_INT_MIN, 3 );
	try {
		$write = new Conditional_Write( Storage\database()->options, 'option_value', $swap );

		return $write->during( static fn (): bool => update_option( 'widget_block', $widgets ) );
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
	// A callback may save a post with the same ID on another site of the network.
	$is_ours     = static fn ( mixed $id ): bool => (int) $id === $before->source->id && is_changing( $before->source );
	$is_revision = static fn ( array $post ): bool => 'revision' === $post['post_type'] && $is_ours( $post['post_parent'] );

	$restore = static function (
		array $data,
		array $sanitised,
		array $submitted
	) use ( $before, $content, $is_ours, $is_revision ): array {
		if ( ! $is_ours( $submitted['ID'] ?? 0 ) && ! $is_revision( $data ) ) {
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
		Current_Save::resume( $post['post_content'] ?? null );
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

/**
 * Makes sure that a revision holds a post's present text and footnotes, where the post has revisions.
 *
 * @internal
 *
 * @param Snapshot $before  The post.
 * @param string   $content Its new content, sealed.
 * @throws Storage\Database_Error When the footnotes did not reach the revision. Core copies them in a hook, and never looks.
 */
function keep_in_revision( Snapshot $before, string $content ): void {
	$id       = $before->source->id;
	$revision = without_sanitising( $before, $content, static fn (): mixed => wp_save_post_revision( $id ) );
	$has_meta = is_int( $revision ) && in_array( 'footnotes', wp_post_revision_meta_keys( $before->row['post_type'] ), true );
	if ( $has_meta && '' !== get_post_meta( $id, 'footnotes', true ) && '' === get_metadata( 'post', $revision, 'footnotes', true ) ) {
		throw new Storage\Database_Error();
	}
}

/**
 * Tells the writer's own call of `wp_update_post()` from the calls that other plugins make during it.
 *
 * @internal
 *
 * @param mixed $fields The post as it was submitted.
 */
function is_own_update( mixed $fields ): bool {
	return is_array( $fields ) && isset( $fields[ OWN_UPDATE ] );
}
