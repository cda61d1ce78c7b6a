/**
 * The rules for content. The twin of includes/checklist/content-rules.php; tests/fixtures/checklist.json holds the
 * cases of both.
 */
import { safeDecodeURIComponent } from '@wordpress/url';
import type { OutlineBlock } from './outline';
import { getRenderedLevel } from './rendered-headings';

export interface Finding {
	node: OutlineBlock;
	/** Identifies the fault, as in PHP. */
	problem: string;
}

/** Makes a test for the blocks that visitors see, to be called for each of them in order. */
type Rule = (
	shown: OutlineBlock[],
	hidden: OutlineBlock[],
	address: string
) => ( node: OutlineBlock ) => string[];

const imagesWithoutAlt: Rule = () => ( node ) =>
	node.isBound ? [] : node.facts.images;

// A block with inner blocks is not reported, because they may be what fills its heading, button or link.
const emptyElements: Rule = () => ( node ) =>
	node.isBound || node.innerBlocks.length ? [] : node.facts.empties;

const skippedLevels: Rule = () => {
	// The post's title.
	let previous = 1;
	return ( node ) => {
		const skips = node.facts.headings.flatMap( ( level ) => {
			const skip =
				level > previous + 1 ? [ `H${ previous } → H${ level }` ] : [];
			previous = level;
			return skip;
		} );
		previous = getRenderedLevel( node ) ?? previous;
		return skips;
	};
};

// Dynamic blocks keep their anchor and their address in attributes.
function withAttribute( texts: string[], value: unknown ): string[] {
	return typeof value === 'string' && value ? [ ...texts, value ] : texts;
}

const anchors = ( nodes: OutlineBlock[] ) =>
	new Set(
		nodes.flatMap( ( { facts, attributes } ) =>
			withAttribute( facts.ids, attributes.anchor )
		)
	);

const trimSlash = ( address: string ) => address.replace( /\/+$/, '' );

const linksIntoDrafts: Rule = ( shown, hidden, address ) => {
	const missing = anchors( hidden );
	anchors( shown ).forEach( ( id ) => missing.delete( id ) );
	const page = trimSlash( address );
	const pages = [ page, page.replace( /^https?:\/\/[^/]+/, '' ) ];

	return ( { facts, attributes } ) => {
		const ids = withAttribute( facts.links, attributes.url ).flatMap(
			( link ) => {
				const [ base, ...fragment ] = link.split( '#' );
				return ! base || pages.includes( trimSlash( base ) )
					? safeDecodeURIComponent( fragment.join( '#' ) )
					: [];
			}
		);
		return [ ...new Set( ids ) ]
			.filter( ( id ) => missing.has( id ) )
			.map( ( id ) => `#${ id }` );
	};
};

export const CONTENT_RULES: Record< string, Rule > = {
	'draft-blocks/image-alt': imagesWithoutAlt,
	'draft-blocks/empty-elements': emptyElements,
	'draft-blocks/heading-levels': skippedLevels,
	'draft-blocks/draft-anchors': linksIntoDrafts,
};

/** Tells whether a block is on the page at some time. */
export type View = ( node: OutlineBlock ) => boolean;

/** What visitors see now, and what they will see once all schedules have run. */
export const NOW_AND_LATER: View[] = [
	( node ) => node.isLive,
	( node ) => node.isLiveLater,
];

/** Tells whether any rule has something to read in a block. */
export function isOfInterest( node: OutlineBlock ): boolean {
	return (
		Object.values( node.facts ).some( ( list ) => list.length ) ||
		!! ( node.attributes.anchor || node.attributes.url ) ||
		!! getRenderedLevel( node )
	);
}

/** Applies a rule to some views of the page. A block's faults are those of the first view in which it has any. */
export function applyRule(
	rule: Rule,
	nodes: OutlineBlock[],
	views: View[],
	address: string
): Finding[] {
	const found = new Map< OutlineBlock, string[] >();
	const read = nodes.filter( isOfInterest );
	for ( const isShown of views ) {
		const shown = read.filter( isShown );
		const hidden = read.filter( ( node ) => ! isShown( node ) );
		const test = rule( shown, hidden, address );
		for ( const node of shown ) {
			const problems = test( node );
			if ( ! found.get( node )?.length ) {
				found.set( node, problems );
			}
		}
	}

	return read.flatMap( ( node ) =>
		( found.get( node ) ?? [] ).map( ( problem ) => ( { node, problem } ) )
	);
}
