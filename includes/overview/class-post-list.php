<?php
/**
 * The column and the filter in the lists of posts and pages.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Entry;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Callbacks for core's posts list table.
 *
 * @internal
 */
final class Post_List {
	private const COLUMN = 'draft_blocks';
	private const FILTER = 'draft_blocks';

	// The states behind each of the filter's choices.
	private const CHOICES = array(
		'drafts'    => array( Entry::DRAFT, Entry::STAGED, Entry::SCHEDULED, Entry::REMOVAL ),
		'scheduled' => array( Entry::SCHEDULED, Entry::ENDING ),
	);

	/**
	 * When releases are next due, once a row has needed it.
	 *
	 * @var array<string, int>|null
	 */
	private static ?array $release_times = null;

	/**
	 * Adds the column before the date.
	 *
	 * @param mixed  $columns   Headings by name.
	 * @param string $post_type The list's type.
	 */
	public static function add_column( mixed $columns, string $post_type = 'page' ): mixed {
		if ( ! is_array( $columns ) || ! post_type_supports( $post_type, 'editor' ) ) {
			return $columns;
		}
		$date        = array_search( 'date', array_keys( $columns ), true );
		$before_date = array_slice( $columns, 0, false === $date ? null : $date, true );

		return $before_date + array( self::COLUMN => esc_html__( 'Draft blocks', 'draft-blocks' ) ) + $columns;
	}

	/**
	 * Prints a cell. It reads the post that the list has loaded, so it needs no query of its own and is never behind.
	 *
	 * @param string $column  The column's name.
	 * @param int    $post_id The row's post.
	 */
	public static function render_cell( string $column, int $post_id ): void {
		if ( self::COLUMN !== $column ) {
			return;
		}
		$source  = Source::post( $post_id );
		$entries = Storage\catch_database_error( static fn (): array => $source->is_editable() ? Drafts\list_timings( $source ) : array() );
		if ( is_wp_error( $entries ) ) {
			echo esc_html( $entries->get_error_message() );
			return;
		}
		if ( array() === $entries ) {
			echo '<span aria-hidden="true">&#8212;</span><span class="screen-reader-text">'
				. esc_html__( 'None that you can edit', 'draft-blocks' ) . '</span>';
			return;
		}

		$drafts = count( array_filter( $entries, static fn ( array $entry ): bool => Entry::ENDING !== $entry['state'] ) );
		$label  = $drafts > 0
			/* translators: %s: a number of blocks. */
			? sprintf( _n( '%s draft', '%s drafts', $drafts, 'draft-blocks' ), number_format_i18n( $drafts ) )
			/* translators: %s: a number of live blocks that will return to draft. */
			: sprintf( _n( '%s ending', '%s ending', count( $entries ), 'draft-blocks' ), number_format_i18n( count( $entries ) ) );
		if ( null !== Subject::of( $source ) && current_user_can( 'edit_posts' ) ) {
			printf( '<a href="%s">%s</a>', esc_url( Screen::url( $post_id ) ), esc_html( $label ) );
		} else {
			echo esc_html( $label );
		}

		$times = array_filter( array_map( self::due_at( ... ), $entries ), 'is_int' );
		if ( array() !== $times ) {
			$next = min( $times );
			$date = wp_date( get_option( 'date_format' ), $next );
			$time = wp_date( get_option( 'time_format' ), $next );
			/* translators: 1: a date. 2: a time of day. */
			echo '<br>' . esc_html( sprintf( __( 'Next change: %1$s at %2$s', 'draft-blocks' ), $date, $time ) );
		}
	}

	/**
	 * Prints the filter's menu.
	 *
	 * @param string $post_type The list's type.
	 */
	public static function render_filter( string $post_type ): void {
		if ( 'attachment' === $post_type || ! post_type_supports( $post_type, 'editor' ) ) {
			return;
		}
		$labels = array(
			''          => __( 'With or without drafts', 'draft-blocks' ),
			'drafts'    => __( 'With draft blocks', 'draft-blocks' ),
			'scheduled' => __( 'With scheduled blocks', 'draft-blocks' ),
		);

		printf(
			'<label class="screen-reader-text" for="draft-blocks-filter">%s</label><select id="draft-blocks-filter" name="%s">',
			esc_html__( 'Filter by draft blocks', 'draft-blocks' ),
			esc_attr( self::FILTER )
		);
		foreach ( $labels as $value => $label ) {
			printf( '<option value="%s"%s>%s</option>', esc_attr( $value ), selected( self::choice(), $value, false ), esc_html( $label ) );
		}
		echo '</select>';
	}

	/**
	 * Applies the filter and the column's width, on the one screen that has them.
	 */
	public static function load(): void {
		self::$release_times = null;
		add_action(
			'admin_enqueue_scripts',
			static function (): void {
				wp_add_inline_style( 'list-tables', '.fixed .column-' . self::COLUMN . '{width:14%}' );
			}
		);
		if ( isset( self::CHOICES[ self::choice() ] ) ) {
			add_filter( 'posts_where', self::filter_query( ... ), 10, 2 );
		}
	}

	/**
	 * Narrows the list to posts that have such blocks and that the user may edit.
	 *
	 * @param string   $where The query's conditions.
	 * @param WP_Query $query The query.
	 */
	private static function filter_query( string $where, WP_Query $query ): string {
		if ( ! $query->is_main_query() ) {
			return $where;
		}
		$read = static function (): string {
			// A missing table must show here: it would make the list's own query fail, which looks like no posts.
			Drafts\run_sql( 'SELECT 1 FROM %i LIMIT 1' );

			return ( new Query( states: self::CHOICES[ self::choice() ] ?? array() ) )->condition();
		};
		$rows = ! Drafts\is_installed() ? null : Drafts\with_index( $read );
		if ( ! is_string( $rows ) || ! Drafts\index_status()['complete'] ) {
			add_action( 'admin_notices', self::warn_of_gaps( ... ) );
		}
		if ( ! is_string( $rows ) ) {
			return "$where AND 1 = 0";
		}

		$post_ids = 'SELECT source_id FROM `' . Drafts\table() . "` WHERE kind = 'post' AND $rows";

		return "$where AND " . Storage\database()->posts . ".ID IN ($post_ids)";
	}

	/**
	 * Tells when an entry next changes, by its own dates or its release's.
	 *
	 * @param array<string, int|string|null> $entry From `Drafts\list_timings()`.
	 */
	private static function due_at( array $entry ): ?int {
		if ( null === $entry['release_id'] ) {
			return null === $entry['due_at'] ? null : (int) $entry['due_at'];
		}
		$times = self::$release_times ?? Storage\catch_database_error( Drafts\release_times( ... ) );

		self::$release_times = is_array( $times ) ? $times : array();

		return self::$release_times[ $entry['release_id'] ] ?? null;
	}

	/**
	 * Says that the filter cannot be relied on yet.
	 */
	private static function warn_of_gaps(): void {
		wp_admin_notice(
			esc_html__(
				'The list of draft blocks is unfinished, so this filter may leave some posts out. Try again in a moment.',
				'draft-blocks'
			),
			array( 'type' => 'warning' )
		);
	}

	/**
	 * Reads what the filter is set to.
	 */
	private static function choice(): string {
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only narrows a list.
		return isset( $_GET[ self::FILTER ] ) ? sanitize_key( $_GET[ self::FILTER ] ) : '';
	}
}
