<?php
/**
 * The bar at the foot of a preview: what is being shown, and the controls that change it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Editor;
use DraftBlocks\Releases\Release;

use const DraftBlocks\PLUGIN_FILE;
use const DraftBlocks\VERSION;

defined( 'ABSPATH' ) || exit;

// More would fill a phone's screen.
const MAX_NAMED_REMOVALS = 3;

/**
 * Loads the styles of the bar and the outlines, and the script for links and labels.
 *
 * @internal
 */
function enqueue_assets(): void {
	$preview = current_preview();
	if ( null === $preview ) {
		return;
	}
	$scope = wp_json_encode( describe_scope( $preview ), JSON_HEX_TAG );

	wp_enqueue_style( 'draft-blocks-preview', plugins_url( 'includes/preview/preview.css', PLUGIN_FILE ), array(), VERSION );
	Editor\enqueue_script( 'draft-blocks-preview', 'preview' );
	wp_add_inline_script( 'draft-blocks-preview', "window.draftBlocksPreview = $scope;", 'before' );
}

/**
 * Prints the bar. On a phone, the styles fold it behind its `<details>`.
 *
 * @internal
 */
function print_bar(): void {
	$preview = current_preview();
	if ( null === $preview ) {
		return;
	}
	$toggle  = add_query_arg( OUTLINE_ARG, $preview->outlines ? '0' : false, current_address() );
	$release = $preview->scenario->release;
	/* translators: %s: a release's name. */
	$of_release   = __( 'Preview of “%s”', 'draft-blocks' );
	$title        = null === $release ? __( 'Preview with drafts', 'draft-blocks' ) : sprintf( $of_release, $release->name );
	$toggle_label = $preview->outlines ? __( 'Hide outlines', 'draft-blocks' ) : __( 'Show outlines', 'draft-blocks' );
	// Only its own dates change what a release's preview shows.
	$offers_date = null === $release
		|| null !== ( $preview->scenario->time ?? Scenario::start_of( $release ) ?? Scenario::end_of( $release ) );
	?>
	<section class="draft-blocks-preview-bar" aria-label="<?php esc_attr_e( 'Preview with drafts', 'draft-blocks' ); ?>">
		<details><summary><?php echo esc_html( $title ); ?></summary></details>
		<p><strong><?php echo esc_html( $title ); ?></strong> <?php echo esc_html( describe( $preview ) ); ?></p>
		<?php
		if ( $offers_date ) {
			print_date_form( $preview->scenario );
		}
		?>
		<a href="<?php echo esc_url( $toggle ); ?>"><?php echo esc_html( $toggle_label ); ?></a>
		<?php if ( null === $preview->link ) : ?>
			<a href="<?php echo esc_url( exit_address() ); ?>"><?php esc_html_e( 'Exit preview', 'draft-blocks' ); ?></a>
		<?php endif; ?>
		<?php print_page_notes( $preview ); ?>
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
	$time    = $preview->scenario->time;
	$release = $preview->scenario->release;
	$before  = $preview->scenario->is_before;
	$shown   = match ( true ) {
		$before                 => __( 'This is the site without the release.', 'draft-blocks' ),
		/* translators: %s: a date and time, with its time zone. */
		null !== $time          => sprintf( __( 'As scheduled for %s.', 'draft-blocks' ), format_time( $time ) ),
		null !== $release       => describe_release( $release ),
		null !== $preview->link => __( 'These changes are not published yet.', 'draft-blocks' ),
		default                 => __( 'As if every draft that you can edit were published.', 'draft-blocks' ),
	};

	if ( null === $preview->link ) {
		return $shown;
	}

	/* translators: %s: a date and time, with its time zone. */
	return "$shown " . sprintf( __( 'This link expires on %s.', 'draft-blocks' ), format_time( $preview->link->expires ) );
}

/**
 * Says when visitors see a release.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function describe_release( Release $release ): string {
	$start = Scenario::start_of( $release );
	$end   = Scenario::end_of( $release );
	$state = match ( true ) {
		Release::LIVE === $release->status => __( 'This release is live.', 'draft-blocks' ),
		null === $start                    => __( 'This release is not published yet.', 'draft-blocks' ),
		/* translators: %s: a date and time, with its time zone. */
		default                            => sprintf( __( 'This release starts on %s.', 'draft-blocks' ), format_time( $start ) ),
	};

	/* translators: %s: a date and time, with its time zone. */
	return null === $end ? $state : "$state " . sprintf( __( 'It ends on %s.', 'draft-blocks' ), format_time( $end ) );
}

/**
 * Says what no outline can: that the whole page is new, and which blocks are gone. A mark in their place would change the layout.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function print_page_notes( Preview $preview ): void {
	$notes = array(
		'is-page'    => describe_page( $preview ),
		'is-removed' => describe_removed( $preview->removed_blocks() ),
	);
	foreach ( array_filter( $notes ) as $class => $note ) {
		printf( '<p class="draft-blocks-preview-notes %s">%s</p>', esc_attr( $class ), esc_html( $note ) );
	}
}

/**
 * Says which blocks are gone.
 *
 * @internal
 *
 * @param list<string> $names Their names.
 */
function describe_removed( array $names ): ?string {
	$listed = array_slice( $names, 0, MAX_NAMED_REMOVALS );
	$rest   = count( $names ) - count( $listed );
	if ( $rest > 0 ) {
		/* translators: %s: a number of blocks. */
		$listed[] = sprintf( _n( '%s more block', '%s more blocks', $rest, 'draft-blocks' ), number_format_i18n( $rest ) );
	}

	/* translators: %s: a list of blocks, each named by its text or its type. */
	return array() === $names ? null : sprintf( __( 'Removed from this page: %s', 'draft-blocks' ), wp_sprintf( '%l', $listed ) );
}

/**
 * Prints the form that reloads the preview as of a date.
 *
 * @internal
 *
 * @param Scenario $scenario What the preview shows.
 */
function print_date_form( Scenario $scenario ): void {
	$address = remove_query_arg( array( DATE_ARG, BEFORE_ARG ), current_address() );
	// A form replaces the whole query string, so each other argument becomes a field.
	$pairs = array_filter( explode( '&', (string) wp_parse_url( $address, PHP_URL_QUERY ) ) );
	?>
	<form method="get">
		<?php foreach ( $pairs as $pair ) : ?>
			<?php list( $name, $value ) = array_map( 'urldecode', array_pad( explode( '=', $pair, 2 ), 2, '' ) ); ?>
			<input type="hidden" name="<?php echo esc_attr( $name ); ?>" value="<?php echo esc_attr( $value ); ?>">
		<?php endforeach; ?>
		<label for="draft-blocks-preview-date"><?php esc_html_e( 'As of', 'draft-blocks' ); ?></label>
		<input type="datetime-local" id="draft-blocks-preview-date" name="<?php echo esc_attr( DATE_ARG ); ?>"
			value="<?php echo esc_attr( null === $scenario->time ? '' : (string) wp_date( DATE_FORMAT, $scenario->time ) ); ?>" required>
		<button type="submit"><?php esc_html_e( 'Show', 'draft-blocks' ); ?></button>
	</form>
	<?php
	if ( null !== $scenario->time ) :
		$label = null === $scenario->release ? __( 'Show all drafts', 'draft-blocks' ) : __( 'Show the release', 'draft-blocks' );
		?>
		<a href="<?php echo esc_url( $address ); ?>"><?php echo esc_html( $label ); ?></a>
		<?php
	endif;
}
