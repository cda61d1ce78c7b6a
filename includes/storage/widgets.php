<?php
/**
 * Seals block widgets when they are saved, and opens them in the Customizer and the classic widgets screen.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Error;
use WP_Widget;
use WP_Widget_Block;

defined( 'ABSPATH' ) || exit;

/**
 * Seals every block widget. All ways of saving one end in this option.
 *
 * @internal
 *
 * @param mixed $widgets The new value of `widget_block`.
 */
function seal_widgets( mixed $widgets ): mixed {
	if ( ! is_array( $widgets ) ) {
		return $widgets;
	}
	foreach ( $widgets as $number => $widget ) {
		$problem = check_limits( widget_content( $widget ) ) ?? ( Content\may_hide( widget_content( $widget ) ) ? check_key() : null );
		if ( null !== $problem ) {
			Current_Save::$refusal = $problem;

			return get_option( 'widget_block', array() );
		}
		$widgets[ $number ] = map_widget_content(
			$widget,
			static fn ( string $content ): string => seal(
				str_contains( $content, EMPTY_SEAL )
					? restore_damaged_seals( $content, Source::widget( (int) $number )->stored_content() ?? '' )
					: $content
			)
		);
	}

	return $widgets;
}

/**
 * Sanitises the seals of a block widget, and cancels its update if its drafts did not survive sanitising.
 *
 * @internal
 *
 * @param mixed     $sanitised The instance to store.
 * @param mixed     $submitted The instance that was submitted.
 * @param mixed     $stored    The instance as it is stored.
 * @param WP_Widget $widget    The widget's type.
 */
function stop_unsafe_widget_update( mixed $sanitised, mixed $submitted, mixed $stored, WP_Widget $widget ): mixed {
	$checked = $widget instanceof WP_Widget_Block && is_array( $sanitised )
		? check_widget( $submitted, $sanitised, widget_content( $stored ) )
		: $sanitised;
	if ( ! $checked instanceof WP_Error ) {
		return $checked;
	}
	Current_Save::$refusal = $checked;

	return false;
}

/**
 * Opens a block widget for its form.
 *
 * @internal
 *
 * @param mixed     $instance The stored instance.
 * @param WP_Widget $widget   The widget's type.
 */
function open_widget_form( mixed $instance, WP_Widget $widget ): mixed {
	return $widget instanceof WP_Widget_Block ? widget_for_current_user( $instance ) : $instance;
}

/**
 * Makes a block widget's Customizer setting open on its way to the browser, and refuse unsafe content on its way back.
 *
 * @internal
 *
 * @param mixed  $args The setting's arguments.
 * @param string $id   The setting's name.
 */
function wrap_customizer_setting( mixed $args, string $id ): mixed {
	if ( ! is_array( $args ) || ! str_starts_with( $id, 'widget_block[' ) ) {
		return $args;
	}
	$to_browser   = $args['sanitize_js_callback'] ?? null;
	$from_browser = $args['sanitize_callback'] ?? null;
	if ( ! is_callable( $to_browser ) || ! is_callable( $from_browser ) ) {
		return $args;
	}

	// Read now: once the setting is previewed, reading the option sanitises the setting, which would never end.
	$stored = Source::widget( (int) substr( $id, strlen( 'widget_block[' ) ) )->stored_content() ?? '';

	$args['sanitize_js_callback'] = static fn ( mixed $value, mixed $setting ): mixed
		=> $to_browser( widget_for_current_user( $value ), $setting );
	$args['sanitize_callback']    = static fn ( mixed $value, mixed $setting ): mixed => check_widget(
		is_array( $value ) ? ( $value['raw_instance'] ?? null ) : null,
		$from_browser( $value, $setting ),
		$stored
	);

	return $args;
}

/**
 * Checks that a widget can be stored safely. Core has no hook ahead of a widget's kses, so seals are sanitised here.
 *
 * @internal
 *
 * @param mixed  $submitted The instance that was submitted.
 * @param mixed  $sanitised The instance that core would store.
 * @param string $stored    The content that it replaces.
 * @return mixed The instance to store, or a `WP_Error`.
 */
function check_widget( mixed $submitted, mixed $sanitised, string $stored ): mixed {
	$content = widget_content( $sanitised );
	$typed   = widget_content( $submitted );
	$problem = check_limits( $content ) ?? check_markup( $typed, $stored ) ?? check_sanitised( $typed, $content );
	if ( null !== $problem || ! Content\may_hold_seals( $content ) || current_user_can( 'unfiltered_html' ) ) {
		return $problem ?? $sanitised;
	}

	return catch_database_error(
		static function () use ( $sanitised, $content, $stored ): mixed {
			$checked = sanitise_with_seals( $content, $stored );

			return check_limits( $checked )
				?? check_sanitised( open( $content ), $checked )
				?? map_widget_content( $sanitised, static fn (): string => $checked );
		}
	);
}

/**
 * Gives an instance with its drafts opened or cut out, by what the current user may edit.
 *
 * @internal
 *
 * @param mixed $instance A block widget's instance.
 */
function widget_for_current_user( mixed $instance ): mixed {
	$for_user = static fn ( string $content ): string => for_reader( $content, current_user_can( 'edit_theme_options' ) );

	return map_widget_content( $instance, $for_user );
}

/**
 * Reads an instance's content.
 *
 * @internal
 *
 * @param mixed $instance A block widget's instance, or the option's `_multiwidget` entry.
 */
function widget_content( mixed $instance ): string {
	return is_array( $instance ) && is_string( $instance['content'] ?? null ) ? $instance['content'] : '';
}

/**
 * Changes an instance's content, when it has any.
 *
 * @internal
 *
 * @param mixed                    $instance A block widget's instance, or the option's `_multiwidget` entry.
 * @param callable(string): string $change   Gives the new content.
 */
function map_widget_content( mixed $instance, callable $change ): mixed {
	if ( is_array( $instance ) && is_string( $instance['content'] ?? null ) ) {
		$instance['content'] = $change( $instance['content'] );
	}

	return $instance;
}
