<?php
/**
 * The fields of the settings page below the checklist.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings_Page;

use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Prints a box for each block type.
 *
 * @internal
 */
function print_block_types(): void {
	$choices = block_type_choices();
	$offered = array_diff( array_keys( $choices ), Settings\read_settings()['excluded_block_types'] );

	/* translators: 1: a number of block types. 2: the number of all block types. */
	$format  = _n( '%1$d of %2$d block type', '%1$d of %2$d block types', count( $choices ), 'draft-blocks' );
	$summary = sprintf( $format, count( $offered ), count( $choices ) );
	printf( '<details><summary>%s</summary>', esc_html( $summary ) );
	print_boxes( 'offered_block_types', __( 'Blocks that offer drafts', 'draft-blocks' ), $choices, $offered );
	// After the boxes: if PHP cuts a long form short, this goes first, and nothing is switched off by mistake.
	printf(
		'<input type="hidden" name="%s" value="%s"></details>',
		esc_attr( Settings\OPTION . '[listed_block_types]' ),
		esc_attr( implode( ',', array_keys( $choices ) ) )
	);
	printf(
		'<p class="description">%s</p>',
		esc_html__(
			'A block that is already a draft stays hidden when you switch its type off, and can still be published.',
			'draft-blocks'
		)
	);
}

/**
 * Prints the lifetime of share links.
 *
 * @internal
 */
function print_days(): void {
	printf(
		'<input type="number" id="draft-blocks-days" class="small-text" name="%s" value="%d" min="1" max="%d" required'
			. ' aria-describedby="draft-blocks-days-unit draft-blocks-days-help">'
			. ' <span id="draft-blocks-days-unit">%s</span><p class="description" id="draft-blocks-days-help">%s</p>',
		esc_attr( Settings\OPTION . '[share_link_days]' ),
		absint( Settings\read_settings()['share_link_days'] ),
		absint( Settings\MAX_DAYS ),
		esc_html__( 'days', 'draft-blocks' ),
		esc_html__( 'Links that were already made keep their date.', 'draft-blocks' )
	);
}

/**
 * Prints a box for each option that the Site Option block could show.
 *
 * @internal
 */
function print_options(): void {
	// So that the key arrives when no box is ticked.
	printf( '<input type="hidden" name="%s" value="">', esc_attr( Settings\OPTION . '[allowed_options][]' ) );
	$allowed = Settings\read_settings()['allowed_options'];
	print_boxes( 'allowed_options', __( 'More options to show', 'draft-blocks' ), option_choices(), $allowed );
	printf(
		'<p class="description">%s</p>',
		esc_html__(
			'Anyone who can write a post can read these and show them in public. Options that look like secrets are not offered.',
			'draft-blocks'
		)
	);
}

/**
 * Prints a group of checkboxes.
 *
 * @internal
 *
 * @param string                $key     The setting.
 * @param string                $legend  What screen readers call the group.
 * @param array<string, string> $choices Labels by value.
 * @param array<string>         $ticked  Values.
 */
function print_boxes( string $key, string $legend, array $choices, array $ticked ): void {
	$uses = array_count_values( $choices );

	printf( '<fieldset><legend class="screen-reader-text">%s</legend><div class="draft-blocks-choices">', esc_html( $legend ) );
	foreach ( $choices as $value => $label ) {
		$text = $uses[ $label ] > 1 ? "$label ($value)" : $label;
		printf(
			'<label><input type="checkbox" name="%s" value="%s"%s> %s</label>',
			esc_attr( Settings\OPTION . "[$key][]" ),
			esc_attr( $value ),
			checked( in_array( $value, $ticked, true ), true, false ),
			esc_html( $text )
		);
	}
	echo '</div></fieldset>';
}
