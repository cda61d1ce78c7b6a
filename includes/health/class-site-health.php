<?php
/**
 * The test in Tools > Site Health.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Health;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Overview;
use DraftBlocks\Releases;
use DraftBlocks\Schedules;
use DraftBlocks\Schedules\Appointment;
use DraftBlocks\Schedules\Failure;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

/**
 * Reports what needs an administrator.
 *
 * @internal
 */
final class Site_Health {
	// A schedule this late is no longer just waiting for the next request.
	private const GRACE_SECONDS = 300;
	private const MAX_LISTED    = 10;

	/**
	 * Adds the test.
	 *
	 * @param mixed $tests Core's tests.
	 */
	public static function add_test( mixed $tests ): mixed {
		if ( is_array( $tests ) ) {
			$tests['direct']['draft_blocks'] = array(
				'label' => __( 'Draft Blocks', 'draft-blocks' ),
				'test'  => array( self::class, 'run' ),
			);
		}

		return $tests;
	}

	/**
	 * Runs it.
	 *
	 * @return array<string, mixed>
	 */
	public static function run(): array {
		// Text is, or may be, public when it should not be.
		$critical = Storage\catch_database_error( static fn (): string => self::overdue() . self::releases() . self::unsealed() );
		$critical = is_wp_error( $critical ) ? self::section( $critical->get_error_message() ) : $critical;
		$problems = $critical . self::unreadable() . self::unfinished();

		return array(
			'test'        => 'draft_blocks',
			'label'       => '' === $problems ? __( 'Draft blocks and their schedules are in order', 'draft-blocks' ) : __( 'Draft blocks need attention', 'draft-blocks' ),
			'status'      => '' === $problems ? 'good' : ( '' === $critical ? 'recommended' : 'critical' ),
			'badge'       => array(
				'label' => __( 'Draft Blocks', 'draft-blocks' ),
				'color' => 'blue',
			),
			'description' => '' === $problems ? self::section( __( 'No schedule is overdue, every draft can be read, and the list of drafts is complete.', 'draft-blocks' ) ) : $problems,
			'actions'     => sprintf( '<p><a href="%s">%s</a></p>', esc_url( Overview\Screen::url() ), esc_html__( 'Manage draft blocks', 'draft-blocks' ) ),
		);
	}

	/**
	 * Reports schedules that have failed or are late.
	 */
	private static function overdue(): string {
		$late = array_filter( Schedules\overdue(), static fn ( Appointment $due ): bool => $due->due_at <= time() - self::GRACE_SECONDS || null !== Failure::of( $due->source ) );
		$line = static fn ( Appointment $due ): string => trim( self::name( $due->source ) . ' ' . esc_html( Failure::of( $due->source )->message ?? '' ) );

		return array() === $late ? '' : self::section(
			__( 'These scheduled changes are overdue. Check that WP-Cron runs, or run “wp draft-blocks run-due”.', 'draft-blocks' ),
			array_map( $line, array_slice( $late, 0, self::MAX_LISTED ) ),
			count( $late )
		);
	}

	/**
	 * Reports releases that are held, late, or stuck at a page.
	 */
	private static function releases(): string {
		$lines = array_map( 'htmlspecialchars', Releases\list_troubles( self::GRACE_SECONDS ) );

		return array() === $lines ? '' : self::section( __( 'These releases need attention. Open them in Tools > Draft Blocks.', 'draft-blocks' ), array_slice( $lines, 0, self::MAX_LISTED ), count( $lines ) );
	}

	/**
	 * Reports an `unseal` that was not followed by `seal`.
	 */
	private static function unsealed(): string {
		return Storage\is_unsealed() ? self::section( __( 'Drafts have been unsealed, so search plugins can read them. Run “wp draft-blocks seal”.', 'draft-blocks' ) ) : '';
	}

	/**
	 * Reports seals that cannot be opened.
	 */
	private static function unreadable(): string {
		$list = Drafts\list_drafts( new Query( states: array( Drafts\UNREADABLE ), per_page: self::MAX_LISTED, unrestricted: true ) );
		if ( is_wp_error( $list ) ) {
			return self::section( $list->get_error_message() );
		}

		$line = static function ( Source $source ): string {
			$advice = Storage\catch_database_error( static fn (): string => Storage\missing_key_advice( $source->stored_content() ?? '' ) );

			return self::name( $source ) . ( is_wp_error( $advice ) || '' === $advice ? '' : '<br>' . esc_html( $advice ) );
		};

		return 0 === $list['total'] ? '' : self::section(
			__( 'These hold a draft whose seal cannot be read. It stays hidden and untouched. Restore a revision or a backup to get it back.', 'draft-blocks' ),
			array_map( $line, array_column( $list['items'], 'source' ) ),
			$list['total']
		);
	}

	/**
	 * Reports background work that has not come to its end.
	 */
	private static function unfinished(): string {
		$index = Drafts\index_status()['complete'] ? '' : self::section( __( 'The list of drafts is unfinished, so some may be missing from it. Open Tools > Draft Blocks, or run “wp draft-blocks reindex”.', 'draft-blocks' ) );
		$sweep = Storage\BATCHES_DONE === Storage\sweep()->position() ? '' : self::section( __( 'Drafts that were stored while the plugin was off are still being sealed. If this message stays, check that WP-Cron runs.', 'draft-blocks' ) );

		return $index . $sweep;
	}

	/**
	 * Names a source as HTML, with a link to its editor. Its title is only for those who may edit it.
	 *
	 * @param Source $source Any source.
	 */
	private static function name( Source $source ): string {
		if ( ! Drafts\may_edit( $source ) ) {
			return esc_html( $source->key() );
		}
		$title = htmlspecialchars( Drafts\source_title( $source ) );
		$url   = Source::POST === $source->kind ? get_edit_post_link( $source->id, 'raw' ) : null;

		return null === $url ? $title : sprintf( '<a href="%s">%s</a>', esc_url( $url ), $title );
	}

	/**
	 * Writes a paragraph, and a list under it.
	 *
	 * @param string       $text  Plain text.
	 * @param list<string> $lines HTML.
	 * @param int          $total How many lines there would be in all.
	 */
	private static function section( string $text, array $lines = array(), int $total = 0 ): string {
		$more = $total - count( $lines );
		if ( $more > 0 ) {
			/* translators: %s: how many posts are not listed. */
			$lines[] = esc_html( sprintf( _n( 'And %s more.', 'And %s more.', $more, 'draft-blocks' ), number_format_i18n( $more ) ) );
		}

		return '<p>' . esc_html( $text ) . '</p>' . ( array() === $lines ? '' : '<ul><li>' . implode( '</li><li>', $lines ) . '</li></ul>' );
	}
}
