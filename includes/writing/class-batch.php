<?php
/**
 * Works out several requests on one reading of the content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use Closure;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Outcome;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Some requests, made in memory. One that is refused leaves no trace, and does not stop the rest.
 *
 * Each block that is to go live is validated by itself at its turn. How they fit in with the rest of the page is validated once, for
 * all of them together: that reads the whole page, and a link may well go live together with its target.
 *
 * @internal
 *
 * @phpstan-type Validator Closure(string, ?string, ?int): ?WP_Error
 */
final class Batch {
	/**
	 * The content with the requests that were not refused.
	 *
	 * @var Outcome
	 */
	public readonly Outcome $outcome;

	/**
	 * Why the others were, by their keys.
	 *
	 * @var array<int, WP_Error>
	 */
	public array $refusals = array();

	/**
	 * The references of the validated blocks, by the time at which they go live or by `now`.
	 *
	 * @var array<int|string, list<string>>
	 */
	private array $starts = array();

	/**
	 * Makes the requests, without looking at the page as a whole.
	 *
	 * @param string              $content   Opened content.
	 * @param array<int, Request> $requests  Their targets are references in it.
	 * @param int                 $now       The present Unix time.
	 * @param string|false        $post_lock The post type's `template_lock`.
	 * @param Validator|null      $validate  From `find_validator()`.
	 */
	public function __construct(
		string $content,
		array $requests,
		private readonly int $now,
		private readonly string|false $post_lock = false,
		private readonly ?Closure $validate = null
	) {
		$document = new Document( $content );
		$nodes    = $document->references();
		foreach ( self::in_working_order( $requests, array_keys( $nodes ) ) as $key => $request ) {
			$node    = $nodes[ $request->target ] ?? null;
			$is_gone = null === $node || ! $document->root->contains( $node );
			$refusal = $is_gone ? Timeline\not_found() : $this->make( $document, $node, $request );
			if ( null !== $refusal ) {
				$this->refusals[ $key ] = $refusal;
			} elseif ( ! $node?->fields->is_entry() ) {
				// A temporary change can make it a draft again, which a repeated request must not publish.
				unset( $nodes[ $request->target ] );
			}
		}
		$this->outcome = Outcome::of( $document );
	}

	/**
	 * Makes as many requests as the page as a whole allows.
	 *
	 * @param array<int, Request>                $requests The requests.
	 * @param Closure(array<int, Request>): self $make     Makes some of them.
	 */
	public static function validated( array $requests, Closure $make ): self {
		$batch = $make( $requests );
		if ( null === $batch->validate_page() ) {
			return $batch;
		}

		// Halving finds the few that are at fault without reading the page once for each request.
		$accepted = array();
		$refusals = array();
		$parts    = self::halves( $requests );
		while ( array() !== $parts ) {
			$part  = array_shift( $parts );
			$error = $make( $accepted + $part )->validate_page();
			if ( null === $error ) {
				$accepted += $part;
			} elseif ( 1 === count( $part ) ) {
				$refusals += array_fill_keys( array_keys( $part ), $error );
			} else {
				array_unshift( $parts, ...self::halves( $part ) );
			}
		}

		$batch            = $make( $accepted );
		$batch->refusals += $refusals;

		return $batch;
	}

	/**
	 * Splits requests in two.
	 *
	 * @param array<int, Request> $requests Some requests.
	 * @return list<array<int, Request>> Each keeps its key.
	 */
	private static function halves( array $requests ): array {
		return array_chunk( $requests, max( 1, (int) ceil( count( $requests ) / 2 ) ), true );
	}

	/**
	 * Puts discarding last, and later blocks first, so that a draft is not gone with the one around it before its turn.
	 *
	 * @param array<int, Request> $requests   The requests.
	 * @param list<string>        $references Those of all entries, in order.
	 * @return array<int, Request> With the same keys.
	 */
	private static function in_working_order( array $requests, array $references ): array {
		$places = array_flip( $references );
		$rank   = static fn ( Request $request ): int => Change::DISCARDED === $request->action
			? count( $places ) - ( $places[ $request->target ] ?? 0 )
			: 0;
		uasort( $requests, static fn ( Request $a, Request $b ): int => $rank( $a ) <=> $rank( $b ) );

		return $requests;
	}

