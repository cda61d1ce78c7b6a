<?php
/**
 * One check.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use Closure;
use DraftBlocks\Storage\Database_Error;
use Throwable;

defined( 'ABSPATH' ) || exit;

/**
 * A check that is built in, registered in PHP, or known to exist as an item in the editor.
 *
 * @internal
 */
final class Check {
	// Where a check comes from.
	public const BUILT_IN = 'built-in';
	public const PHP      = 'php';
	public const EDITOR   = 'editor';

	// What it judges: the post as a whole, each block on its own, or blocks among their neighbours.
	public const POST    = 'post';
	public const BLOCK   = 'block';
	public const CONTEXT = 'context';

	/**
	 * Describes a check.
	 *
	 * @param string                             $name       Such as `my-plugin/byline`.
	 * @param string                             $label      Plain text that names the goal.
	 * @param string                             $origin     Where it comes from.
	 * @param (Closure(Post_State): Result)|null $judge      Null when only the editor can run it.
	 * @param string                             $scope      What it judges.
	 * @param array<string>|null                 $post_types Null for all that have a checklist.
	 */
	public function __construct(
		public readonly string $name,
		public readonly string $label,
		public readonly string $origin,
		private readonly ?Closure $judge = null,
		public readonly string $scope = self::POST,
		public readonly ?array $post_types = null
	) {}

	/**
	 * Narrows one entry of the `draft_blocks_checks` filter.
	 *
	 * @param int|string $name Its key.
	 * @param mixed      $args Its value.
	 * @return self|null Null when it is malformed.
	 */
	public static function from_registration( int|string $name, mixed $args ): ?self {
		if ( ! is_string( $name ) || ! is_item_name( $name ) || ! is_array( $args ) ) {
			return null;
		}
		$label          = $args['label'] ?? null;
		$callback       = $args['callback'] ?? null;
		$scope          = $args['scope'] ?? self::POST;
		$post_types     = isset( $args['post_types'] ) ? array_filter( (array) $args['post_types'], 'is_string' ) : null;
		$is_known_scope = in_array( $scope, array( self::POST, self::BLOCK ), true );
		if ( ! is_string( $label ) || '' === $label || ! is_callable( $callback ) || ! $is_known_scope ) {
			return null;
		}

		$ask = static fn ( Post_State $post ): Result => Result::from_answer( $callback( $post ) );

		return new self( $name, $label, self::PHP, self::BLOCK === $scope ? with_scheduled_blocks( $ask ) : $ask, $scope, $post_types );
	}

	/**
	 * Tells whether a post type has this check.
	 *
	 * @param string $post_type A post type that has a checklist.
	 */
	public function applies_to( string $post_type ): bool {
		return null === $this->post_types || in_array( $post_type, $this->post_types, true );
	}

	/**
	 * Runs the check. Whatever it throws or prints stays out of the response.
	 *
	 * @param Post_State $post The post to judge.
	 * @throws Database_Error When the database fails during a request that watches for it.
	 */
	public function run( Post_State $post ): Result {
		ob_start();
		try {
			return null === $this->judge ? new Result( 'info' ) : ( $this->judge )( $post );
		} catch ( Database_Error $error ) {
			// A broken check holds nothing back, but this one may only have been unlucky.
			throw $error;
		} catch ( Throwable $error ) {
			/**
			 * Fires when a check throws. The writer is told that it is broken, but not why: the text may hold paths or keys.
			 *
			 * @param Throwable $error What it threw.
			 * @param string    $name  The check's name.
			 */
			do_action( 'draft_blocks_check_failed', $error, $this->name );

			return new Result( Result::ERROR, message: __( 'This check stopped with an error on the server.', 'draft-blocks' ) );
		} finally {
			ob_end_clean();
		}
	}
}
