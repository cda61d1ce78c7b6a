<?php
/**
 * Something that stops a release, or that reverting it could not put back.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;

defined( 'ABSPATH' ) || exit;

/**
 * A member and a reason. All text is plain.
 *
 * @internal
 *
 * @phpstan-type Stored_Problem array{0: string|null, 1: string, 2: string|null, 3?: string|null, 4?: bool}
 */
final class Problem {
	public const FORBIDDEN  = 'forbidden';
	public const UNAPPROVED = 'unapproved';
	public const REFUSED    = 'refused';
	public const DAMAGED    = 'damaged';
	public const SEALED     = 'sealed';
	public const TRASHED    = 'trashed';
	public const GONE       = 'gone';
	public const DELETED    = 'deleted';
	public const STATUS     = 'status';
	public const FAILED     = 'failed';
	public const LATE       = 'late';
	public const COVERED    = 'covered';
	public const THEME      = 'theme';
	public const CHANGED    = 'changed';

	private const EXCERPT_LENGTH = 60;

	/**
	 * Describes a problem.
	 *
	 * @param string|null $source      The key of the source that it is in; null for the release as a whole.
	 * @param string      $reason      One of this class's constants, or of `Rewrite`'s.
	 * @param string|null $member      Names the block; null for a whole post or page.
	 * @param string|null $message     What to say, if the reason does not say enough.
	 * @param bool        $is_blocking Whether it keeps the release from starting.
	 */
	public function __construct(
		public readonly ?string $source,
		public readonly string $reason,
		public readonly ?string $member = null,
		public readonly ?string $message = null,
		public readonly bool $is_blocking = true
	) {}

	/**
	 * Names a block by its type and the start of its text.
	 *
	 * @param Node $node The block.
	 */
	public static function name_block( Node $node ): string {
		return self::name( $node->block->name, Timeline\words_of( $node->markup() ) );
	}

	/**
	 * Gives it as the REST API does. Of content that the current user may not edit, it tells only the reason.
	 *
	 * @param bool $unrestricted Whether to skip that capability check.
	 * @return array{source: string|null, title: string|null, member: string|null, editUrl: string|null, reason: string, blocking: bool, message: string}
	 */
	public function to_array( bool $unrestricted = false ): array {
		$key     = (string) $this->source;
		$is_told = Values\SITE === $key
			? $unrestricted || current_user_can( 'manage_options' )
			: null !== source_of( $key )->stored_content() && ( $unrestricted || Drafts\may_edit( source_of( $key ) ) );

		return array(
			'source'   => $this->source,
			'title'    => $is_told ? title_of( $key ) : null,
			'member'   => $is_told ? $this->member : null,
			'editUrl'  => $is_told ? edit_url_of( $key ) : null,
			'reason'   => $this->reason,
			'blocking' => $this->is_blocking,
			'message'  => $this->message ?? $this->explain(),
		);
	}

	/**
	 * Gives it as one line.
	 *
	 * @param bool $unrestricted Whether to name content that the current user may not edit.
	 */
	public function describe( bool $unrestricted = false ): string {
		$facts = $this->to_array( $unrestricted );
		$names = implode( ', ', array_filter( array( $facts['title'] ?? $facts['source'], $facts['member'] ) ) );

		/* translators: 1: a page and perhaps one of its blocks. 2: why it stops a release. */
		$format = _x( '%1$s: %2$s', 'a problem of a release', 'draft-blocks' );

		return '' === $names ? $facts['message'] : sprintf( $format, $names, $facts['message'] );
	}

