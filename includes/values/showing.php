<?php
/**
 * Hands a request’s view of the values to the hooks of each kind.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Queue;

defined( 'ABSPATH' ) || exit;

/**
 * Has core's readers go by a view, unless the site has no values. `draft_blocks_value_view` must give that view.
 *
 * @internal
 *
 * @param View $view The view.
 */
function start_showing( View $view ): void {
	foreach ( $view->is_empty() ? array() : array_unique( array( Setting::class, ...POST_KINDS, ...STYLE_KINDS ) ) as $kind ) {
		$kind::add_hooks();
	}
}

/**
 * Gives the request's view. The worker has none, as it goes by what is stored.
 *
 * @internal
 */
function current_view(): ?View {
	/**
	 * Lets a visitor's moment, a preview or an export give its view.
	 *
	 * @internal
	 *
	 * @param View|null $view Null to show what is stored.
	 */
	return Queue\is_working() ? null : apply_filters( 'draft_blocks_value_view', null );
}

/**
 * Lists a source's slots of one kind, as this request shows them.
 *
 * @internal
 *
 * @template T of Field
 * @param int             $post A post's ID; 0 for the site.
 * @param class-string<T> $kind The kind.
 * @return list<array{T, mixed}> Each field with its value.
 */
function shown_values( int $post, string $kind ): array {
	$values = array();
	foreach ( current_view()?->slots_of( $post ) ?? array() as $slot ) {
		if ( $slot->field instanceof $kind ) {
			$values[] = array( $slot->field, $slot->value );
		}
	}

	return $values;
}

/**
 * Gives one field's value as this request shows it.
 *
 * @internal
 *
 * @param int    $post   A post's ID; 0 for the site.
 * @param string $name   The field's key in the body of core's route.
 * @param mixed  $stored What core has read.
 */
function shown_value( int $post, string $name, mixed $stored ): mixed {
	$slot = current_view()?->find_slot( $post, $name );

	return null === $slot ? $stored : $slot->value;
}
