<?php
/**
 * What the editor's scripts need to know about the site.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Editor;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the block types that do not offer drafts.
 *
 * @internal
 *
 * @return list<string>
 */
function get_excluded_block_types(): array {
	/**
	 * Filters the block types that do not offer "Set block as draft".
	 *
	 * A block of such a type that is already a draft stays hidden, and can still be published.
	 *
	 * @param list<string> $names Block names, such as `core/image`.
	 */
	$names = apply_filters( 'draft_blocks_excluded_block_types', array() );

	return array_values( array_unique( array_filter( (array) $names, 'is_string' ) ) );
}

/**
 * Gathers the object that `getConfig()` returns in src/editor/config.ts.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function get_config(): array {
	$config = array(
		'excludedBlockTypes' => get_excluded_block_types(),
		'serverTime'         => time(),
	);

	/**
	 * Lets each of this plugin's features add its own keys. Anyone who can open a block editor can read them.
	 *
	 * @internal
	 *
	 * @param array<string, mixed> $config Values that can be encoded as JSON.
	 */
	return apply_filters( 'draft_blocks_editor_config', $config );
}
