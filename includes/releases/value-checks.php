<?php
/**
 * Validates and approves a release’s values, by the rules for its blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Checklist;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Slot;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Validates the values in some sources.
 *
 * @internal
 *
 * @param Release      $release  The release.
 * @param list<string> $keys     The sources' keys.
 * @param int|null     $approver Who is approving them as they stand; null to go by what has been approved.
 * @param Validation   $result   Gets what is found.
 */
function validate_values( Release $release, array $keys, ?int $approver, Validation $result ): void {
	$user = $approver ?? ( $release->is_dated() ? $release->owner : 0 );

	foreach ( Record::of_release( $release->id, $keys ) as $record ) {
		$values = array();
		foreach ( $record->staged_in( $release->id ) as $id => $slot ) {
			list( 'value' => $value, 'approved' => $approved ) = $slot->staged[ $release->id ];

			$may      = 0 === $user || may_approve_value( $slot->field, $user );
			$approved = null === $approver ? $approved : ( $may ? Slot::hash( $value ) : null );

			$result->value_approvals[ $record->key ][ $id ] = $approved;
			if ( $release->is_dated() && null === $approved ) {
				$result->problems[] = Problem::of_value( $slot->field, Problem::UNAPPROVED, false );
				continue;
			}

			$fault  = $slot->field->find_fault( $value );
			$reason = match ( true ) {
				! $may                                                   => Problem::FORBIDDEN,
				$release->is_dated() && Slot::hash( $value ) !== $approved => Problem::UNAPPROVED,
				default                                                  => null === $fault ? null : Problem::REFUSED,
			};
			$values[] = array( $slot->field, $value );
			if ( null !== $reason ) {
				$result->problems[] = Problem::of_value( $slot->field, $reason, true, Problem::REFUSED === $reason ? $fault : null );
			}
		}

		$result->changes['values'] += count( $values );
		array_push( $result->problems, ...find_value_objections( Values\post_of( $record->key ), $values, $user ) );
	}
}

/**
 * Runs the required checks, as they would be run if a user saved a post's values.
 *
 * @internal
 *
 * @param int                       $post_id The post; 0 for the site.
 * @param list<array{Field, mixed}> $values  Each field with its value.
 * @param int                       $user_id The user.
 * @return list<Problem>
 */
function find_value_objections( int $post_id, array $values, int $user_id ): array {
	$post = array() === $values ? null : Storage\read_post( $post_id );
	if ( null === $post || 'publish' !== $post->post_status || ! is_held_to_checks( $post, $user_id ) ) {
		return array();
	}

	$body = array();
	foreach ( $values as list( $field, $value ) ) {
		_wp_array_set( $body, $field->path, $field->to_rest( $value ) );
	}
	$changes = array(
		'post_title'    => $body['title'] ?? null,
		'post_excerpt'  => $body['excerpt'] ?? null,
		'_thumbnail_id' => $body['featured_media'] ?? null,
		'meta_input'    => $body['meta'] ?? null,
	);

	$after = Checklist\changed_state( $post, array_filter( $changes, static fn ( mixed $change ): bool => null !== $change ) );
	$error = without_override( static fn (): ?WP_Error => Checklist\judge_post( $after, $post ) );

	return null === $error ? array() : array( new Problem( "post-$post_id", Problem::REFUSED, null, $error->get_error_message() ) );
}

/**
 * Stores the approvals that a validation has worked out.
 *
 * @internal
 *
 * @param string     $id     The release.
 * @param Validation $result The validation.
 */
function approve_values( string $id, Validation $result ): void {
	foreach ( $result->value_approvals as $key => $approvals ) {
		$approve = static function ( Record $record ) use ( $id, $approvals ): void {
			foreach ( $record->staged_in( $id ) as $value_id => $slot ) {
				$slot->staged[ $id ]['approved'] = $approvals[ $value_id ] ?? null;
			}
		};

		Record::change( $key, $approve );
	}
}

/**
 * Tells whether the current user has the right to every value that counts for managing a release.
 *
 * @internal
 *
 * @param Release $release       The release.
 * @param bool    $only_approved Whether the values that wait for approval are left out.
 */
function may_manage_values( Release $release, bool $only_approved ): bool {
	foreach ( each_value( $release->id ) as $slot ) {
		$counts = ! $only_approved || null !== $slot->staged[ $release->id ]['approved'];
		if ( $counts && ! $slot->field->is_allowed( get_current_user_id() ) ) {
			return false;
		}
	}

	return true;
}

/**
 * Works out what an end would do to a release's values, and what it would leave because somebody has changed it.
 *
 * @internal
 *
 * @param string                  $id      The release.
 * @param callable(string): ?Plan $plan_of Gives the plans with that release ended.
 * @param Validation              $result  Gets what is found.
 */
function validate_values_end( string $id, callable $plan_of, Validation $result ): void {
	foreach ( each_value( $id ) as $slot ) {
		$result->changes['values'] += (int) ( null !== $slot->swap_of( $id ) );

		if ( in_array( $id, array_column( $slot->at( $slot->field->read(), now(), $plan_of, now() )->left_over, 0 ), true ) ) {
			$result->problems[] = Problem::of_value( $slot->field, Problem::CHANGED, false );
		}
	}
}

/**
 * Finds the values that did not go live with their release, because they were waiting for approval.
 *
 * @internal
 *
 * @param string            $id   The release, which is live and written.
 * @param list<string>|null $keys Only those of these sources.
 * @return list<Problem>
 */
function find_late_values( string $id, ?array $keys = null ): array {
	$message  = __( 'It was not approved, so it did not go live. Revert the release and publish it again to bring it in.', 'draft-blocks' );
	$problems = array();
	foreach ( each_value( $id, $keys ) as $slot ) {
		if ( null === $slot->swap_of( $id ) ) {
			$problems[] = Problem::of_value( $slot->field, Problem::LATE, false, $message );
		}
	}

	return $problems;
}
