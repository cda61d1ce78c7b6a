<?php
/**
 * The table of checks and post types on the settings page.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings_Page;

use DraftBlocks\Checklist;
use DraftBlocks\Checklist\Check;
use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Prints the table with its explanation.
 *
 * @internal
 */
function print_levels(): void {
	$post_types = array();
	foreach ( Checklist\checked_post_types() as $post_type ) {
		$post_types[ $post_type ] = get_post_type_object( $post_type )->label ?? $post_type;
	}

	printf(
		'<p>%s</p>',
		esc_html__(
			'An advisory check is only shown. A required check also holds back publishing, but never saving a draft.',
			'draft-blocks'
		)
	);
	printf(
		'<div class="draft-blocks-levels"><table class="widefat striped"><thead><tr><th scope="col">%s</th>',
		esc_html__( 'Check', 'draft-blocks' )
	);
	foreach ( $post_types as $label ) {
		printf( '<th scope="col">%s</th>', esc_html( $label ) );
	}
	echo '</tr></thead><tbody>';
	foreach ( Checklist\all_checks() as $check ) {
		printf( '<tr><th scope="row">%s', esc_html( $check->label ) );
		if ( Check::EDITOR === $check->origin ) {
			print_editor_item_note( $check );
		}
		echo '</th>';
		foreach ( $post_types as $post_type => $label ) {
			echo '<td>';
			print_level( $check, $post_type, $label );
			echo '</td>';
		}
		echo '</tr>';
	}
	echo '</tbody></table></div>';
	printf(
		'<p>%s</p>',
		sprintf(
			/* translators: %s: the name of a capability. */
			esc_html__( 'People with the capability %s can publish anyway. No role has it until you grant it.', 'draft-blocks' ),
			'<code>' . esc_html( Checklist\OVERRIDE_CAPABILITY ) . '</code>'
		)
	);
}

/**
 * Prints the choice of level for one check and one post type.
 *
 * @internal
 *
 * @param Check  $check      The check.
 * @param string $post_type  The post type.
 * @param string $type_label The post type's name for people.
 */
function print_level( Check $check, string $post_type, string $type_label ): void {
	if ( ! $check->applies_to( $post_type ) ) {
		printf(
			'<span aria-hidden="true">—</span><span class="screen-reader-text">%s</span>',
			esc_html__( 'Does not apply', 'draft-blocks' )
		);
		return;
	}

	$levels = array(
		'off'      => _x( 'Off', 'level of a check', 'draft-blocks' ),
		'advisory' => _x( 'Advisory', 'level of a check', 'draft-blocks' ),
		'required' => _x( 'Required', 'level of a check', 'draft-blocks' ),
	);
	if ( Checklist\HIDDEN_DRAFTS === $check->name ) {
		unset( $levels['required'] );
	}

	printf(
		'<select name="%s" aria-label="%s">',
		esc_attr( Settings\OPTION . "[levels][$post_type][$check->name]" ),
		/* translators: 1: a check. 2: a post type, such as "Pages". */
		esc_attr( sprintf( _x( '%1$s: %2$s', 'check and post type', 'draft-blocks' ), $check->label, $type_label ) )
	);
	foreach ( $levels as $level => $label ) {
		$is_chosen = Settings\check_level( $post_type, $check->name ) === $level;
		printf( '<option value="%s"%s>%s</option>', esc_attr( $level ), selected( $is_chosen, true, false ), esc_html( $label ) );
	}
	echo '</select>';
}

/**
 * Says what is special about an item that exists only in JavaScript. The server cannot tell when its plugin is gone,
 * so it can be taken off the page by hand.
 *
 * @internal
 *
 * @param Check $check The item.
 */
function print_editor_item_note( Check $check ): void {
	printf(
		'<p class="description">%s <label><input type="checkbox" name="%s" value="%s"> %s<span '
			. 'class="screen-reader-text"> %s</span></label></p>',
		esc_html__( 'Enforced in the editor only.', 'draft-blocks' ),
		esc_attr( Settings\OPTION . '[forget][]' ),
		esc_attr( $check->name ),
		esc_html__( 'Forget', 'draft-blocks' ),
		esc_html( $check->label )
	);
}
