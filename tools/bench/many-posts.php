<?php
/**
 * Fills a site with posts, far sooner than saves would. Require this once WordPress has loaded.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;

use function DraftBlocks\load;

/**
 * Gives the site other posts in place of its own, and indexes them.
 *
 * @param int    $count   How many.
 * @param string $content What each holds.
 */
function replace_posts( int $count, string $content ): void {
	load( 'drafts' );
	$table = Storage\database()->posts;
	Storage\execute( "DELETE FROM %i WHERE post_type IN ( 'post', 'revision' )", $table );
	Storage\execute(
		"INSERT INTO %i (post_content, post_title, post_name, post_author, post_date, post_excerpt, to_ping, pinged, post_content_filtered)
		SELECT %s, CONCAT( 'Post ', seq ), CONCAT( 'post-', seq ), 1, '2020-01-01' + INTERVAL seq HOUR, '', '', '', '' FROM %i",
		$table,
		Storage\seal( $content ),
		"seq_1_to_$count"
	);
	Drafts\start_rebuild();
	Drafts\continue_rebuild( INF );
}
