<?php
/**
 * Keeps values right when content leaves the site, and when it arrives. A file has no place for releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Values;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Slot;
use DraftBlocks\Values\View;
use stdClass;
use WP_REST_Request;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the values as they will be when the live releases have reached their ends. Another site would keep a sale's for good.
 *
 * @internal
 */
function view_after_ends(): View {
	$plan_of = static function ( string $id ): Plan {
		$plan = Release::find_plan( $id );

		return null !== $plan && $plan->is_live( now() ) ? $plan : new Plan( array() );
	};

	return new View( now(), PHP_FLOAT_MAX, $plan_of );
}

/**
 * Has an export give those values, and carry all the others in each post's private meta.
 *
 * @internal
 */
function export_values(): void {
	$view = view_after_ends();

	// This is the first of a post's fields that an export prints.
	$export = static function ( mixed $title ) use ( $view ): mixed {
		$row   = $GLOBALS['post'];
		$slots = $view->slots_of( (int) $row->ID );
		foreach ( $slots as $slot ) {
			$slot->field->export( $row, $slot->value );
		}

		return array() === $slots ? $title : $row->post_title;
	};

	$carry = static function ( mixed $skip, mixed $key, mixed $meta ) use ( $view ): mixed {
		if ( Record::MARKER === $key && $meta instanceof stdClass ) {
			$meta->meta_value = encode_carried( $view->slots_of( (int) $meta->post_id ) ); // phpcs:ignore WordPress.DB.SlowDBQuery -- No query.
		}

		return $skip;
	};

	if ( ! $view->is_empty() ) {
		add_filter( 'the_title_export', $export, PHP_INT_MIN );
		add_filter( 'wxr_export_skip_postmeta', $carry, 10, 3 );
	}
}

/**
 * Takes in the values that an import has brought. They belong to no release, so they can only be read and staged afresh.
 *
 * @internal
 *
 * @param int   $post The imported post.
 * @param mixed $json Its meta's value.
 */
function import_values( int $post, mixed $json ): void {
	$carried = Storage\decode_record( is_string( $json ) ? $json : null );
	$adopt   = static function ( Record $record ) use ( $post, $carried ): void {
		foreach ( $carried as $one ) {
			if ( isset( Values\kinds_of( $post )[ $one['path'][0] ?? '' ] ) ) {
				$record->slot_of( Values\field_at( $post, $one['path'] ) )->keep( $one['value'] ?? null );
			}
		}
	};

	if ( array() !== $carried && Storage\try_twice( static fn (): Record => Record::change( "post-$post", $adopt ) ) instanceof Record ) {
		update_post_meta( $post, Record::MARKER, '1' );
	}
}

/**
 * Has the site editor's export of the theme give its Styles as they will be after those ends.
 *
 * @internal
 *
 * @param mixed           $response Passed through.
 * @param mixed           $handler  The route's handler.
 * @param WP_REST_Request $request  Any request.
 */
function export_theme_values( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
	if ( '/wp-block-editor/v1/export' === $request->get_route() ) {
		$view = view_after_ends();

		add_filter( 'draft_blocks_value_view', static fn (): View => $view, PHP_INT_MAX );
		Values\start_showing( $view );
	}

	return $response;
}

/**
 * Adds the images that a post's values would bring or bring back, as blocks, for plugins that look for unused files.
 *
 * @internal
 *
 * @param string $markup  The post's blocks.
 * @param int    $post_id The post.
 */
function add_value_images( string $markup, int $post_id ): string {
	foreach ( Record::read( "post-$post_id" )->slots as $slot ) {
		$ids = array_merge( ...array_map( $slot->field->list_images( ... ), $slot->list_waiting( $slot->field->read() ) ) );
		foreach ( $ids as $id ) {
			$image   = wp_get_attachment_image( $id, 'full', false, array( 'class' => "wp-image-$id" ) );
			$markup .= get_comment_delimited_block_content( 'core/image', compact( 'id' ), $image );
		}
	}

	return $markup;
}

/**
 * Writes the values that an export would otherwise lose, for `import_values()`.
 *
 * @internal
 *
 * @param array<Slot> $slots A post's slots, each with the value that is exported.
 */
function encode_carried( array $slots ): string {
	$carried = array();
	foreach ( $slots as $slot ) {
		foreach ( $slot->list_waiting( $slot->value ) as $value ) {
			$carried[] = array( 'path' => $slot->field->path ) + compact( 'value' );
		}
	}

	return (string) wp_json_encode( $carried );
}
