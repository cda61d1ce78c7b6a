<?php
/**
 * Spares repeated work on one long post.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * The last result of a pure function of markup.
 *
 * One save hands the same content to the REST controller, the sanitisers, the revision, the schedules, the index and
 * the response, and none can pass its findings to the next.
 *
 * @internal
 *
 * @template Result
 */
final class Last_Result {
	// Shorter markup is quick to go through again, and a post's blocks would crowd out the post itself.
	private const MIN_BYTES = 8192;

	// Past this, core's parser needs all the memory that there is.
	private const MAX_BYTES = 4 * 1024 * 1024;

	/**
	 * The inputs, and what came of them.
	 *
	 * @var array{list<mixed>, Result}|null
	 */
	private ?array $last = null;

	/**
	 * Gives the result that was kept for exactly these inputs.
	 *
	 * @param string $markup  The markup.
	 * @param mixed  ...$also Everything else that the result depends on.
	 * @return Result|null
	 */
	public function find( string $markup, mixed ...$also ): mixed {
		return null !== $this->last && array( $markup, $also ) === $this->last[0] ? $this->last[1] : null;
	}

	/**
	 * Keeps a result in place of the one before, and returns it.
	 *
	 * @param Result $result  The result, which nobody may change.
	 * @param string $markup  The markup.
	 * @param mixed  ...$also Everything else that the result depends on.
	 * @return Result
	 */
	public function keep( mixed $result, string $markup, mixed ...$also ): mixed {
		if ( strlen( $markup ) >= self::MIN_BYTES ) {
			$this->last = strlen( $markup ) > self::MAX_BYTES ? null : array( array( $markup, $also ), $result );
		}

		return $result;
	}
}
