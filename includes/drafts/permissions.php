<?php
/**
 * Says in SQL what the current user may edit, so that totals and pages are right.
 *
 * Patches core: reads `$wp_filter`, as no function tells whether anything but core filters capabilities.
 *
 * Where a plugin has rules for single posts and too many match, a denied post is never shown but may be counted, and a
 * granted one is found only by narrowing the list.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage\Source;
use WP_Hook;
use WP_Post_Type;

use function DraftBlocks\Storage\one_of;

defined( 'ABSPATH' ) || exit;

// Up to this many sources are checked one by one where a plugin has rules of its own.
const MAX_CHECKED_SOURCES = 300;

/**
 * Tells whether the current user may ask for a list at all.
 *
 * @internal
 */
function can_list(): bool {
	return current_user_can( 'edit_posts' ) || array() !== role_conditions();
}

/**
 * Writes the condition for the rows that the current user may edit.
 *
 * A plugin can grant or deny single posts, which SQL cannot know. Then each source is asked, if they are few enough.
 *
 * @internal
 *
 * @param string $filters The condition for the rows that are wanted.
 */
function permission_condition( string $filters ): string {
	$rows = has_custom_rules()
		? run_sql( "SELECT DISTINCT source_id, kind FROM %i WHERE $filters LIMIT %d", MAX_CHECKED_SOURCES + 1 )
		: null;
	if ( null === $rows || count( $rows ) > MAX_CHECKED_SOURCES ) {
		$conditions = role_conditions();
	} else {
		$conditions = array();
		foreach ( load_sources( $rows ) as $source ) {
			if ( may_edit( $source ) ) {
				$conditions[] = where_source( $source );
			}
		}
	}

	return array() === $conditions ? '1 = 0' : '((' . implode( ') OR (', $conditions ) . '))';
}

/**
 * Tells whether the current user may edit a source. Nobody may while its post type is not registered.
 *
 * @internal
 *
 * @param Source $source Any source.
 */
function may_edit( Source $source ): bool {
	return ( Source::WIDGET === $source->kind || post_type_exists( (string) get_post_type( $source->id ) ) ) && $source->is_editable();
}

/**
 * Tells whether anything but core filters capabilities.
 *
 * @internal
 */
function has_custom_rules(): bool {
	$hook = $GLOBALS['wp_filter']['user_has_cap'] ?? null;
	foreach ( $hook instanceof WP_Hook ? array_merge( ...array_values( $hook->callbacks ) ) : array() as $callback ) {
		if ( ! is_string( $callback['function'] ) || ! str_starts_with( $callback['function'], 'wp_maybe_grant_' ) ) {
			return true;
		}
	}

	return has_filter( 'map_meta_cap' );
}

/**
 * Lists conditions of which a row must meet one, going by the user's capabilities for each post type.
 *
 * @internal
 *
 * @return list<string>
 */
function role_conditions(): array {
	$types_by_rule = array();
	foreach ( is_user_logged_in() ? get_post_types( array(), 'objects' ) : array() as $type ) {
		$rule = Subject::is_indexed_type( $type->name ) ? type_rule( $type ) : null;
		if ( null !== $rule ) {
			$types_by_rule[ $rule ][] = $type->name;
		}
	}

	$policy     = (int) get_option( 'wp_page_for_privacy_policy' );
	$not_policy = $policy > 0 && ! current_user_can( 'manage_privacy_options' ) ? " AND source_id <> $policy" : '';
	$conditions = current_user_can( 'edit_theme_options' ) ? array( "kind = 'widget'" ) : array();
	foreach ( $types_by_rule as $rule => $types ) {
		array_unshift( $conditions, "($rule) AND " . one_of( 'type', $types ) . " AND kind = 'post'$not_policy" );
	}

	return $conditions;
}

/**
 * Restates what `map_meta_cap()` asks for `edit_post`.
 *
 * @internal
 *
 * @param WP_Post_Type $type A post type.
 * @return string|null A condition on author and status; null when the user may edit none.
 */
function type_rule( WP_Post_Type $type ): ?string {
	$user = wp_get_current_user();
	if ( ! $type->map_meta_cap ) {
		// `current_user_can()` would ask for a post, were the capability named `edit_post`.
		$may = ! empty( $user->allcaps[ $type->cap->edit_post ] ) || ( is_multisite() && is_super_admin() );

		return $may && 'do_not_allow' !== $type->cap->edit_post ? '1 = 1' : null;
	}

	$unpublished = holds( $type->cap->edit_posts );
	$published   = holds( $type->cap->edit_published_posts );
	$others      = holds( $type->cap->edit_others_posts );
	$private     = $others && holds( $type->cap->edit_private_posts );
	if ( $unpublished && $published && $private ) {
		return '1 = 1';
	}

	$rules = array();
	if ( $unpublished || $published ) {
		$operator = $published ? 'IN' : 'NOT IN';
		$rules[]  = "author = $user->ID" . ( $unpublished && $published ? '' : " AND status $operator ('publish','future')" );
	}
	if ( $others ) {
		$not_published = $published ? '' : " AND status NOT IN ('publish','future')";
		$not_private   = $private ? '' : " AND status <> 'private'";
		$rules[]       = "author <> $user->ID$not_published$not_private";
	}

	return array() === $rules ? null : implode( ' OR ', $rules );
}

/**
 * Tells whether the current user has the very capability that `map_meta_cap()` names.
 *
 * Asked directly, core would answer for another in some cases, such as `edit_private_posts` for `edit_private_blocks`.
 *
 * @internal
 *
 * @param mixed $capability One of a post type's primitive capabilities. Plugins give false for one that no role has.
 */
function holds( mixed $capability ): bool {
	if ( ! is_string( $capability ) ) {
		return is_multisite() && is_super_admin();
	}
	$user = wp_get_current_user();

	if ( ! current_user_can( $capability ) ) {
		return false;
	}

	return ! empty( $user->allcaps[ $capability ] )
		|| array( $capability ) === map_meta_cap( $capability, $user->ID )
		|| ( is_multisite() && is_super_admin() );
}
