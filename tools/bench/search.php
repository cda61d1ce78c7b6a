<?php
/**
 * Gives a site the posts that search.ts searches, in place of its own, and indexes them.
 *
 * Usage: php search.php FOLDER COUNT none|sections
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;

$_SERVER['DOCUMENT_ROOT'] = $argv[1];
require $argv[1] . '/wp-load.php';
require __DIR__ . '/sections.php';
\DraftBlocks\load( 'drafts' );

$table = Storage\database()->posts;
Storage\execute( "DELETE FROM %i WHERE post_type = 'post'", $table );
Storage\execute(
	"INSERT INTO %i (post_content, post_title, post_name, post_date, post_excerpt, to_ping, pinged, post_content_filtered)
	SELECT %s, CONCAT( 'Post ', seq ), CONCAT( 'post-', seq ), '2020-01-01' + INTERVAL seq HOUR, '', '', '', '' FROM %i",
	$table,
	Storage\seal( sections( 10, $argv[3] ) ),
	"seq_1_to_$argv[2]"
);
Drafts\start_rebuild();

echo wp_json_encode( Drafts\continue_rebuild( INF ) );
