<?php
/**
 * Taking a published post offline, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use WP_Post;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * The post's status. A release only moves it between these two, so one that is private or in the trash stays so.
 *
 * @internal
 */
final class Offline extends Field {

	private const STATUSES = array( 'publish', 'draft' );

	/**
	 * Accepts only `draft`, for a post that is published.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array {
		$field   = new self( $route->post, array( $name ) );
		$status  = $route->request[ $name ];
		$message = __( 'A release can only change the status of something published, and only to draft.', 'draft-blocks' );

		return match ( true ) {
			'draft' === $status && 'publish' === $field->read() => array( array( $field, $status ) ),
			$status === $field->read()                          => array(),
			default                                             => array( array( $field, refusal( $message ) ) ),
		};
	}

	/**
	 * Lists the posts whose status a view shows otherwise than it is stored. Core's readers get it as they do for whole posts.
	 *
	 * @param View $view The view.
	 * @return array<int, string> By ID.
	 */
	public static function list_shown( View $view ): array {
		$posts = $view->list_posts( 'status' );
		_prime_post_caches( $posts, false, false );

		$statuses = array();
		foreach ( $posts as $post ) {
			$field = new self( $post, array( 'status' ) );
			$shown = $view->find_slot( $post, 'status' )?->value;
			if ( self::is_move( $field->read(), $shown ) ) {
				$statuses[ $post ] = $shown;
			}
		}

		return $statuses;
	}

	/**
	 * Reads the status.
	 */
	public function read(): string {
		return Storage\read_post( $this->post )->post_status ?? '';
	}

	/**
	 * Writes the status, and runs the hooks of that change.
	 *
	 * @param mixed $from What was read.
	 * @param mixed $to   The status.
	 */
	public function write( mixed $from, mixed $to ): void {
		$edit = static fn ( string $stored ): ?string => $stored === $from && self::is_move( $from, $to ) ? $to : null;
		$post = write_column( $this->post, 'post_status', $edit ) ? Storage\read_post( $this->post ) : null;
		if ( null !== $post ) {
			wp_transition_post_status( $to, $from, $post );
		}
	}

	/**
	 * Names it.
	 */
	public function label(): string {
		return __( 'Status', 'draft-blocks' );
	}

	/**
	 * The end publishes the post again, so it takes that right too.
	 *
	 * @param int $user_id The user.
	 */
	public function is_allowed( int $user_id ): bool {
		$has_type = post_type_exists( (string) get_post_type( $this->post ) );

		return parent::is_allowed( $user_id ) && ( ! $has_type || user_can( $user_id, 'publish_post', $this->post ) );
	}

	/**
	 * A status that the save has only read is nobody's choice. Somebody who unpublishes the post means it, whatever they saw.
	 *
	 * @param float        $seen When the saver last looked.
	 * @param WP_Post|null $read The post as the save read it.
	 */
	public function date_save( float $seen, ?WP_Post $read ): float {
		return match ( $this->read() ) {
			$read?->post_status => 0,
			'publish'           => $seen,
			default             => now(),
		};
	}

	/**
	 * A status is nobody's work.
	 *
	 * @param mixed $value The status.
	 */
	public function is_work( mixed $value ): bool {
		return false;
	}

	/**
	 * Gives the status by its name.
	 *
	 * @param mixed $value The status.
	 */
	public function look( mixed $value ): array {
		return look( 'other', (string) ( get_post_status_object( (string) $value )->label ?? $value ) );
	}

	/**
	 * Tells whether a release may make a change of status.
	 *
	 * @param mixed $from The status.
	 * @param mixed $to   The next.
	 */
	private static function is_move( mixed $from, mixed $to ): bool {
		return $from !== $to && in_array( $from, self::STATUSES, true ) && in_array( $to, self::STATUSES, true );
	}
}
