<?php
/**
 * Says what differs between two versions of a block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases;

defined( 'ABSPATH' ) || exit;

// A longer text loses most of what both versions start and end with, all but this much.
const SHORT_TEXT = 400;
const SURROUND   = 80;

const MAX_TEXT = 5000;

/**
 * Gives each version as its words, followed by a line for each link, file or setting that the other one does not have.
 *
 * @internal
 *
 * @param Version|null $before The old version.
 * @param Version|null $after  The new one.
 * @return array{before: string|null, after: string|null, type: string, beforeMedia: string|null, afterMedia: string|null}
 */
function compare( ?Version $before, ?Version $after ): array {
	$texts   = trim_shared( $before->text ?? '', $after->text ?? '' );
	$is_pair = null !== $before && null !== $after;
	// Of a block that comes or goes, the colors would be the whole design.
	$matters = static fn ( Detail $detail ): bool => $is_pair || Detail::COLOR !== $detail->type;
	$content = static fn ( ?Version $version ): array => array_values( array_filter( $version->content ?? array(), $matters ) );
	$details = array( $content( $before ), $content( $after ) );
	if ( $is_pair || ( $texts[0] === $texts[1] && array() === array_filter( $details ) ) ) {
		array_push( $details[0], ...list_settings( $before, $after ) );
		array_push( $details[1], ...list_settings( $after, $before ) );
	}
	$details = drop_shared( ...$details );

	$sides = write_sides( $texts, $details, false );
	if ( $sides[0] === $sides[1] ) {
		// Two files can have one name.
		$sides = write_sides( $texts, $details, true );
	}
	if ( $sides[0] === $sides[1] && $is_pair && $before->html !== $after->html ) {
		// No change goes unlisted, even one that we have no words for.
		$as_html = static fn ( string $html ): array => array( new Detail( __( 'HTML', 'draft-blocks' ), $html ) );
		$sides   = write_sides( $texts, array_map( $as_html, trim_shared( $before->html, $after->html ) ), false );
	}

	return array(
		'before' => null === $before ? null : $sides[0],
		'after'  => null === $after ? null : $sides[1],
	) + pick_media( ...$details );
}

/**
 * Lists the settings of one version that can be compared with the other's.
 *
 * With other words, formats and inner blocks no longer line up. Then only a kind that the other version lacks is news.
 *
 * @internal
 *
 * @param Version|null $own   The version.
 * @param Version|null $other The other one.
 * @return list<Detail>
 */
function list_settings( ?Version $own, ?Version $other ): array {
	$known  = $own?->text === $other?->text ? array() : array_column( $other->inner ?? array(), 'label' );
	$is_new = static fn ( Detail $detail ): bool => ! in_array( $detail->label, $known, true );

	return array( ...$own->settings ?? array(), ...array_filter( $own->inner ?? array(), $is_new ) );
}

/**
 * Keeps the details in which two lists differ.
 *
 * @internal
 *
 * @param list<Detail> $before The old version's.
 * @param list<Detail> $after  The new version's.
 * @return array{array<Detail>, array<Detail>}
 */
function drop_shared( array $before, array $after ): array {
	$by_label = static function ( array $details ): array {
		$lists = array();
		foreach ( $details as $index => $detail ) {
			$lists[ $detail->label ][ $index ] = $detail->identity();
		}

		return $lists;
	};
	$pick     = static function ( array $own, array $other ) use ( $by_label ): array {
		$others = $by_label( $other );
		$kept   = array();
		foreach ( $by_label( $own ) as $label => $identities ) {
			$theirs = $others[ $label ] ?? array();
			// In lists of one length each is compared with the one in its place, so that a swap is seen.
			$kept += count( $theirs ) === count( $identities )
				? array_diff_assoc( $identities, array_combine( array_keys( $identities ), $theirs ) )
				: array_diff( $identities, $theirs );
		}

		return array_intersect_key( $own, $kept );
	};

	return array( $pick( $before, $after ), $pick( $after, $before ) );
}

/**
 * Writes both versions out.
 *
 * @internal
 *
 * @param array<string>        $texts   The words of each.
 * @param array<array<Detail>> $details The details of each.
 * @param bool                 $in_full Whether to give the addresses of files.
 * @return list<string>
 */
function write_sides( array $texts, array $details, bool $in_full ): array {
	$write = static function ( string $text, array $own ) use ( $in_full ): string {
		$lines = array_unique( array_map( static fn ( Detail $detail ): string => $detail->line( $in_full ), $own ) );

		return trim( Releases\shorten( $text, MAX_TEXT ) . "\n" . Releases\shorten( implode( "\n", $lines ), MAX_TEXT ) );
	};

	return array_map( $write, $texts, $details );
}

/**
 * Picks the first image that differs, or else the first color.
 *
 * @internal
 *
 * @param array<Detail> $before The details that only the old version has.
 * @param array<Detail> $after  Those of the new one.
 * @return array{type: string, beforeMedia: string|null, afterMedia: string|null}
 */
function pick_media( array $before, array $after ): array {
	$first = static fn ( array $details, string $field, ?string $value ): ?Detail
		=> array_values( wp_list_filter( $details, array( $field => $value ) ) )[0] ?? null;
	$both  = array( ...$after, ...$before );
	$shown = $first( $both, 'type', Detail::IMAGE ) ?? $first( $both, 'type', Detail::COLOR );

	return array(
		'type'        => $shown->type ?? 'text',
		'beforeMedia' => $first( $before, 'label', $shown?->label )?->media,
		'afterMedia'  => $first( $after, 'label', $shown?->label )?->media,
	);
}

/**
 * Cuts two long texts down to where they differ, with some of the words around that.
 *
 * @internal
 *
 * @param string $before The old text.
 * @param string $after  The new one.
 * @return array{string, string}
 */
function trim_shared( string $before, string $after ): array {
	if ( max( mb_strlen( $before ), mb_strlen( $after ) ) <= SHORT_TEXT ) {
		return array( $before, $after );
	}
	if ( $before === $after ) {
		return array( Releases\shorten( $before, SURROUND ), Releases\shorten( $after, SURROUND ) );
	}

	// Equal bytes cancel out.
	$head = strspn( $before ^ $after, "\0" );
	$tail = strspn( strrev( substr( $before, $head ) ) ^ strrev( substr( $after, $head ) ), "\0" );
	$trim = static function ( string $text ) use ( $head, $tail ): string {
		$start = mb_strlen( substr( $text, 0, max( 0, $head - SURROUND ) ) );
		$end   = mb_strlen( substr( $text, 0, strlen( $text ) - max( 0, $tail - SURROUND ) ) );

		return ( $start > 0 ? '…' : '' ) . mb_substr( $text, $start, $end - $start ) . ( $tail > SURROUND ? '…' : '' );
	};

	return array( $trim( $before ), $trim( $after ) );
}
