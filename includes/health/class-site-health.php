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
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Reports what needs an administrator.
 *
 * @internal
 */
final class Site_Health {
	// Work that is this late is no longer just waiting for the worker's turn.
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
		$critical = Storage\catch_database_error(
			static fn (): string => self::overdue() . self::failures() . self::releases() . self::unsealed()
		);
		$critical = is_wp_error( $critical ) ? self::section( $critical->get_error_message() ) : $critical;
		// Overdue work has led to the same advice.
		$waking   = str_contains( $critical, self::advice() ) ? '' : self::waking();
		$problems = $critical . self::unreadable() . self::unfinished() . $waking;

		return array(
			'test'        => 'draft_blocks',
			'label'       => '' === $problems
				? __( 'Draft blocks and their schedules are in order', 'draft-blocks' )
				: __( 'Draft blocks need attention', 'draft-blocks' ),
			'status'      => '' === $problems ? 'good' : ( '' === $critical ? 'recommended' : 'critical' ),
			'badge'       => array(
				'label' => __( 'Draft Blocks', 'draft-blocks' ),
				'color' => 'blue',
			),
			'description' => '' === $problems
				? self::section(
					__( 'No schedule is overdue, every draft can be read, and the list of drafts is complete.', 'draft-blocks' )
				)
				: $problems,
			'actions'     => sprintf(
				'<p><a href="%s">%s</a></p>',
				esc_url( Overview\Screen::url() ),
				esc_html__( 'Manage draft blocks', 'draft-blocks' )
			),
		);
	}

	/**
	 * Reports an `unseal` that was not followed by `seal`.
	 */
	private static function unsealed(): string {
		return Storage\is_unsealed()
			? self::section(
				__( 'Drafts have been unsealed, so search plugins can read them. Run “wp draft-blocks seal”.', 'draft-blocks' )
			)
			: '';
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
			__(
				'These hold a draft whose seal cannot be read. It stays hidden and untouched. Restore a revision or a backup to get it back.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			array_map( $line, array_column( $list['items'], 'source' ) ),
			$list['total']
		);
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

		$list = array() === $lines ? '' : '<ul><li>' . implode( '</li><li>', $lines ) . '</li></ul>';

		return '<p>' . esc_html( $text ) . "</p>$list";
	}

	/**
	 * Reports that the worker is not running.
	 */
	private static function overdue(): string {
		$is_late = static fn ( Task $task ): bool => '' === $task->error && ( $task->due ?? $task->time ) <= now() - self::GRACE_SECONDS;
		$late    = array_filter( Queue\list_due( (int) now(), self::MAX_LISTED, 'NOT ' . Queue\in_group( Task::UPKEEP ) ), $is_late );

		return array() === $late ? '' : self::section(
			__(
				'Scheduled changes are overdue, because the background worker is not running. Visitors see them all the same, but search, revisions and page caches are behind.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			array_values( array_unique( array_map( self::name_task( ... ), $late ) ) )
		) . self::advice();
	}

	/**
	 * Reports tasks that fail.
	 */
	private static function failures(): string {
		$line  = static fn ( Task $task ): string => self::name_task( $task ) . ' ' . esc_html( $task->error );
		$lines = array_map( $line, Queue\list_failures( self::MAX_LISTED ) );

		return array() === $lines ? '' : self::section( Queue\failure_heading(), $lines );
	}

	/**
	 * Reports releases that are held.
	 */
	private static function releases(): string {
		/* translators: %s: a release's name. */
		$held  = __( '“%s” could not go ahead at its start, and is held.', 'draft-blocks' );
		$line  = static fn ( Release $release ): string => htmlspecialchars( sprintf( $held, $release->name ) );
		$lines = array_map( $line, Release::with_status( Release::HELD ) );

		return array() === $lines ? '' : self::section(
			__( 'These releases need attention. Open them in Tools > Draft Blocks.', 'draft-blocks' ),
			array_slice( $lines, 0, self::MAX_LISTED ),
			count( $lines )
		);
	}

	/**
	 * Reports a scan that has not come to its end.
	 */
	private static function unfinished(): string {
		return Drafts\index_status()['complete'] ? '' : self::section(
			__(
				'The list of drafts is unfinished, and drafts that were stored while the plugin was off may not be sealed yet. Open Tools > Draft Blocks, or run “wp draft-blocks reindex”.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			)
		);
	}

	/**
	 * Reports that requests cannot wake the worker.
	 */
	private static function waking(): string {
		return true !== Storage\catch_database_error( Queue\is_waking_lost( ... ) ) ? '' : self::section(
			__(
				'The site’s last request to its own background worker did not arrive. Scheduled changes are saved only by a cron job, or while an admin screen is open.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			)
		) . self::advice();
	}

	/**
	 * Says how to get the worker running.
	 */
	private static function advice(): string {
		return self::section(
			sprintf(
				/* translators: %s: an address on this site. */
				__(
					'Ask your host to let the site send requests to %s, or to run “wp draft-blocks run-due” every minute.',
					'draft-blocks'
				),
				Queue\worker_address()
			)
		);
	}

	/**
	 * Names what a task is about, as HTML.
	 *
	 * @param Task $task The task.
	 */
	private static function name_task( Task $task ): string {
		$source = $task->source();

		return null === $source ? htmlspecialchars( Release::find( $task->group )->name ?? $task->subject ) : self::name( $source );
	}
}
