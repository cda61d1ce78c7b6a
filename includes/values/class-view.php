<?php
/**
 * The values that one request shows.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use Closure;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\Plan;

defined( 'ABSPATH' ) || exit;

/**
 * Works values out in memory, for a visitor's moment or for a preview. Its results are never stored or cached.
 *
 * @internal
 */
final class View {

	/**
	 * Every record's row, by the source's key. One query costs less than one for each title in a list.
	 *
	 * @var array<string, string>
	 */
	private readonly array $rows;

	/**
	 * The sources that have been worked out.
	 *
	 * @var array<string, array<string, Slot>>
	 */
	private array $slots = array();

	/**
	 * Describes a view.
	 *
	 * @param float                       $read_at        When the request began.
	 * @param float                       $time           The time that is shown.
	 * @param Closure(string): ?Plan      $plan_of        Gives a release's plan.
	 * @param bool                        $needs_approval False in a preview that shows a release as it stands.
	 * @param (Closure(Field): bool)|null $may_see        For a preview, whether its viewer may see a field's values.
	 * @param self|null                   $public         What they get of the others.
	 */
	public function __construct(
		private readonly float $read_at,
		private readonly float $time,
		private readonly Closure $plan_of,
		private readonly bool $needs_approval = true,
		private readonly ?Closure $may_see = null,
		private readonly ?self $public = null
	) {
		$this->rows = Record::select();
	}

	/**
	 * Tells whether the site has no values at all.
	 */
	public function is_empty(): bool {
		return array() === $this->rows;
	}

	/**
	 * Lists the posts that may have a value under some key.
	 *
	 * @param string $name A key in the body of core's route.
	 * @return list<int>
	 */
	public function list_posts( string $name ): array {
		$has_key = static fn ( string $json ): bool => str_contains( $json, "{\"path\":[\"$name\"" );

		return array_values( array_filter( array_map( post_of( ... ), array_keys( array_filter( $this->rows, $has_key ) ) ) ) );
	}

	/**
	 * Gives a source's slots at the time that is shown.
	 *
	 * @param int $post A post's ID; 0 for the site.
	 * @return array<string, Slot> By their fields' ids.
	 */
	public function slots_of( int $post ): array {
		$key = source_key( $post );
		if ( isset( $this->rows[ $key ] ) && ! isset( $this->slots[ $key ] ) ) {
			// Checking a right can read the post's meta, and so come back here.
			$this->slots[ $key ] = array();

			$slots               = Storage\try_twice( fn (): array => $this->work_out( $post ) );
			$this->slots[ $key ] = ( is_array( $slots ) ? $slots : array() ) + ( $this->public?->slots_of( $post ) ?? array() );
		}

		return $this->slots[ $key ] ?? array();
	}

	/**
	 * Gives the slot of a field that is named by one key, such as a title.
	 *
	 * @param int    $post A post's ID; 0 for the site.
	 * @param string $name The key in the body of core's route.
	 */
	public function find_slot( int $post, string $name ): ?Slot {
		foreach ( $this->slots_of( $post ) as $slot ) {
			if ( $name === $slot->field->path[0] ) {
				return $slot;
			}
		}

		return null;
	}

	/**
	 * Works a source's slots out.
	 *
	 * @param int $post A post's ID; 0 for the site.
	 * @return array<string, Slot>
	 */
	private function work_out( int $post ): array {
		$key      = source_key( $post );
		$modified = 0 === $post ? null : get_post( $post )?->post_modified_gmt;

		// The worker may have written the source since the rows were read.
		$is_older = null !== $modified && $modified < gmdate( 'Y-m-d H:i:s', (int) $this->read_at );
		$record   = $is_older ? new Record( $key, $this->rows[ $key ] ) : Record::read( $key );

		$slots = array();
		foreach ( $record->slots as $id => $slot ) {
			if ( null === $this->may_see || ( $this->may_see )( $slot->field ) ) {
				$slots[ $id ] = $slot->at( $slot->field->read(), $this->read_at, $this->plan_of, $this->time, $this->needs_approval );
			}
		}

		return $slots;
	}
}
