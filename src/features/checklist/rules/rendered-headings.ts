/**
 * The headings that blocks print but the post does not hold. The twin of includes/checklist/rendered-headings.php.
 */
import { outline, type OutlineBlock } from './outline';

// Core's blocks that print a heading, each with its level where none is set. Level 0 is a paragraph.
const TITLE_BLOCKS: Record< string, number > = {
	'core/comments-title': 2,
	'core/post-title': 2,
	'core/query-title': 1,
	'core/site-tagline': 0,
	'core/site-title': 1,
};

// Any heading may follow this level.
const DEEPEST_LEVEL = 6;

// Tells whether a block may print headings that cannot be known without rendering it.
function isOpaque( { name, html, innerBlocks }: OutlineBlock ): boolean {
	const isForeign = ! /^(?:$|core\/|draft-blocks\/)/.test( name );

	return (
		! innerBlocks.length &&
		( isForeign
			? ! html.trim()
			: /^core\/(?:shortcode|pattern|template-part)$/.test( name ) )
	);
}

/** Gives the level of the last heading that a block prints when it is rendered. The next heading is measured from there. */
export function getRenderedLevel( node: OutlineBlock ): number | undefined {
	const { name, attributes, patternBlocks } = node;
	if ( patternBlocks ) {
		return outline( patternBlocks )
			.filter( ( { isLive } ) => isLive )
			.flatMap(
				( inner ) => getRenderedLevel( inner ) ?? inner.facts.headings
			)
			.at( -1 );
	}
	if ( name in TITLE_BLOCKS ) {
		return Number( attributes.level ?? TITLE_BLOCKS[ name ] ) || undefined;
	}
	return isOpaque( node ) ? DEEPEST_LEVEL : undefined;
}
