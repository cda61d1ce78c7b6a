<?php
/**
 * Keeps what guests and users say about a release. An answer gives no right and holds nothing back.
 *
 * Each is a record of its own, which ends with its release. In the release's own short history, answers would push out
 * other events, and a guest would write the row that decides what is public.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Content;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

const LOOKS_GOOD    = 'looks-good';
const NEEDS_CHANGES = 'needs-changes';

// For each link, and for each user, in one release. Every answer sends an email.
const MAX_ANSWERS = 20;

const MAX_NAME_LENGTH = 100;
const MAX_NOTE_LENGTH = 1000;

/**
 * Stores an answer, and tells the release's owner.
 *
 * @internal
 *
 * @param Release      $release The release.
 * @param array<mixed> $input   As it was sent: `answer`, `note`, a guest's `name`, and the `fingerprint` of what they have looked at.
 * @param Answerer     $from    Who answers.
 * @return array<string, mixed>|WP_Error As from `describe_answer()`.
 */
function add_answer( Release $release, array $input, Answerer $from ): array|WP_Error {
	$answer = array(
		'answer' => $input['answer'] ?? null,
		'name'   => trim( (string) preg_replace( '/\s+/u', ' ', clean_text( $from->user_name() ?? $input['name'] ?? '' ) ) ),
		'note'   => clean_text( $input['note'] ?? '' ),
		'user'   => $from->is_guest() ? 0 : $from->user_id,
		'link'   => $from->link_name,
		'time'   => now(),
	);
	$error  = check_answer( $answer, $from );
	if ( null !== $error ) {
		return $error;
	}

	$names = list_free_names( $release, $from );
	if ( array() === $names ) {
		return too_many_answers( $from );
	}

	$answer['count'] = $from->count_changes( $release );
	if ( 0 === $answer['count'] ) {
		$message = __( 'This release has no changes that you can see, so there is nothing to answer.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_nothing_to_answer', $message, array( 'status' => 403 ) );
	}

	$answer['fingerprint'] = fingerprint_release( $release );
	$current               = disguise_fingerprint( $answer['fingerprint'] );
	if ( ( $input['fingerprint'] ?? $current ) !== $current ) {
		$message = __( 'This release has changed since you opened it. Look at its changes again, and then answer.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_release_changed', $message, array( 'status' => 409 ) );
	}

	// Only one request can add each name, so the bound also holds for many at once.
	foreach ( $names as $name ) {
		if ( Storage\add_option_row( $name, (string) wp_json_encode( $answer ) ) ) {
			mail_about_answer( $release, $answer );

			return describe_answer( $answer, $answer['fingerprint'], true );
		}
	}

	return too_many_answers( $from );
}

/**
 * Lists a release's answers, newest first. A note may quote any member, so only the release's managers and its writer get it.
 *
 * @internal
 *
 * @param Release     $release     The release.
 * @param string|null $fingerprint The release's, if it is at hand.
 * @return list<array<string, mixed>> As from `describe_answer()`.
 */
function list_answers( Release $release, ?string $fingerprint = null ): array {
	$answers = array_filter( Storage\list_records( "answer_$release->id" ) );
	if ( array() === $answers ) {
		return array();
	}
	usort( $answers, static fn ( array $a, array $b ): int => $b['time'] <=> $a['time'] );

	$fingerprint ??= fingerprint_release( $release );
	$may_manage    = Releases\is_unattended_cli() || Releases\may_manage( $release );
	$describe      = static fn ( array $answer ): array
		=> describe_answer( $answer, $fingerprint, $may_manage || ( is_user_logged_in() && get_current_user_id() === $answer['user'] ) );

	return array_map( $describe, $answers );
}

/**
 * Gives an answer as an event of the release's history. All text is plain.
 *
 * @internal
 *
 * @param array<mixed> $answer      As it is stored.
 * @param string       $fingerprint The release's, as it now stands.
 * @param bool         $with_note   Whether the reader may see the note and the link's name.
 * @return array<string, mixed>
 */
function describe_answer( array $answer, string $fingerprint, bool $with_note ): array {
	return array(
		'action'     => $answer['answer'],
		'user'       => $answer['name'],
		'date'       => Content\write_date( (int) $answer['time'] ),
		'note'       => $with_note ? $answer['note'] : null,
		'isGuest'    => 0 === $answer['user'],
		'link'       => $with_note ? $answer['link'] : null,
		'count'      => $answer['count'],
		'isOutdated' => $answer['fingerprint'] !== $fingerprint,
	);
}

