<?php
/**
 * Offers listing, publishing and scheduling through the Abilities API. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Abilities;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Listed_Entry;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * The REST API's functions, parameters and permissions, as abilities.
 *
 * @internal
 */
final class Abilities {
	private const CATEGORY = 'draft-blocks';

	/**
	 * Registers their category.
	 */
	public static function register_category(): void {
		// Abilities came with WordPress 6.9. Plugin Check asks for this test in each file that registers some.
		if ( ! function_exists( 'wp_register_ability_category' ) ) {
			return;
		}
		wp_register_ability_category(
			self::CATEGORY,
			array(
				'label'       => __( 'Draft Blocks', 'draft-blocks' ),
				'description' => __( 'Find, publish and schedule the blocks that are hidden from visitors as drafts.', 'draft-blocks' ),
			)
		);
	}

	/**
	 * Registers the abilities.
	 */
	public static function register(): void {
		if ( ! function_exists( 'wp_register_ability' ) ) {
			return;
		}
		$entry = array_diff_key( Drafts\entry_schema(), array( '$schema' => true ) );
		$list  = array(
			'items' => Drafts\field( 'array', __( 'One page of blocks.', 'draft-blocks' ), items: $entry ),
			'total' => Drafts\field( 'integer', __( 'How many blocks match.', 'draft-blocks' ) ),
		);
		wp_register_ability(
			'draft-blocks/list',
			array(
				'label'               => __( 'List draft blocks', 'draft-blocks' ),
				'description'         => __(
					'Lists the draft blocks, staged changes, staged removals and block schedules that the user may edit, with the id of each.', // phpcs:ignore Generic.Files.LineLength
					'draft-blocks'
				),
				'input_schema'        => self::shape( Drafts\list_args() ) + array( 'default' => array() ),
				'output_schema'       => self::shape( $list ),
				'execute_callback'    => self::list_drafts( ... ),
				'permission_callback' => static fn (): bool => Drafts\can_list(),
			) + self::common( true )
		);

		$sides  = array(
			'before' => $entry,
			'after'  => Drafts\field(
				array( 'object', 'null' ),
				__( 'The block with its new id; null when it is live and has no end date.', 'draft-blocks' )
			) + $entry,
		);
		$change = array(
			'output_schema'       => self::shape( $sides ),
			'permission_callback' => self::may_change( ... ),
		) + self::common( false );
		wp_register_ability(
			'draft-blocks/publish',
			array(
				'label'            => __( 'Publish a draft block', 'draft-blocks' ),
				'description'      => __(
					'Makes one draft block visible to visitors now. A staged change replaces its live block, and a staged removal hides its block.', // phpcs:ignore Generic.Files.LineLength
					'draft-blocks'
				),
				'input_schema'     => self::shape( Drafts\id_args() ) + array( 'required' => array( 'id' ) ),
				'execute_callback' => static fn ( mixed $input ): array|WP_Error
					=> self::describe( Drafts\publish_draft( self::id( $input ) ) ),
			) + $change
		);
		wp_register_ability(
			'draft-blocks/schedule',
			array(
				'label'            => __( 'Schedule a block', 'draft-blocks' ),
				'description'      => __(
					'Sets when a draft block goes live, when a block returns to draft, when the version before a change comes back, or which release publishes it. Null removes a value, and one that is left out stays. A date in the past takes effect at once.', // phpcs:ignore Generic.Files.LineLength
					'draft-blocks'
				),
				'input_schema'     => self::shape( Drafts\id_args() + Drafts\timing_args() ) + array(
					'required'      => array( 'id' ),
					'minProperties' => 2,
				),
				'execute_callback' => static function ( mixed $input ): array|WP_Error {
					$timing = array_intersect_key( (array) $input, Drafts\timing_args() );

					return self::describe( Drafts\reschedule_draft( self::id( $input ), $timing ) );
				},
			) + $change
		);
		wp_register_ability(
			'draft-blocks/batch',
			array(
				'label'               => __( 'Change several draft blocks', 'draft-blocks' ),
				'description'         => __(
					'Publishes, discards or reschedules up to 100 blocks, with one update for each post. A change that fails does not stop the rest, so read the error of each result.', // phpcs:ignore Generic.Files.LineLength
					'draft-blocks'
				),
				'input_schema'        => self::shape( Drafts\batch_args() ) + array( 'required' => array( 'changes' ) ),
				'output_schema'       => self::shape(
					array(
						'results' => Drafts\field(
							'array',
							__( 'One for each change, in the same order.', 'draft-blocks' ),
							items: array_diff_key( Drafts\batch_result_schema(), array( '$schema' => true ) )
						),
					)
				),
				'execute_callback'    => static function ( mixed $input ): array {
					$args = (array) rest_sanitize_value_from_schema( $input, self::shape( Drafts\batch_args() ) );

					return array( 'results' => Drafts\answer_batch( $args['changes'] ) );
				},
				'permission_callback' => static fn (): bool => Drafts\can_list(),
			) + self::common( false )
		);
	}

