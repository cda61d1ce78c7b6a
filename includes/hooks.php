<?php
/**
 * Every registration with WordPress, by feature.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/content/scanner.php';
require_once __DIR__ . '/content/splice.php';
require_once __DIR__ . '/content/drafts.php';
require_once __DIR__ . '/content/seal-format.php';
require_once __DIR__ . '/content/addresses.php';

require_once __DIR__ . '/storage/hooks.php';
require_once __DIR__ . '/editor/hooks.php';
require_once __DIR__ . '/rendering/hooks.php';
require_once __DIR__ . '/options/hooks.php';
require_once __DIR__ . '/publishing/hooks.php';
require_once __DIR__ . '/preview/hooks.php';
require_once __DIR__ . '/checklist/hooks.php';
require_once __DIR__ . '/settings/hooks.php';
require_once __DIR__ . '/overview/hooks.php';
require_once __DIR__ . '/cli/hooks.php';
