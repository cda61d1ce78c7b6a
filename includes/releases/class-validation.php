<?php
/**
 * What validating a release has found.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Approval;

defined( 'ABSPATH' ) || exit;

/**
 * What stops a release, what it would change, and what would be approved.
 *
 * @internal
 */
final class Validation {
	// A release stores the problems of so many sources. Once those are mended, it is validated again as a whole.
	private const STORED_SOURCES = 200;

	/**
	 * Its problems.
	 *
	 * @var list<Problem>
	 */
	public array $problems = array();

	/**
	 * The number of blocks for each kind of change, and of whole posts, values and pages.
	 *
	 * @var array<string, int>
	 */
	public array $changes = array(
		Timeline\ADD     => 0,
		Timeline\REPLACE => 0,
		Timeline\REMOVE  => 0,
		'posts'          => 0,
		'values'         => 0,
		'pages'          => 0,
	);

	/**
	 * The approval of each source that has one, by its key.
	 *
	 * @var array<string, Approval>
	 */
	public array $approvals = array();

	/**
	 * The approval of each value, by its source's key and its id. Null for one that waits.
	 *
	 * @var array<string, array<string, string|null>>
	 */
	public array $value_approvals = array();

	/**
	 * Counts one source.
	 *
	 * @param array<string> $changes  What is done to each of its members.
	 * @param bool          $is_whole Whether it is a whole post.
	 */
	public function count( array $changes, bool $is_whole ): void {
		foreach ( $changes as $change ) {
			++$this->changes[ $change ];
		}
		$this->changes['posts'] += (int) $is_whole;
		$this->changes['pages'] += (int) ( $is_whole || array() !== $changes );
	}

	/**
	 * Lists the problems that keep the release from starting.
	 *
	 * @return list<Problem>
	 */
	public function list_blocking(): array {
		return array_values( array_filter( $this->problems, static fn ( Problem $problem ): bool => $problem->is_blocking ) );
	}

	/**
	 * Gives the problems as a release stores them, those that block first.
	 *
	 * @return array<string, list<array{0: string|null, 1: string, 2: string|null, 3?: string|null, 4?: bool}>> By the source's key.
	 */
	public function to_stored(): array {
		$stored = array_fill_keys( array_column( $this->list_blocking(), 'source' ), array() );
		foreach ( $this->problems as $problem ) {
			$stored[ (string) $problem->source ][] = $problem->to_stored();
		}

		return array_slice( $stored, 0, self::STORED_SOURCES );
	}
}
