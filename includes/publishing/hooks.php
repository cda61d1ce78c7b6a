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
