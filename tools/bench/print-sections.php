<?php
/**
 * Prints a page of sections as JSON, for sections.ts: `php print-sections.php SITE_FOLDER COUNT DRAFTS FIRST`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
require __DIR__ . '/sections.php';
remove_all_actions( 'shutdown' );

echo wp_json_encode( sections( (int) $argv[2], $argv[3], (int) $argv[4] ) );