/**
 * Drops the characters that steer a terminal or turn the text around them. Markup stays, as the text that it is.
 *
 * @internal
 *
 * @param mixed $text What was sent.
 */
function clean_text( mixed $text ): string {
	$valid = is_string( $text ) ? mb_scrub( $text, 'UTF-8' ) : '';
	$rules = array(
		'/\R/u'         => "\n",
		'/[^\P{Cc}\n]|[\x{202A}-\x{202E}\x{2066}-\x{2069}]/u' => ' ',
		'/^\s+|\s+$/Du' => '',
	);

	return (string) preg_replace( array_keys( $rules ), $rules, $valid );
}

/**
 * Says what is wrong with an answer.
 *
 * @internal
 *
 * @param array{answer: mixed, name: string, note: string} $answer Its cleaned fields.
 * @param Answerer                                         $from   Who answers.
 */
function check_answer( array $answer, Answerer $from ): ?WP_Error {
	$has_name = ! $from->is_guest() || ( '' !== $answer['name'] && mb_strlen( $answer['name'] ) <= MAX_NAME_LENGTH );
	$message  = match ( false ) {
		in_array( $answer['answer'], array( LOOKS_GOOD, NEEDS_CHANGES ), true )
			=> __( 'Choose “Looks good” or “Needs changes”.', 'draft-blocks' ),
		$has_name
			/* translators: %d: a number of characters. */
			=> sprintf( __( 'Give your name, in %d characters at most.', 'draft-blocks' ), MAX_NAME_LENGTH ),
		mb_strlen( $answer['note'] ) <= MAX_NOTE_LENGTH
			/* translators: %d: a number of characters. */
			=> sprintf( __( 'Shorten your note to %d characters at most.', 'draft-blocks' ), MAX_NOTE_LENGTH ),
		default => null,
	};

	return null === $message ? null : new WP_Error( 'draft_blocks_invalid_answer', $message, array( 'status' => 400 ) );
}

/**
 * Lists the names of the records that a link or user may still add. They start with the release for reading, and end with it for deleting.
 *
 * @internal
 *
 * @param Release  $release The release.
 * @param Answerer $from    Who answers.
 * @return array<string>
 */
function list_free_names( Release $release, Answerer $from ): array {
	$start = Storage\RECORD_PREFIX . "answer_{$release->id}_{$from->key()}";
	$names = array_map( static fn ( int $number ): string => "{$start}_{$number}_release-$release->id", range( 1, MAX_ANSWERS ) );

	return array_diff( $names, array_keys( Storage\read_option_rows( $names ) ) );
}

/**
 * Says that a link or user has no answer left.
 *
 * @internal
 *
 * @param Answerer $from Who answers.
 */
function too_many_answers( Answerer $from ): WP_Error {
	$message = $from->is_guest()
		? __( 'This link has taken all the answers that it can. Ask the person who sent it for a new one.', 'draft-blocks' )
		: __( 'You have answered this release as often as one person can.', 'draft-blocks' );

	return new WP_Error( 'draft_blocks_too_many_answers', $message, array( 'status' => 429 ) );
}

/**
 * Tells the owner. The answer's own words are in no header, and are quoted so that they cannot pass for the site's.
 *
 * @internal
 *
 * @param Release              $release The release.
 * @param array<string, mixed> $answer  As it is stored.
 */
function mail_about_answer( Release $release, array $answer ): void {
	$quote = static fn ( string $text ): string => '> ' . str_replace( "\n", "\n> ", $text );
	$write = static fn (): array => array(
		LOOKS_GOOD === $answer['answer']
			/* translators: 1: the site's title. 2: a release's name. */
			? __( '[%1$s] An answer to the release “%2$s”: Looks good', 'draft-blocks' )
			/* translators: 1: the site's title. 2: a release's name. */
			: __( '[%1$s] An answer to the release “%2$s”: Needs changes', 'draft-blocks' ),
		match ( $answer['link'] ) {
			null    => __( 'A user of the site has answered:', 'draft-blocks' ),
		''      => __( 'A guest with a share link has answered:', 'draft-blocks' ),
		/* translators: %s: a share link's name. */
		default => sprintf( __( 'A guest with the share link “%s” has answered:', 'draft-blocks' ), $answer['link'] ),
		},
		$quote( rtrim( "{$answer['name']}\n\n{$answer['note']}" ) ),
		__( 'An answer neither publishes the release nor holds it back.', 'draft-blocks' ),
	);

	Releases\mail_owner( $release, $write );
}
