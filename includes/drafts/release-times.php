<?php
/**
 * What the lists need to know of releases, which are a layer above them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

defined( 'ABSPATH' ) || exit;

/**
 * Tells when each release that waits for a date is next due. The index cannot hold that: a release is dated without its members.
 *
 * @internal
 *
 * @return array<string, int> Unix times by the release's id.
 */
function release_times(): array {
	/**
	 * Filters the times at which releases are next due.
	 *
	 * @internal
	 *
	 * @param array<string, int> $times Unix times by the release's id.
	 */
	return apply_filters( 'draft_blocks_release_times', array() );
}
