<?php
/**
 * Offers releases through the Abilities API. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Abilities;

use Closure;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Review;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Writing\Request;
use WP_Error;

use function DraftBlocks\Drafts\field;

defined( 'ABSPATH' ) || exit;

/**
 * The functions, parameters and permissions of the routes of releases, as abilities.
 *
 * @internal
 */
final class Release_Abilities {
	/**
	 * Registers the abilities.
	 */
	public static function register(): void {
		if ( ! function_exists( 'wp_register_ability' ) ) {
			return;
		}
		$release = array_diff_key( Releases\release_schema(), array( '$schema' => true ) );
		$edit    = Releases\edit_args();
		$id      = Releases\id_args();
		$run     = static fn ( string $action ): Closure
			=> static fn ( array $input ): array|WP_Error => Releases\run_action( $input['id'], $action, $input['dryRun'] ?? false );

		self::add(
			'list-releases',
			__( 'List releases', 'draft-blocks' ),
			__(
				'Lists the releases, with the id, status, dates and problems of each. A release publishes changes to many pages at one moment, and can take them back.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			array(),
			array( 'type' => 'array' ) + array( 'items' => $release ),
			static fn (): array => array_map( Releases\describe_release( ... ), Release::all() )
		);
		self::add(
			'list-release-changes',
			__( 'List a release’s changes', 'draft-blocks' ),
			__( 'Lists what a release changes, a page at a time: each block, whole post and value as old and new.', 'draft-blocks' ),
			Review\changes_args(),
			array( 'type' => 'object' ),
			self::list_changes( ... )
		);
		self::add(
			'create-release',
			__( 'Create a release', 'draft-blocks' ),
			__( 'Makes a release from a name, and optionally a start, an end and whole unpublished posts.', 'draft-blocks' ),
			Releases\create_args(),
			$release,
			static fn ( array $input ): array|WP_Error => self::describe( Releases\create_release( $input ) )
		);
		self::add(
			'add-to-release',
			__( 'Add to a release', 'draft-blocks' ),
			__(
				'Puts draft blocks, staged changes, staged removals and whole unpublished posts into a release. The blocks lose their own dates, and get new ids. It can also take whole posts out.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			$id + array(
				'drafts'      => field(
					'array',
					__( 'The ids of blocks, from the list of draft blocks.', 'draft-blocks' ),
					items: array( 'type' => 'string' )
				),
				'posts'       => $edit['addPosts'],
				'removePosts' => $edit['removePosts'],
			),
			$release,
			self::add_members( ... )
		);
		self::register_values();
		self::add(
			'schedule-release',
			__( 'Schedule a release', 'draft-blocks' ),
			__(
				'Sets or postpones a release’s start and end. Null removes a date, and a date left out stays. A date in the past takes effect at once.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			),
			$id + Releases\date_args() + array( 'postpone' => $edit['postpone'] ),
			$release,
			static fn ( array $input ): array|WP_Error
				=> self::describe( Releases\edit_release( $input['id'], array_diff_key( $input, $id ) ) )
		);
		self::add(
			'publish-release',
			__( 'Publish a release', 'draft-blocks' ),
			__( 'Makes all of a release visible to visitors now, or none of it if any member has a problem.', 'draft-blocks' ),
			$id + Releases\dry_run_args(),
			$release,
			$run( Releases\PUBLISH )
		);
		self::add(
			'revert-release',
			__( 'Revert a release', 'draft-blocks' ),
			__( 'Takes a live release back. What it replaced is live again, and its members are drafts again.', 'draft-blocks' ),
			$id + Releases\dry_run_args(),
			$release,
			$run( Releases\REVERT )
		);
		self::add(
			'delete-release',
			__( 'Delete a release', 'draft-blocks' ),
			__( 'Deletes a release. Its members stay as they are, and a live one can no longer be reverted.', 'draft-blocks' ),
			$id,
			array( 'type' => 'object' ),
			static fn ( array $input ): array|WP_Error => Releases\delete_and_describe( $input['id'] )
		);
	}

	/**
	 * Registers one ability.
	 *
	 * @param lowercase-string            $name        Its name, without the namespace. One that starts with `list-` only reads.
	 * @param string                      $label       Its name for people.
	 * @param string                      $description What it does.
	 * @param array<string, array<mixed>> $args        Its input's properties. The first is required.
	 * @param array<string, mixed>        $output      Its output's schema.
	 * @param Closure                     $run         Gets the input.
	 */
	private static function add( string $name, string $label, string $description, array $args, array $output, Closure $run ): void {
		$only_reads = str_starts_with( $name, 'list-' );
		$arguments  = array() === $args
			? array( 'default' => array() )
			: array( 'properties' => $args ) + array( 'required' => array( array_key_first( $args ) ) );
		$input      = array(
			'type'                 => 'object',
			'additionalProperties' => false,
		) + $arguments;
		// Joining takes only the right to what joins, which the functions check.
		$manages = ! $only_reads && isset( $args['id'] ) && ! isset( $args['drafts'] ) && ! str_contains( $name, 'value' );

		wp_register_ability(
			"draft-blocks/$name",
			compact( 'label', 'description' ) + array(
				'category'            => 'draft-blocks',
				'input_schema'        => $input,
				'output_schema'       => $output,
				'execute_callback'    => static fn ( mixed $given = null ): mixed => Storage\catch_database_error(
					static fn (): mixed => $run( (array) rest_sanitize_value_from_schema( $given, $input ) )
				),
				'permission_callback' => static fn ( mixed $given = null ): bool
					=> Drafts\can_list() && ( ! $manages || self::may_manage( $given ) ),
				'meta'                => array(
					'show_in_rest' => true,
					// WordPress 7.1 reads the first, and the MCP adapter the second.
					'public'       => true,
					'mcp'          => array( 'public' => true ),
					'annotations'  => array(
						'readonly'    => $only_reads,
						'destructive' => ! $only_reads && isset( $args['id'] ),
						'idempotent'  => $only_reads,
					),
				),
			)
		);
	}

	/**
	 * Lets in those who may manage the release. Of one that is gone, or of a failing database, the ability itself tells.
	 *
	 * @param mixed $input The ability's input.
	 */
	private static function may_manage( mixed $input ): bool {
		$id    = ( (array) $input )['id'] ?? null;
		$check = static function () use ( $id ): bool {
			$release = Release::find( is_string( $id ) ? $id : '' );

			return null === $release || Releases\may_manage( $release );
		};

		return false !== Storage\catch_database_error( $check );
	}

	/**
	 * Gives one page of a release's changes, as `items`, and their number as `total`.
	 *
	 * @param array{id: string, page?: int, per_page?: int} $input The ability's input.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function list_changes( array $input ): array|WP_Error {
		$release = Release::find( $input['id'] );

		return null === $release
			? Releases\not_found()
			: Review\list_changes( $release, $input['page'] ?? 1, $input['per_page'] ?? Review\PER_PAGE );
	}

	/**
	 * Changes the whole posts, then adds blocks with one update for each page. One that cannot join does not stop the others.
	 *
	 * @param array{id: string, drafts?: list<string>, posts?: list<int>, removePosts?: list<int>} $input The ability's input.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function add_members( array $input ): array|WP_Error {
		$posts   = array(
			'addPosts'    => $input['posts'] ?? array(),
			'removePosts' => $input['removePosts'] ?? array(),
		);
		$release = Releases\edit_release( $input['id'], $posts );
		$drafts  = is_wp_error( $release ) ? array() : array_values( array_unique( $input['drafts'] ?? array() ) );
		$join    = static fn ( string $draft ): Request => new Request( Change::RESCHEDULED, $draft, array( 'release' => $input['id'] ) );
		$errors  = new WP_Error();
		foreach ( Drafts\change_drafts( array_map( $join, $drafts ) ) as $index => $result ) {
			if ( is_wp_error( $result ) ) {
				$errors->add( $result->get_error_code(), "$drafts[$index]: {$result->get_error_message()}", $result->get_error_data() );
			}
		}

		return $errors->has_errors() ? $errors : self::describe( $release );
	}

	/**
	 * Describes a release after a change.
	 *
	 * @param Release|WP_Error $release The result.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function describe( Release|WP_Error $release ): array|WP_Error {
		return is_wp_error( $release ) ? $release : Releases\describe_release( $release );
	}

	/**
	 * Registers those for a release's values.
	 */
	private static function register_values(): void {
		$id     = Releases\id_args();
		$values = array( 'type' => 'array' ) + array( 'items' => array_diff_key( Releases\value_schema(), array( '$schema' => true ) ) );
		$list   = static function ( array $input ): array|WP_Error {
			$release = Release::find( $input['id'] );

			return null === $release ? Releases\not_found() : Releases\describe_values( $release, get_current_user_id() );
		};

		self::add(
			'list-release-values',
			__( 'List a release’s values', 'draft-blocks' ),
			__( 'Lists the titles, fields, settings and styles that a release holds.', 'draft-blocks' ),
			$id,
			$values,
			$list
		);
		self::add(
			'stage-values',
			__( 'Stage values in a release', 'draft-blocks' ),
			__( 'Stages a post’s title, excerpt, image, template, meta or status, or the site’s identity or styles.', 'draft-blocks' ),
			$id + Releases\value_args(),
			$values,
			static fn ( array $input ): array|WP_Error
				=> Releases\stage_values( $input['id'], $input['route'] ?? '', $input['values'] ?? array() )
		);
		self::add(
			'drop-value',
			__( 'Drop a staged value', 'draft-blocks' ),
			__( 'Takes a value out of a release, and discards it.', 'draft-blocks' ),
			$id + array( 'value' => field( 'string', __( 'The value’s id.', 'draft-blocks' ) ) ),
			array( 'type' => 'object' ),
			static fn ( array $input ): array|WP_Error => Releases\drop_value( $input['id'], $input['value'] ?? '' )
		);
	}
}
