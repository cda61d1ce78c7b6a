<?php
/**
 * Plugin Name: Playground's sockets
 * Description: Lets the site wake its worker. Playground connects a socket in the background, and drops it if it is closed first.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

// The page has been sent by now.
add_action( 'requests-fsockopen.after_send', static fn () => usleep( 500000 ) );
