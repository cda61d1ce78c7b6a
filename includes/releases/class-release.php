<?php
/**
 * A release, as it is stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;

/**
 * One row of the options table, read past the object cache. docs/releases.md describes the stored format.
 *
 * @internal
 *
 * @phpstan-type Run array{action: string, number: int, user: int, total: int, mailed?: bool}
 */
final class Release {
	public const PREFIX = 'draft_blocks_release_';

	public const OPEN      = 'open';
	public const SCHEDULED = 'scheduled';
	public const LIVE      = 'live';
	public const REVERTED  = 'reverted';
	public const HELD      = 'held';
	public const STATUSES  = array( self::OPEN, self::SCHEDULED, self::LIVE, self::REVERTED, self::HELD );

	// The status while its id is being removed from its members. Such a release is not listed.
	public const DELETED = 'deleted';

	private const VERSION        = 1;
	private const HISTORY_LENGTH = 50;

	/**
	 * Describes a release. The names of the arguments are those of the stored format.
	 *
	 * @param int                            $revision   How often it has been stored.
	 * @param string                         $id         Twenty random hex digits.
	 * @param string                         $name       Plain text.
	 * @param int                            $owner      Who made it, or last dated or published it; 0 for WP-CLI with no user.
	 * @param string                         $status     One of this class's constants.
	 * @param int|null                       $publish_at Its start.
	 * @param int|null                       $revert_at  Its end.
	 * @param list<int>                      $posts      Its whole posts.
	 * @param int                            $live_since When it last went live.
	 * @param int                            $published  How many members it then published.
	 * @param Run|null                       $run        The change that is committed but not yet written to every page.
	 * @param list<array{string, int, int}>  $history    What was done, by whom and when, newest first.
	 * @param array<array<int, string|null>> $reports    What its last revert could not put back, as `Problem`'s arguments.
	 * @param int                            $order      Its place among the site's starts. Two can fall in one second.
	 */
	public function __construct(
		public int $revision,
		public readonly string $id,
		public string $name,
		public int $owner,
		public string $status = self::OPEN,
		public ?int $publish_at = null,
		public ?int $revert_at = null,
		public array $posts = array(),
		public int $live_since = 0,
		public int $published = 0,
		public ?array $run = null,
		public array $history = array(),
		public array $reports = array(),
		public int $order = 0
	) {}

	/**
	 * Reads a release.
	 *
	 * @param string $id           Any text.
	 * @param bool   $even_deleted Whether to give one whose deletion is not yet finished.
	 */
	public static function find( string $id, bool $even_deleted = false ): ?self {
		$release = 1 === preg_match( '/^[0-9a-f]{20}$/D', $id ) ? self::decode( Storage\read_option_row( self::PREFIX . $id ) ?? '' ) : null;

		return $even_deleted || self::DELETED !== $release?->status ? $release : null;
	}

	/**
	 * Reads all releases, newest first.
	 *
	 * @param bool $even_deleted Whether to give those whose deletion is not yet finished.
	 * @return list<self>
	 */
	public static function all( bool $even_deleted = false ): array {
		$db   = Storage\database();
		$rows = Storage\select_column( 'SELECT option_value FROM %i WHERE option_name LIKE %s ORDER BY option_id DESC', $db->options, $db->esc_like( self::PREFIX ) . '%' );

		return array_values( array_filter( array_map( self::decode( ... ), $rows ), static fn ( ?self $release ): bool => null !== $release && ( $even_deleted || self::DELETED !== $release->status ) ) );
	}

	/**
	 * Stores it, unless another process has done so since it was read.
	 */
	public function store(): bool {
		$db   = Storage\database();
		$read = $db->esc_like( '{"v":' . self::VERSION . ",\"revision\":$this->revision," ) . '%';
		++$this->revision;
		$json = (string) wp_json_encode( array( 'v' => self::VERSION ) + get_object_vars( $this ) );

		return 1 === $this->revision
			? Storage\add_option_row( self::PREFIX . $this->id, $json )
			: 1 === Storage\execute( 'UPDATE %i SET option_value = %s WHERE option_name = %s AND option_value LIKE %s', $db->options, $json, self::PREFIX . $this->id, $read );
	}

	/**
	 * Tells when it is next due to start or end. An end does not wait for the start's pages to be written.
	 */
	public function due_at(): ?int {
		return match ( $this->status ) {
			self::SCHEDULED => null === $this->run ? $this->publish_at : null,
			self::LIVE      => $this->revert_at,
			default         => null,
		};
	}

	/**
	 * Lists what its last revert could not put back.
	 *
	 * @return list<Problem>
	 */
	public function list_reports(): array {
		return array_map( static fn ( array $report ): Problem => new Problem( $report[0], (string) $report[1], $report[2] ), array_values( $this->reports ) );
	}

	/**
	 * Adds to its history.
	 *
	 * @param string $action  What was done.
	 * @param int    $user_id By whom; 0 if its date came.
	 */
	public function note( string $action, int $user_id ): void {
		$this->history = array_slice( array( array( $action, $user_id, time() ), ...$this->history ), 0, self::HISTORY_LENGTH );
	}

	/**
	 * Reads what `store()` wrote.
	 *
	 * @param string $json The row's value.
	 */
	private static function decode( string $json ): ?self {
		$fields = json_decode( $json, true );

		return is_array( $fields ) && self::VERSION === ( $fields['v'] ?? null ) ? new self( ...array_diff_key( $fields, array( 'v' => true ) ) ) : null;
	}
}
