<?php
/**
 * Gives a site the posts that search.ts searches.
 *
 * Usage: php search.php FOLDER COUNT none|sections
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
require __DIR__ . '/sections.php';
require __DIR__ . '/many-posts.php';

replace_posts( (int) $argv[2], sections( 10, $argv[3] ) );
echo 'null';
