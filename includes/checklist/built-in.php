<?php
/**
 * The checks that come with the plugin. The editor runs their twins, in src/features/checklist/rules/.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use Closure;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Entry;

defined( 'ABSPATH' ) || exit;

// It only informs, so the server never runs it and it cannot be required.
const HIDDEN_DRAFTS = 'draft-blocks/hidden-drafts';

/**
 * Lists the built-in checks in the order in which they are shown.
 *
 * @internal
 *
 * @return list<Check>
 */
function built_in_checks(): array {
	$types      = checked_post_types();
	$supporting = static fn ( string $feature ): array
		=> array_filter( $types, static fn ( string $type ): bool => post_type_supports( $type, $feature ) );
	$has_images = static fn ( string $type ): bool => current_theme_supports( 'post-thumbnails', $type );

	return array(
		field_check(
			'title',
			__( 'Title', 'draft-blocks' ),
			$supporting( 'title' ),
			static fn ( Post_State $post ): bool => has_text( $post->title )
		),
		field_check(
			'excerpt',
			__( 'Excerpt', 'draft-blocks' ),
			$supporting( 'excerpt' ),
			static fn ( Post_State $post ): bool => has_text( $post->excerpt )
		),
		field_check(
			'featured-image',
			__( 'Featured image', 'draft-blocks' ),
			array_filter( $supporting( 'thumbnail' ), $has_images ),
			static fn ( Post_State $post ): bool => $post->featured_media > 0
		),
		field_check(
			'category',
			__( 'Category', 'draft-blocks' ),
			array_filter( $types, static fn ( string $type ): bool => is_object_in_taxonomy( $type, 'category' ) ),
			static fn ( Post_State $post ): bool => array() !== array_diff( $post->terms( 'category' ), array( placeholder_category() ) )
		),
		content_check( 'image-alt', __( 'Images have alternative text', 'draft-blocks' ), Check::BLOCK, images_without_alt( ... ) ),
		content_check(
			'empty-elements',
			__( 'Headings, buttons and links have text', 'draft-blocks' ),
			Check::BLOCK,
			empty_elements( ... )
		),
		content_check( 'heading-levels', __( 'No heading level is skipped', 'draft-blocks' ), Check::CONTEXT, skipped_levels( ... ) ),
		content_check( 'draft-anchors', __( 'No link leads into a draft', 'draft-blocks' ), Check::CONTEXT, links_into_drafts( ... ) ),
		entry_check(
			'schedules',
			__( 'Schedules are valid', 'draft-blocks' ),
			static fn ( Entry $entry ): ?string => $entry->fields->problem
		),
		entry_check(
			'staged-changes',
			__( 'Staged changes are up to date', 'draft-blocks' ),
			static fn ( Entry $entry ): ?string => Entry::LIVE_CHANGED === $entry->live_status ? $entry->fields->replaces : null
		),
		new Check( HIDDEN_DRAFTS, __( 'Drafts that will stay hidden', 'draft-blocks' ), Check::BUILT_IN ),
	);
}

/**
 * Says what to do about a check that is incomplete. Its label names the goal, and alone would read as if it had been met.
 *
 * @internal
 *
 * @param Check $check Any check.
 */
function advice_for( Check $check ): string {
	return match ( $check->name ) {
		'draft-blocks/title'          => __( 'Add a title.', 'draft-blocks' ),
		'draft-blocks/excerpt'        => __( 'Add an excerpt.', 'draft-blocks' ),
		'draft-blocks/featured-image' => __( 'Set a featured image.', 'draft-blocks' ),
		'draft-blocks/category'       => __( 'Choose a category.', 'draft-blocks' ),
		'draft-blocks/image-alt'      => __( 'Add alternative text to each image.', 'draft-blocks' ),
		'draft-blocks/empty-elements' => __( 'Fill in or remove the empty headings, buttons and links.', 'draft-blocks' ),
		'draft-blocks/heading-levels' => __( 'Change the headings so that no heading level is skipped.', 'draft-blocks' ),
		'draft-blocks/draft-anchors'  => __( 'Change the links that lead into a draft, or publish what they lead to.', 'draft-blocks' ),
		'draft-blocks/schedules'      => __( 'Correct the dates of the schedules that cannot run.', 'draft-blocks' ),
		'draft-blocks/staged-changes' => __( 'Compare each outdated change with its live block, and mark it as reviewed.', 'draft-blocks' ),
		/* translators: %s: the label of a checklist item, such as "Byline". */
		default                       => sprintf( __( 'Complete “%s”.', 'draft-blocks' ), $check->label ),
	};
}

