<?php
/**
 * What a check found.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

defined( 'ABSPATH' ) || exit;

/**
 * The outcome of one check on one post.
 *
 * @internal
 */
final class Result {
	public const STATUSES = array( 'complete', 'incomplete', 'info' );

	// The check itself is broken. That holds nothing back, as the writer could not fix it.
	public const ERROR = 'error';

	/**
	 * Describes an outcome.
	 *
	 * @param string       $status   One of `STATUSES`, or `ERROR`.
	 * @param list<string> $problems One text for each fault, the same for the same fault in another version of the post.
	 * @param string       $message  Plain text for the writer.
	 * @param string       $find     Text that leads the editor to the block concerned.
	 */
	public function __construct(
		public readonly string $status,
		public readonly array $problems = array(),
		public readonly string $message = '',
		public readonly string $find = ''
	) {}

	/**
	 * Makes the outcome of a built-in rule.
	 *
	 * @param list<string> $problems The faults that it found.
	 */
	public static function from_problems( array $problems ): self {
		return new self( array() === $problems ? 'complete' : 'incomplete', $problems );
	}

	/**
	 * Narrows what another plugin's callback returned.
	 *
	 * @param mixed $answer A status, or an array with `status` and optionally `message` and `find`.
	 */
	public static function from_answer( mixed $answer ): self {
		$fields = is_array( $answer ) ? array_filter( $answer, 'is_string' ) : array( 'status' => $answer );
		$status = $fields['status'] ?? null;
		if ( ! in_array( $status, self::STATUSES, true ) ) {
			return new self( self::ERROR, message: __( 'This check did not answer with a status.', 'draft-blocks' ) );
		}
		$text = static fn ( string $key ): string => is_string( $fields[ $key ] ?? null ) ? $fields[ $key ] : '';

		return new self( $status, 'incomplete' === $status ? array( $text( 'find' ) ) : array(), $text( 'message' ), $text( 'find' ) );
	}

	/**
	 * Tells whether this has a fault that an earlier outcome did not have, or has it more often.
	 *
	 * @param Result $earlier The same check's outcome for the post as it was.
	 */
	public function is_worse_than( Result $earlier ): bool {
		$known = array_count_values( $earlier->problems );
		foreach ( array_count_values( $this->problems ) as $problem => $count ) {
			if ( $count > ( $known[ $problem ] ?? 0 ) ) {
				return true;
			}
		}

		return false;
	}
}
