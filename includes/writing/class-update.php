<?php
/**
 * An update that has been worked out.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Outcome;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * What is still to do once the content has been written. It is noted first, so that another process can finish it.
 *
 * @internal
 *
 * @phpstan-type Notice array{action: string, block_name: string, block_id: string|null, due_at: int|null, replaced: bool, repeated: bool}
 */
final class Update {
	public const RECORD = 'update';

	/**
	 * Describes an update.
	 *
	 * @param string       $token        Tells it from the same update by another process.
	 * @param int          $started      A Unix time.
	 * @param string       $checksum     MD5 of the new stored content.
	 * @param list<string> $notes_before The footnotes that the old content refers to.
	 * @param list<string> $notes_after  Those that the new content refers to.
	 * @param list<Notice> $notices      The changes, as other plugins are told them.
	 * @param list<string> $history      What to add to the source's history.
	 */
	private function __construct(
		public readonly string $token,
		public readonly int $started,
		public readonly string $checksum,
		public readonly array $notes_before,
		public readonly array $notes_after,
		public readonly array $notices,
		public readonly array $history
	) {}

	/**
	 * Describes the update that stores an outcome.
	 *
	 * @param Source  $source  The source.
	 * @param string  $before  Its opened content.
	 * @param Outcome $outcome The change.
	 * @param string  $content The outcome's content, sealed.
	 */
	public static function plan( Source $source, string $before, Outcome $outcome, string $content ): self {
		$history = Storage\read_record( HISTORY_RECORD, $source );
		$notice  = static fn ( Change $change ): array => array(
			'action'     => $change->action,
			'block_name' => $change->block_name,
			'block_id'   => $change->id,
			'due_at'     => $change->due_at,
			'replaced'   => null !== $change->replaced,
			'repeated'   => Timeline\is_repeat( $change, $history ),
		);
		// The history keeps what a schedule replaced the first time, to tell later edits from it.
		$first = array_filter( $outcome->changes, static fn ( Change $change ): bool => ! Timeline\is_repeat( $change, $history ) );

		return new self(
			bin2hex( random_bytes( 8 ) ),
			(int) now(),
			md5( $content ),
			Content\marked_notes( $before ),
			Content\marked_notes( $outcome->content ),
			array_map( $notice, $outcome->changes ),
			array_merge( ...array_map( Timeline\history_keys( ... ), $first ) )
		);
	}

	/**
	 * Reads a source's unfinished update.
	 *
	 * @param Source $source The source.
	 */
	public static function unfinished( Source $source ): ?self {
		/**
		 * Only `note()` writes it.
		 *
		 * @var array{}|array{string, int, string, list<string>, list<string>, list<Notice>, list<string>} $record
		 */
		$record = Storage\read_record( self::RECORD, $source );

		return 7 === count( $record ) ? new self( ...$record ) : null;
	}

	/**
	 * Notes it as unfinished.
	 *
	 * @param Source $source The source.
	 */
	public function note( Source $source ): void {
		Queue\add_tasks( $this->tasks( $source ) );
		Storage\add_option_row( Storage\record_name( "unannounced-$this->token", $source ) );
		Storage\write_record( self::RECORD, $source, array_values( get_object_vars( $this ) ) );
	}

	/**
	 * Takes the right to announce it. A slow process may be taken for dead and have another finish its update, and then
	 * only one of the two gets this.
	 *
	 * @param Source $source The source.
	 */
	public function claim_announcement( Source $source ): bool {
		return Storage\delete_option_row( Storage\record_name( "unannounced-$this->token", $source ) );
	}

	/**
	 * Removes its note, but not that of another process.
	 *
	 * @param Source $source The source.
	 */
	public function forget( Source $source ): void {
		$this->claim_announcement( $source );
		if ( self::unfinished( $source )?->token === $this->token ) {
			Storage\write_record( self::RECORD, $source, array() );
		}
		array_map( Queue\remove_task( ... ), $this->tasks( $source ) );
	}

	/**
	 * Gives the task that finishes it if this process dies. An update that a task makes has that one.
	 *
	 * @param Source $source Its source.
	 * @return list<Task>
	 */
	private function tasks( Source $source ): array {
		$task = new Task( Task::SOURCE, $source->key(), $this->started, $this->token, get_current_user_id() );

		return Queue\is_working() ? array() : array( $task );
	}
}
