<?php
/**
 * Finds what is no draft, and still stops working without the plugin.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values\Record;

defined( 'ABSPATH' ) || exit;

const OPTION_BLOCK = 'draft-blocks/site-option';

/**
 * Lists the live Site Option blocks, and the whole posts that a release has still to publish or to take back.
 *
 * @internal
 *
 * @param bool $unrestricted Whether to name content that the user may not edit.
 * @return list<Unconverted>
 */
function list_leftovers( bool $unrestricted ): array {
	$may_name  = static fn ( Source $source ): bool => $unrestricted || Drafts\may_edit( $source );
	$leftovers = array();

	$condition = "post_type <> 'revision' AND " . Storage\contains_any( 'post_content', array( OPTION_BLOCK ) );
	$posts     = Releases\post_keys( Storage\select_column( "SELECT ID FROM %i WHERE $condition", Storage\database()->posts ) );
	$sources   = array( ...Storage\widget_sources(), ...array_map( Releases\source_of( ... ), $posts ) );
	foreach ( Storage\load_sources( $sources ) as $source ) {
		$content = $may_name( $source ) ? $source->stored_content() ?? '' : '';
		foreach ( Content\scan_blocks( $content ) as $block ) {
			if ( OPTION_BLOCK === $block->name ) {
				$leftovers[] = Unconverted::block( $source, $block, $content, 'site-option' );
			}
		}
	}

	foreach ( Release::with_status( Release::SCHEDULED, Release::LIVE ) as $release ) {
		$reason = Release::LIVE === $release->status ? 'whole-ending' : 'whole-waiting';
		$whole  = is_finite( $release->due_at() ) ? $release->posts : array();
		foreach ( Storage\load_sources( array_map( Source::post( ... ), $whole ) ) as $source ) {
			if ( $may_name( $source ) ) {
				$leftovers[] = Unconverted::whole( $source, $reason );
			}
		}
	}

	return array( ...$leftovers, ...list_values( $unrestricted ) );
}

/**
 * Lists the values that are staged, and those that live releases have replaced. WordPress has no place for them.
 *
 * @internal
 *
 * @param bool $unrestricted Whether all may be named.
 * @return list<Unconverted>
 */
function list_values( bool $unrestricted ): array {
	$values = array();
	foreach ( Record::select() as $key => $json ) {
		foreach ( ( new Record( $key, $json ) )->slots as $slot ) {
			$may_name = $unrestricted || $slot->field->is_allowed( get_current_user_id() );
			foreach ( $may_name ? $slot->list_waiting( $slot->field->read() ) : array() as $value ) {
				$values[] = Unconverted::value( $slot->field, $value );
			}
		}
	}

	return $values;
}