	/**
	 * Gives what all have in common. A change can replace live text, so clients should ask before they make one.
	 *
	 * @param bool $only_reads Whether it changes nothing.
	 * @return array{category: string, meta: array{show_in_rest: bool, public: bool, mcp: array{public: bool}, annotations: array{readonly: bool, destructive: bool, idempotent: bool}}}
	 */
	private static function common( bool $only_reads ): array {
		return array(
			'category' => self::CATEGORY,
			'meta'     => array(
				'show_in_rest' => true,
				// MCP clients are offered only public abilities. The adapter reads `mcp` before WordPress 7.1.
				'public'       => true,
				'mcp'          => array( 'public' => true ),
				'annotations'  => array(
					'readonly'    => $only_reads,
					'destructive' => ! $only_reads,
					'idempotent'  => $only_reads,
				),
			),
		);
	}

	/**
	 * Describes an object that has no other properties.
	 *
	 * @param array<string, array<mixed>> $properties Their schemas.
	 * @return array<string, mixed>
	 */
	private static function shape( array $properties ): array {
		return array(
			'type'                 => 'object',
			'properties'           => $properties,
			'additionalProperties' => false,
		);
	}

	/**
	 * Lists one page.
	 *
	 * @param mixed $input Validated, but with no defaults, and all strings when it came in an address.
	 * @return array{items: list<array<string, mixed>>, total: int}|WP_Error
	 */
	private static function list_drafts( mixed $input ): array|WP_Error {
		$args  = (array) rest_sanitize_value_from_schema( $input, self::shape( Drafts\list_args() ) );
		$args += array_map( static fn ( array $arg ): mixed => $arg['default'] ?? null, Drafts\list_args() );
		$query = new Query(
			$args['search'],
			$args['post'],
			$args['type'],
			$args['state'],
			null,
			$args['orderby'],
			$args['order'],
			$args['page'],
			$args['per_page'],
			release: $args['release']
		);
		$list  = Drafts\list_drafts( $query );

		return is_wp_error( $list )
			? $list
			: array( 'items' => array_map( static fn ( Listed_Entry $entry ): array => $entry->to_array(), $list['items'] ) ) + $list;
	}

	/**
	 * Lets in those who can edit what holds the block. So are those who may list if the post is gone or cannot be read: the change then tells them why it fails.
	 *
	 * @param mixed $input The ability's input.
	 */
	private static function may_change( mixed $input = null ): bool {
		$source = Storage\catch_database_error( static fn (): Source|WP_Error => Drafts\authorise( self::id( $input ) ) );

		return ! is_wp_error( $source ) || ( 'draft_blocks_cannot_edit' !== $source->get_error_code() && Drafts\can_list() );
	}

	/**
	 * Reads the id.
	 *
	 * @param mixed $input The ability's input.
	 */
	private static function id( mixed $input ): string {
		$id = ( (array) $input )['id'] ?? null;

		return is_string( $id ) ? $id : '';
	}

	/**
	 * Describes a block on both sides of a change.
	 *
	 * @param array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error $result The change.
	 * @return array<string, array<string, mixed>|null>|WP_Error
	 */
	private static function describe( array|WP_Error $result ): array|WP_Error {
		return is_wp_error( $result ) ? $result : array_map( static fn ( ?Listed_Entry $entry ): ?array => $entry?->to_array(), $result );
	}
}
