<?php
/**
 * A release’s members in one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Timeline\State;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;
use WP_Post;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * What a release would publish there, as approval and validation see it.
 *
 * @internal
 */
final class Members {
	/**
	 * The content as it would be if no release were live, so that members are found wherever they now are.
	 *
	 * @var Document
	 */
	public readonly Document $document;

	/**
	 * The member blocks.
	 *
	 * @var list<Node>
	 */
	public readonly array $blocks;

	/**
	 * Finds the members.
	 *
	 * @param string       $release The release's id.
	 * @param State        $state   The source.
	 * @param WP_Post|null $whole   The post, if it is a member as a whole.
	 */
	public function __construct( public readonly string $release, public readonly State $state, public readonly ?WP_Post $whole ) {
		$staged = clone $state;
		// A stale save has not taken a member in or out.
		$staged->journal->redo_unseen( $staged );
		if ( array() !== $state->kept->active || array() !== Timeline\swap_ids_in( $state->content ) ) {
			$rewrite = new Rewrite( $staged, now(), now() );
			$rewrite->take_back( static fn (): string => Rewrite::OVER );
			$rewrite->finish();
		}

		$this->document = new Document( $staged->content );
		$this->blocks   = iterator_to_array( Timeline\each_member( $this->document, $release ), false );
	}

	/**
	 * Reads a release's members in a source as it is stored.
	 *
	 * @param Release $release The release.
	 * @param Source  $source  The source.
	 */
	public static function read( Release $release, Source $source ): self {
		$post  = $source->stored_post();
		$state = Records::read( $source )->state( Storage\open( $source->stored_content() ?? '' ) );

		// A whole post does not name its release, and neither does a member whose seal cannot be read.
		if ( ! in_array( $release->id, $state->releases(), true ) && ! Writing\is_working_copy( $post ) ) {
			$state->approvals += Writing\read_approvals( $source, array( $release->id ) );
		}

		return new self( $release->id, $state, null !== $post && is_whole_member( $release, $post ) ? $post : null );
	}

	/**
	 * Hashes all that would go live.
	 *
	 * @return array<string, true> The hashes as keys.
	 */
	public function hashes(): array {
		$hashes = null === $this->whole ? array() : $this->whole_post_hashes( $this->whole );
		foreach ( $this->blocks as $block ) {
			$hashes += Timeline\member_hashes( $block );
		}

		return $hashes;
	}

	/**
	 * Lists the member blocks that an approval does not cover.
	 *
	 * @param Approval|null $approval The approval, if there is one.
	 * @return list<Node>
	 */
	public function list_unapproved( ?Approval $approval ): array {
		$is_unapproved = static fn ( Node $block ): bool => true !== $approval?->covers( Timeline\member_hashes( $block ) );

		return array_values( array_filter( $this->blocks, $is_unapproved ) );
	}

	/**
	 * Counts the member blocks that an approval covers.
	 *
	 * @param Approval|null $approval The approval, if there is one.
	 */
	public function count_approved( ?Approval $approval ): int {
		return count( $this->blocks ) - count( $this->list_unapproved( $approval ) );
	}

	/**
	 * Hashes one of the two fields of a whole post that are kept in its meta.
	 *
	 * @param string $key   `footnotes` or `_thumbnail_id`.
	 * @param mixed  $value Its value.
	 * @return array<string, true> The hashes as keys.
	 */
	public static function meta_hashes( string $key, mixed $value ): array {
		$hashes = 'footnotes' === $key ? array() : Timeline\text_hash( $key, (string) (int) ( is_numeric( $value ) ? $value : 0 ) );
		foreach ( 'footnotes' === $key ? Content\notes_by_id( $value ) : array() as $id => $note ) {
			$hashes += Timeline\text_hash( "$key $id", (string) wp_json_encode( $note['content'] ?? '', JSON_UNESCAPED_SLASHES ) );
		}

		return $hashes;
	}

	/**
	 * Hashes a whole post's content, title, excerpt, footnotes and featured image.
	 *
	 * @param WP_Post $post The post.
	 * @return array<string, true> The hashes as keys.
	 */
	private function whole_post_hashes( WP_Post $post ): array {
		$hashes = Timeline\block_hashes( $this->document->nodes );
		// The text outside any block.
		foreach ( $this->document->root->gaps as $gap ) {
			$hashes += Timeline\text_hash( 'html', trim( $gap ) );
		}

		// The hash of all the content tells when a block was moved, deleted or published. Kses respells the two texts on any save.
		return $hashes
			+ Timeline\text_hash( 'content', $this->state->content )
			+ Timeline\text_hash( 'title', wp_specialchars_decode( $post->post_title, ENT_QUOTES ) )
			+ Timeline\text_hash( 'excerpt', wp_specialchars_decode( $post->post_excerpt, ENT_QUOTES ) )
			+ self::meta_hashes( 'footnotes', Storage\read_footnotes( $post->ID ) )
			+ self::meta_hashes( '_thumbnail_id', get_post_meta( $post->ID, '_thumbnail_id', true ) );
	}

	/**
	 * Hashes the members that a save has edited, as opposed to added: one for each approved member that is no longer as it was.
	 *
	 * @param self          $before   The members before the save.
	 * @param Approval|null $approval What was approved.
	 * @return array<string, true> The hashes as keys.
	 */
	public function hash_edits( self $before, ?Approval $approval ): array {
		$was_approved = static fn ( Node $block ): bool => true === $approval?->covers( Timeline\member_hashes( $block ) );
		$place_of     = static fn ( Node $block ): string => $block->fields->replaces ?? $block->fields->id ?? $block->block->name;

		$gone    = array_filter( $before->list_unapproved( new Approval( $this->hashes() ) ), $was_approved );
		$places  = array_map( $place_of, $gone );
		$changed = $this->list_unapproved( new Approval( $before->hashes() ) );
		$rank    = static fn ( Node $block ): bool => ! in_array( $place_of( $block ), $places, true );
		usort( $changed, static fn ( Node $one, Node $other ): int => $rank( $one ) <=> $rank( $other ) );

		return array_merge( ...array_map( Timeline\member_hashes( ... ), array_slice( $changed, 0, count( $gone ) ) ) );
	}
}
