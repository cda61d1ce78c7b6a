<?php
/**
 * Lets a search-and-replace between `unseal` and `seal` reach the text that live releases keep.
 *
 * Each text gets an option of its own meanwhile. In the JSON of its record, a replacement with a quote would destroy all of them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

const OPEN_TEXT_PREFIX = Storage\RECORD_PREFIX . 'unsealed_';

/**
 * Stores each kept text in the open too. One that is there from an earlier `unseal` may have been changed, and stays.
 *
 * @internal
 */
function unseal_kept_text(): void {
	foreach ( Releases\load_sources( Records::list_changed_by( null ) ) as $source ) {
		foreach ( Records::read( $source )->kept( '' )->swaps as $swap ) {
			foreach ( array_filter( $swap->originals() ) as $opened ) {
				Storage\add_option_row( open_text_name( $source, $opened ), $opened );
			}
		}
	}
}

/**
 * Seals those texts into their records, as they now stand.
 *
 * @internal
 *
 * @return list<array{id: string, result: string, message: string}> A row for each source that has failed.
 */
function seal_kept_text(): array {
	$failed = array();
	foreach ( Releases\load_sources( Records::list_changed_by( null ) ) as $source ) {
		$key     = $source->key();
		$content = Storage\open( $source->stored_content() ?? '' );
		$records = Records::read( $source );
		$kept    = $records->kept( $content );
		$swaps   = array_map( static fn ( Swap $swap ): ?Swap => with_open_text( $source, $swap ), $kept->swaps );
		if ( array() === $swaps || in_array( null, $swaps, true ) ) {
			$failed[] = row( $key, 'failed', 'The replacement has damaged what a release keeps. Undo it, and run `seal` again.' );
		} elseif ( $swaps !== $kept->swaps && ! $records->write_kept( new Kept( $swaps, $kept->active ) ) ) {
			$failed[] = row( $key, 'failed', 'A release has changed it meanwhile. Run `seal` again.' );
		}
	}
	if ( array() === $failed ) {
		Storage\delete_options( Storage\name_starts_with( OPEN_TEXT_PREFIX ) );
	}

	return $failed;
}

/**
 * Gives a swap with its texts as they stand in the open.
 *
 * @internal
 *
 * @param Source $source Its source.
 * @param Swap   $swap   The swap.
 * @return Swap|null Null when one of them is no longer a draft.
 */
function with_open_text( Source $source, Swap $swap ): ?Swap {
	$sealed = array( $swap->replaced, ...$swap->waiting );
	foreach ( array_filter( $swap->originals() ) as $index => $before ) {
		$after = Storage\read_option_row( open_text_name( $source, $before ) ) ?? $before;
		if ( ! Storage\is_one_draft( $after ) ) {
			return null;
		}
		$sealed[ $index ] = $after === $before ? $sealed[ $index ] : Storage\seal( $after );
	}
	if ( array( $swap->replaced, ...$swap->waiting ) === $sealed ) {
		return $swap;
	}

	$texts = array(
		'replaced' => array_shift( $sealed ),
		'waiting'  => $sealed,
	);

	return new Swap( ...$texts + get_object_vars( $swap ) );
}

/**
 * Names the option of one text. It goes by the text, so that it can never be taken for a newer one.
 *
 * @internal
 *
 * @param Source $source Its source.
 * @param string $kept   The text as its record has it, opened.
 */
function open_text_name( Source $source, string $kept ): string {
	return OPEN_TEXT_PREFIX . md5( $kept ) . '_' . $source->key();
}