	/**
	 * Says what the reason means, and what can be done about it.
	 */
	private function explain(): string {
		// phpcs:disable Generic.Files.LineLength -- A text for translation cannot be split.
		return match ( $this->reason ) {
			self::FORBIDDEN     => __( 'Whoever dated or publishes the release may not publish this. Ask someone who may to approve the release.', 'draft-blocks' ),
			self::UNAPPROVED    => $this->is_blocking
				? __( 'It has changed since the release was approved. Check it, and approve the release.', 'draft-blocks' )
				: __( 'It has not been approved for this release, and stays as it is while the rest goes live. Check it, and approve the release.', 'draft-blocks' ),
			self::THEME         => __( 'It belongs to a theme that is not active, so visitors would not see it. Switch back, or take it out of the release.', 'draft-blocks' ),
			self::DAMAGED       => __( 'Its markup is damaged. Repair it in the code editor.', 'draft-blocks' ),
			self::SEALED        => __( 'It holds a draft whose seal cannot be read, and which may be a member. Restore a revision, or remove that draft.', 'draft-blocks' ),
			self::TRASHED       => __( 'It is in the trash. Restore it, or take it out of the release.', 'draft-blocks' ),
			self::GONE          => __( 'It has been deleted. Take it out of the release.', 'draft-blocks' ),
			self::DELETED       => __( 'A page or widget was deleted while the release was live, and the versions that the release had replaced in it went with it.', 'draft-blocks' ),
			self::STATUS        => __( 'It is private, or has a date of its own. Switch it to draft, or take it out of the release.', 'draft-blocks' ),
			self::LATE          => __( 'It is marked for this release but did not go live with it. Publish it by itself, or revert the release and publish it again.', 'draft-blocks' ),
			self::CHANGED       => __(
				'Somebody changed it while the release was live, so it was left as it is. The earlier value is kept in the Drafts panel.',
				'draft-blocks'
			),
			Rewrite::MISSING    => __( 'It was deleted or overwritten while the release was live. Any version that it replaced is in the content; look for a draft at the end.', 'draft-blocks' ),
			Rewrite::HIDDEN     => __( 'It was made a draft while the release was live, so the version that it replaced has come back as a draft too.', 'draft-blocks' ),
			Rewrite::UNREADABLE => __( 'The version that it replaced cannot be opened whole, so it is still live. Restore the draft_blocks_key option or a backup, and revert again.', 'draft-blocks' ),
			default             => __( 'PHP stopped while it was being checked or updated. Its error log may say why.', 'draft-blocks' ),
		};
		// phpcs:enable
	}

	/**
	 * Reads problems as a release stores them.
	 *
	 * @param array<Stored_Problem> $stored From `to_stored()`.
	 * @return list<self>
	 */
	public static function from_stored( array $stored ): array {
		return array_map( static fn ( array $fields ): self => new self( ...$fields ), array_values( $stored ) );
	}

	/**
	 * Gives it as a release stores it.
	 *
	 * @return Stored_Problem
	 */
	public function to_stored(): array {
		return array( $this->source, $this->reason, $this->member, $this->message, $this->is_blocking );
	}

	/**
	 * Describes a member that an end could not put back.
	 *
	 * @param Source $source Where it is.
	 * @param string $reason One of `Rewrite`'s constants.
	 * @param Swap   $swap   Its swap.
	 */
	public static function of_swap( Source $source, string $reason, Swap $swap ): self {
		return new self( $source->key(), $reason, self::name( $swap->block, $swap->words() ), null, false );
	}

	/**
	 * Does the same for a block that is not at hand.
	 *
	 * @param string $type  Such as `core/paragraph`.
	 * @param string $words Its text.
	 */
	private static function name( string $type, string $words ): string {
		$title = Drafts\block_title( $type );

		/* translators: 1: a block's type, such as "Paragraph". 2: the start of its text. */
		return '' === $words ? $title : sprintf( __( '%1$s “%2$s”', 'draft-blocks' ), $title, shorten( $words, self::EXCERPT_LENGTH ) );
	}

	/**
	 * Describes a value.
	 *
	 * @param Field       $field       Its field.
	 * @param string      $reason      One of the reasons.
	 * @param bool        $is_blocking Whether it stops the release.
	 * @param string|null $message     What to say instead of the reason's usual words.
	 */
	public static function of_value( Field $field, string $reason, bool $is_blocking, ?string $message = null ): self {
		return new self( $field->key(), $reason, $field->label(), $message, $is_blocking );
	}
}
