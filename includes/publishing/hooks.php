<?php
/**
 * Registrations: publishing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/../content/dates.php';
require_once __DIR__ . '/../content/attributes.php';
require_once __DIR__ . '/../content/fingerprint.php';
require_once __DIR__ . '/entries.php';
require_once __DIR__ . '/swap.php';
require_once __DIR__ . '/edits.php';
require_once __DIR__ . '/timeline.php';
require_once __DIR__ . '/footnotes.php';
require_once __DIR__ . '/saved-footnotes.php';
require_once __DIR__ . '/records.php';
require_once __DIR__ . '/lock.php';
require_once __DIR__ . '/write.php';
require_once __DIR__ . '/history.php';
require_once __DIR__ . '/references.php';
require_once __DIR__ . '/change.php';
require_once __DIR__ . '/announce.php';
require_once __DIR__ . '/requests.php';

require_once __DIR__ . '/../schedules/hooks.php';

// Before core makes the revision, at 9.
add_action( 'wp_after_insert_post', 'DraftBlocks\Publishing\follow_saved_footnotes', 8, 4 );
