<?php
/**
 * The bar at the foot of a preview: what is being shown, and the controls that change it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use const DraftBlocks\PLUGIN_FILE;
use const DraftBlocks\VERSION;

/**
 * Loads the bar's and the outlines' styles. They are plain CSS, so that a copy that was never built has them too.
 *
 * @internal
 */
function enqueue_assets(): void {
	if ( null !== current_preview() ) {
		wp_enqueue_style( 'draft-blocks-preview', plugins_url( 'includes/preview/preview.css', PLUGIN_FILE ), array(), VERSION );
	}
}

/**
 * Prints the bar.
 *
 * @internal
 */
function print_bar(): void {
	$preview = current_preview();
	if ( null === $preview ) {
		return;
	}
	$toggle = add_query_arg( OUTLINE_ARG, $preview->outlines ? '0' : false, current_address() );
	?>
	<section class="draft-blocks-preview-bar" aria-label="<?php esc_attr_e( 'Preview with drafts', 'draft-blocks' ); ?>">
		<p><strong><?php esc_html_e( 'Preview with drafts', 'draft-blocks' ); ?></strong> <?php echo esc_html( describe( $preview ) ); ?></p>
		<?php
		if ( null === $preview->link ) {
			print_date_form( $preview );
		}
		?>
		<a href="<?php echo esc_url( $toggle ); ?>"><?php echo esc_html( $preview->outlines ? __( 'Hide outlines', 'draft-blocks' ) : __( 'Show outlines', 'draft-blocks' ) ); ?></a>
		<?php if ( null === $preview->link ) : ?>
			<a href="<?php echo esc_url( remove_query_arg( ALL_ARGS, current_address() ) ); ?>"><?php esc_html_e( 'Exit preview', 'draft-blocks' ); ?></a>
		<?php endif; ?>
	</section>
	<?php
}

/**
 * Says what the preview shows.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function describe( Preview $preview ): string {
	if ( null !== $preview->link ) {
		/* translators: %s: a date and time, with its time zone. */
		return sprintf( __( 'These changes are not published yet. This link expires on %s.', 'draft-blocks' ), format_time( $preview->link->expires ) );
	}

	return null === $preview->time
		? __( 'As if every draft that you can edit were published.', 'draft-blocks' )
		/* translators: %s: a date and time, with its time zone. */
		: sprintf( __( 'As scheduled for %s.', 'draft-blocks' ), format_time( $preview->time ) );
}

/**
 * Prints the form that reloads the preview as of a date.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function print_date_form( Preview $preview ): void {
	// A form replaces the whole query string, so each other argument becomes a field.
	$pairs = array_filter( explode( '&', (string) wp_parse_url( remove_query_arg( DATE_ARG, current_address() ), PHP_URL_QUERY ) ) );
	?>
	<form method="get">
		<?php foreach ( $pairs as $pair ) : ?>
			<?php list( $name, $value ) = array_map( 'urldecode', array_pad( explode( '=', $pair, 2 ), 2, '' ) ); ?>
			<input type="hidden" name="<?php echo esc_attr( $name ); ?>" value="<?php echo esc_attr( $value ); ?>">
		<?php endforeach; ?>
		<label for="draft-blocks-preview-date"><?php esc_html_e( 'As of', 'draft-blocks' ); ?></label>
		<input type="datetime-local" id="draft-blocks-preview-date" name="<?php echo esc_attr( DATE_ARG ); ?>" value="<?php echo esc_attr( null === $preview->time ? '' : (string) wp_date( DATE_FORMAT, $preview->time ) ); ?>" required>
		<button type="submit"><?php esc_html_e( 'Show', 'draft-blocks' ); ?></button>
	</form>
	<?php if ( null !== $preview->time ) : ?>
		<a href="<?php echo esc_url( remove_query_arg( DATE_ARG, current_address() ) ); ?>"><?php esc_html_e( 'Show all drafts', 'draft-blocks' ); ?></a>
		<?php
	endif;
}
