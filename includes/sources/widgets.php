<?php
/**
 * The hooks through which a save of block widgets reaches follow.php.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Writing;

defined( 'ABSPATH' ) || exit;

/**
 * Does for the block widgets that are about to change what `before_save()` does for a post.
 *
 * @internal
 *
 * @param mixed $after  The option's new value. Passed through.
 * @param mixed $before Its old value.
 */
function before_widgets_save( mixed $after, mixed $before = null ): mixed {
	foreach ( array_keys( list_changed_widgets( $before, $after ) ) as $number ) {
		Storage\try_twice( static fn () => keep_shown_swaps( Source::widget( $number ) ) );
	}

	return $after;
}

/**
 * Follows the block widgets that were added, changed or removed.
 *
 * @internal
 *
 * @param mixed $before The option's old value, or its name when it is new.
 * @param mixed $after  Its new value.
 */
function after_widgets_save( mixed $before, mixed $after ): void {
	foreach ( list_changed_widgets( $before, $after ) as $number => $old ) {
		$source = Source::widget( $number );
		$follow = static function () use ( $source, $old ): void {
			$stale = null === $source->stored_content() ? null : follow_save( $source, $old, null );
			if ( null === $source->stored_content() ) {
				forget_source( $source, $old );
			} elseif ( null !== $stale ) {
				Queue\run_group( $stale, 0 );
			}
		};
		follow_or_scan( $follow );
	}
}

/**
 * Lists the widgets that a save changes, where that can bear on the timeline.
 *
 * @internal
 *
 * @param mixed $before The option's old value.
 * @param mixed $after  Its new value.
 * @return array<int, string> The old content of each, by its number.
 */
function list_changed_widgets( mixed $before, mixed $after ): array {
	$before  = is_array( $before ) ? $before : array();
	$after   = is_array( $after ) ? $after : array();
	$changed = array();
	foreach ( array_filter( array_keys( $before + $after ), 'is_int' ) as $number ) {
		$old = Storage\widget_content( $before[ $number ] ?? null );
		$new = Storage\widget_content( $after[ $number ] ?? null );
		if ( $old !== $new && Content\may_hold_entries( $old . $new ) && ! Writing\is_changing( Source::widget( $number ) ) ) {
			$changed[ $number ] = $old;
		}
	}

	return $changed;
}
