<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Timeline\Change;
use DraftBlocks\Writing\Batch;
use DraftBlocks\Writing\Request;

/** Makes one request in opened content, and gives the outcome or the refusal. */
trait Edits {
	private static function publish_entry( string $content, string $reference, int $now ): object {
		return self::make_request( $content, new Request( Change::PUBLISHED, $reference ), $now );
	}

	private static function discard_entry( string $content, string $reference ): object {
		return self::make_request( $content, new Request( Change::DISCARDED, $reference ) );
	}

	private static function reschedule_entry( string $content, string $reference, array $fields ): object {
		return self::make_request( $content, new Request( Change::RESCHEDULED, $reference, $fields ) );
	}

	private static function make_request( string $content, Request $request, int $now = 0, string|false $post_lock = false ): object {
		$batch = new Batch( $content, array( $request ), $now, $post_lock );

		return $batch->refusals[0] ?? $batch->outcome;
	}
}
