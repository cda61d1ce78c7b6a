<?php
/**
 * Registrations: options.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/allow-list.php';
require_once __DIR__ . '/block.php';

add_action( 'init', 'DraftBlocks\Options\register_block' );
add_action( 'rest_api_init', array( Options\Rest_Routes::class, 'register' ) );
