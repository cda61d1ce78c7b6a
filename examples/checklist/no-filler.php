<?php
/**
 * A check in PHP: no filler text reaches visitors. It works in a plugin, or in a theme's functions.php.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

use DraftBlocks\Checklist\Post_State;

add_filter(
	'draft_blocks_checks',
	static function ( array $checks ): array {
		$checks['example/no-filler'] = array(
			'label'      => 'No filler text',
			'post_types' => array( 'post', 'page' ),
			'scope'      => 'block',
			'callback'   => static function ( Post_State $post ): string|array {
				if ( 1 !== preg_match( '/lorem ipsum/i', $post->content, $found ) ) {
					return 'complete';
				}

				return array(
					'status'  => 'incomplete',
					'message' => "Replace “{$found[0]}” with real text.",
					'find'    => $found[0],
				);
			},
		);

		return $checks;
	}
);
