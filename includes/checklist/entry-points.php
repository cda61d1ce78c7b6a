<?php
/**
 * Where WordPress enters the checklist.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use Closure;
use DraftBlocks\Settings;
use DraftBlocks\Storage\Source;
use DraftBlocks\Writing;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const OVERRIDE_CAPABILITY = 'draft_blocks_override_checklist';

// The key under which a REST request's terms, meta and featured image travel with the post's fields.
const REST_CHANGES = 'draft_blocks_rest_changes';

/**
 * Tells the editor which checks there are.
 *
 * @internal
 *
 * @param array<string, mixed> $config What the editor's scripts get.
 * @return array<string, mixed>
 */
function add_editor_config( array $config ): array {
	return $config + array( 'checklist' => editor_config() );
}

/**
 * Registers the routes, and follows posts that are saved through core's.
 *
 * @internal
 */
function set_up_rest(): void {
	register_routes();
	add_filter( 'rest_request_after_callbacks', __NAMESPACE__ . '\restore_error_data' );
	foreach ( checked_post_types() as $post_type ) {
		add_filter( "rest_pre_insert_$post_type", __NAMESPACE__ . '\attach_rest_changes', 10, 2 );
	}
}

/**
 * Refuses a person's save that would publish something that fails a required check.
 *
 * Saves that code makes on its own (imports, cron, other plugins) go through: nobody would see the reason, and the
 * content would be lost.
 *
 * @internal
 *
 * @param mixed        $stop   Whether the save is already being stopped.
 * @param array<mixed> $fields The post's slashed, sanitised fields.
 */
function hold_save( mixed $stop, array $fields ): mixed {
	// Core adds `user_ID` to what comes from the classic editor, Quick Edit and bulk edit.
	$by_a_person = isset( $fields[ REST_CHANGES ] ) || isset( $fields['user_ID'] ) || defined( 'XMLRPC_REQUEST' );
	if ( true === $stop || ! $by_a_person || Writing\is_changing() ) {
		return $stop;
	}
	return refuse_failing_save( $fields ) ? true : $stop;
}

/**
 * Gives the function that refuses to publish or schedule blocks that fail a required check.
 *
 * @internal
 *
 * @param Closure|null $validate Passed through where no check is required.
 * @param Source       $source   Where the blocks are.
 */
function block_validator( ?Closure $validate, Source $source ): ?Closure {
	$post = $source->stored_post();
	if ( null === $post || ! Settings\has_required_checks( $post->post_type ) ) {
		return $validate;
	}
	$state = stored_state( $post );

	return static fn ( string $blocks, ?string $after, ?int $time ): ?WP_Error => judge_blocks( $state, $blocks, $after, $time );
}