	/**
	 * Makes one request, or says why not.
	 *
	 * @param Document $document The content.
	 * @param Node     $node     The entry that it names.
	 * @param Request  $request  The request.
	 */
	private function make( Document $document, Node $node, Request $request ): ?WP_Error {
		$refusal = match ( $request->action ) {
			Change::DISCARDED   => Timeline\find_obstacle( $document, $node, Change::DISCARDED, $this->post_lock ),
			Change::RESCHEDULED => $this->check_schedule( $document, $node, $request ),
			default             => $this->check_start( $document, $node, $request->target, null, $node->fields->is_original ),
		};
		if ( null !== $refusal ) {
			return $refusal;
		}

		$was   = $node->fields;
		$count = count( $document->changes );
		match ( $request->action ) {
			Change::DISCARDED   => Timeline\discard_node( $document, $node ),
			Change::RESCHEDULED => Timeline\reschedule_node( $document, $node, $request->fields ),
			default             => Timeline\publish_and_record( $document, $node, $this->now ),
		};
		// An earlier request may have changed the block since it was read, and the journal goes by what this one found.
		if ( isset( $document->changes[ $count ] ) ) {
			$document->changes[] = array_pop( $document->changes )->made_from( $was );
		}

		return null;
	}

	/**
	 * Checks new dates, or a new release. What would be refused now cannot be scheduled either.
	 *
	 * @param Document $document The content.
	 * @param Node     $node     An entry.
	 * @param Request  $request  A request to reschedule it.
	 */
	private function check_schedule( Document $document, Node $node, Request $request ): ?WP_Error {
		$trial   = clone $node;
		$refusal = Timeline\find_obstacle( $document, $node, Change::RESCHEDULED, false )
			?? Timeline\write_timing( $trial, $request->fields );
		if ( null !== $refusal || $trial->markup() === $node->markup() ) {
			return $refusal;
		}

		// Repairing an end can set a start going too, so this goes by the result and not by the dates that were given.
		$fields = $trial->fields;
		if ( ! $fields->is_pending() || null === ( $fields->due_at() ?? $fields->release ) ) {
			return null;
		}

		// A release is validated when it is dated, an original was public before, and a start that stays was validated when it was set.
		$is_exempt = null !== $fields->release || $fields->is_original || $fields->due_at() === $node->fields->due_at();

		return $this->check_start( $document, $node, $request->target, $fields->due_at(), $is_exempt );
	}

	/**
	 * Checks that a block may go live.
	 *
	 * @param Document $document  The content.
	 * @param Node     $node      An entry.
	 * @param string   $reference Its reference.
	 * @param int|null $time      When; null for now.
	 * @param bool     $is_exempt Whether only its locks count.
	 */
	private function check_start( Document $document, Node $node, string $reference, ?int $time, bool $is_exempt ): ?WP_Error {
		$refusal = Timeline\find_obstacle( $document, $node, Change::PUBLISHED, $this->post_lock );
		if ( null !== $refusal || $is_exempt || null === $this->validate ) {
			return $refusal;
		}

		$refusal = ( $this->validate )( $node->fields->is_draft ? $node->markup() : '', null, $time );
		if ( null === $refusal ) {
			$this->starts[ $time ?? 'now' ][] = $reference;
		}

		return $refusal;
	}

	/**
	 * Validates the page as it will be at each time at which some of the blocks go live.
	 */
	private function validate_page(): ?WP_Error {
		foreach ( $this->starts as $time => $references ) {
			$publish = fn ( string $reference ): Request => new Request( Change::PUBLISHED, $this->outcome->reference_after( $reference ) );
			$then    = is_int( $time ) ? new self( $this->outcome->content, array_map( $publish, $references ), $this->now ) : $this;
			$refusal = $this->validate?->__invoke( '', $then->outcome->content, is_int( $time ) ? $time : null );
			if ( null !== $refusal ) {
				return $refusal;
			}
		}

		return null;
	}
}
