<?php
/**
 * A schedule that could not be carried out.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

/**
 * Why a source's due changes are not made yet.
 *
 * @internal
 */
final class Failure {
	public const RECORD = 'failure';

	/**
	 * Describes a failure.
	 *
	 * @param Source $source   The source.
	 * @param string $message  The latest reason, as plain text.
	 * @param int    $count    How often it has failed in a row.
	 * @param int    $retry_at When it is next tried.
	 */
	public function __construct(
		public readonly Source $source,
		public readonly string $message,
		public readonly int $count,
		public readonly int $retry_at
	) {}

	/**
	 * Reads a source's failure.
	 *
	 * @param Source $source The source.
	 */
	public static function of( Source $source ): ?self {
		return self::from_record( $source, Storage\read_record( self::RECORD, $source ) );
	}

	/**
	 * Reads what `save()` wrote.
	 *
	 * @param Source|null  $source The source.
	 * @param array<mixed> $record Its record.
	 */
	public static function from_record( ?Source $source, array $record ): ?self {
		list( $message, $count, $retry_at ) = $record + array( null, null, null );

		return null !== $source && is_string( $message ) && is_int( $count ) && is_int( $retry_at ) ? new self( $source, $message, $count, $retry_at ) : null;
	}

	/**
	 * Stores it.
	 */
	public function save(): void {
		Storage\write_record( self::RECORD, $this->source, array( $this->message, $this->count, $this->retry_at ) );
	}

	/**
	 * Names the source and the reason, as plain text.
	 */
	public function describe(): string {
		$title = Source::POST === $this->source->kind ? get_post( $this->source->id )?->post_title : null;
		$name  = match ( true ) {
			/* translators: %d: a block widget's number. */
			Source::WIDGET === $this->source->kind => sprintf( __( 'Block widget %d', 'draft-blocks' ), $this->source->id ),
			/* translators: %d: a post's ID. */
			null === $title || '' === $title       => sprintf( __( 'Post %d', 'draft-blocks' ), $this->source->id ),
			default                                => wp_specialchars_decode( $title, ENT_QUOTES ),
		};

		/* translators: 1: a post's title, 2: why its schedule failed. */
		return sprintf( __( '%1$s: %2$s', 'draft-blocks' ), $name, $this->message );
	}
}
