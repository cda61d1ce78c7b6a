<?php
/**
 * Keeps the server from publishing or rewriting a draft that was stripped when its unsigned seal was opened.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Outcome;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Makes an edit fail if it would store a stripped draft. One that it leaves alone keeps its seal, and it may discard one.
 *
 * @internal
 *
 * @param callable(string, Snapshot): (Outcome|WP_Error) $edit Gets the opened content.
 * @return callable(string, Snapshot): (Outcome|WP_Error)
 */
function sparing_stripped_drafts( callable $edit ): callable {
	return static function ( string $opened, Snapshot $before ) use ( $edit ): Outcome|WP_Error {
		$outcome  = $edit( $opened, $before );
		$stripped = is_wp_error( $outcome ) || $outcome->content === $opened ? array() : Storage\stripped_drafts( $before->content );
		if ( is_wp_error( $outcome ) || array() === $stripped ) {
			return $outcome;
		}

		$markup_of = static fn ( Block $draft ): string => $draft->markup( $outcome->content );
		$discarded = array_filter( $outcome->changes, static fn ( Change $change ): bool => Change::DISCARDED === $change->action );
		$spared    = array( ...array_map( $markup_of, Content\find_drafts( $outcome->content ) ), ...array_column( $discarded, 'markup' ) );
		foreach ( $stripped as $draft ) {
			$index = array_search( $draft, $spared, true );
			if ( false === $index ) {
				return new WP_Error(
					'draft_blocks_unsigned',
					__(
						'A draft block was not saved with this site’s key, and would lose part of its content, such as an embed, a script or custom CSS. Restore the draft_blocks_key option, or open the editor, check the draft and save it.', // phpcs:ignore Generic.Files.LineLength
						'draft-blocks'
					),
					array( 'status' => 409 )
				);
			}
			unset( $spared[ $index ] );
		}

		return $outcome;
	};
}
