/**
 * The rules for content. The twin of includes/checklist/content-rules.php; tests/fixtures/checklist.json holds the
 * cases of both.
 */
import { safeDecodeURIComponent } from '@wordpress/url';
import type { OutlineBlock } from './outline';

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
	return ( node ) =>
		node.facts.headings.flatMap( ( level ) => {
			const skip =
				level > previous + 1 ? [ `H${ previous } → H${ level }` ] : [];
			previous = level;
			return skip;
		} );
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

/** Applies a rule to what visitors see now, and to what they will see once all schedules have run. */
const nowAndLater =
	( rule: Rule ) =>
	( nodes: OutlineBlock[], address: string ): Finding[] => {
		const found = new Map< OutlineBlock, string[] >();
		for ( const time of [ 'isLive', 'isLiveLater' ] as const ) {
			const shown = nodes.filter( ( node ) => node[ time ] );
			const hidden = nodes.filter( ( node ) => ! node[ time ] );
			const test = rule( shown, hidden, address );
			for ( const node of shown ) {
				const problems = test( node );
				if ( ! found.get( node )?.length ) {
					found.set( node, problems );
				}
			}
		}

		return nodes.flatMap( ( node ) =>
			( found.get( node ) ?? [] ).map( ( problem ) => ( {
				node,
				problem,
			} ) )
		);
	};

export const CONTENT_RULES: Record<
	string,
	ReturnType< typeof nowAndLater >
> = {
	'draft-blocks/image-alt': nowAndLater( imagesWithoutAlt ),
	'draft-blocks/empty-elements': nowAndLater( emptyElements ),
	'draft-blocks/heading-levels': nowAndLater( skippedLevels ),
	'draft-blocks/draft-anchors': nowAndLater( linksIntoDrafts ),
};