/**
 * Makes a check that one of the post's fields is filled in.
 *
 * @internal
 *
 * @param string                    $slug       Its name without our namespace.
 * @param string                    $label      Its label.
 * @param array<string>             $post_types The types that have the field.
 * @param Closure(Post_State): bool $is_filled  The test.
 */
function field_check( string $slug, string $label, array $post_types, Closure $is_filled ): Check {
	$judge = static fn ( Post_State $post ): Result => Result::from_problems( $is_filled( $post ) ? array() : array( $slug ) );

	return new Check( "draft-blocks/$slug", $label, Check::BUILT_IN, $judge, Check::POST, $post_types );
}

/**
 * Makes a check that applies a rule to what visitors see now or on the post's own date, and to what they will see once all schedules have run.
 *
 * @internal
 *
 * @param string                                                                                          $slug  Its name without our namespace.
 * @param string                                                                                          $label Its label.
 * @param string                                                                                          $scope What it judges.
 * @param Closure(array<int, Outline_Block>, array<int, Outline_Block>, string): list<array{int, string}> $rule  One of content-rules.php.
 */
function content_check( string $slug, string $label, string $scope, Closure $rule ): Check {
	$judge = static function ( Post_State $post ) use ( $rule ): Result {
		$nodes    = $post->outline();
		$address  = $post->id > 0 ? (string) get_permalink( $post->id ) : '';
		$now      = array_filter( $nodes, static fn ( Outline_Block $node ): bool => $node->is_live );
		$later    = array_filter( $nodes, static fn ( Outline_Block $node ): bool => $node->is_live_later );
		$problems = array();
		foreach ( $now === $later ? array( $now ) : array( $now, $later ) as $shown ) {
			$found = array();
			foreach ( $rule( $shown, array_diff_key( $nodes, $shown ), $address ) as list( $index, $problem ) ) {
				$found[ $index ][] = $problem;
			}
			$problems += $found;
		}
		ksort( $problems );

		return Result::from_problems( array_merge( ...$problems ) );
	};

	return new Check( "draft-blocks/$slug", $label, Check::BUILT_IN, $judge, $scope );
}

/**
 * Makes a check of each draft and schedule.
 *
 * @internal
 *
 * @param string                  $slug       Its name without our namespace.
 * @param string                  $label      Its label.
 * @param Closure(Entry): ?string $find_fault Gives a text that identifies the entry's fault, if it has one.
 */
function entry_check( string $slug, string $label, Closure $find_fault ): Check {
	$judge = static fn ( Post_State $post ): Result => Result::from_problems(
		array_values( array_filter( array_map( $find_fault, Timeline\list_entries( $post->editable_content ) ), 'is_string' ) )
	);

	return new Check( "draft-blocks/$slug", $label, Check::BUILT_IN, $judge );
}

/**
 * Gets the category that WordPress gives to posts that have none, unless the site has made a real one of it.
 *
 * @internal
 *
 * @return int 0 when there is none.
 */
function placeholder_category(): int {
	$id   = get_option( 'default_category' );
	$term = is_numeric( $id ) ? get_term( (int) $id, 'category' ) : null;
	// phpcs:ignore WordPress.WP.I18n.TextDomainMismatch -- The name that core gave it, in the site's language.
	$names = array( 'Uncategorized', __( 'Uncategorized', 'default' ) );

	return $term instanceof \WP_Term && in_array( $term->name, $names, true ) ? $term->term_id : 0;
}
