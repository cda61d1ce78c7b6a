/**
 * Sums up what a block says, so that a later edit can be noticed.
 *
 * PHP computes the same: tests/fixtures/fingerprints.json spells out the steps.
 */
import { isDraft, onlyTiming, readFields, type Attributes } from './fields';
import { hash } from './hash';

export const DELIMITER =
	/<!--\s+(\/)?wp:([a-z][\w-]*\/)?([a-z][\w-]*)\s+(?:(\{.*?\})\s+)?\/?-->/gs;

const NOTE_MARK = /<mark [^<>]*\bwp-note\b[^<>]*>/g;

// Keeps a tag's name, address and alternative text. Tags that only give structure count for nothing.
function tagEssence( tag: string ): string {
	const [ , name ] =
		/^<(a|audio|br|code|em|img|kbd|mark|s|strong|sub|sup|video)[ \t\r\n/>]/.exec(
			tag
		) ?? [];
	const valueOf = ( attribute: string ) =>
		new RegExp( `[ \\t\\r\\n]${ attribute }=("[^"]*"|'[^']*')` ).exec(
			tag
		)?.[ 1 ];

	return name
		? `(${ name }${ [ 'href', 'src', 'alt' ].map( valueOf ).join( '' ) })`
		: '';
}

// Reduces HTML to what kses and the editor leave alone.
function essence( html: string ): string {
	return html
		.replace( NOTE_MARK, '' )
		.replace( /(<sup [^<>]*data-fn=[^<>]*><a [^<>]*>)[^<>]*/g, '$1' )
		.replace( /<[a-zA-Z/!][^<>]*>/g, tagEssence )
		.replace( /&(?:amp;)*(?:#?[a-zA-Z0-9]+;)?|[ \t\r\n\f<>"'\xa0]/g, '' );
}

function hashLeaves( value: unknown, path: string ): string[] {
	if (
		value === null ||
		value === undefined ||
		path === '.isBlockDraft' ||
		path === '.metadata.draftBlocks' ||
		path === '.metadata.noteId'
	) {
		return [];
	}
	if ( typeof value === 'object' ) {
		return Object.entries( value ).flatMap( ( [ key, inner ] ) =>
			hashLeaves( inner, `${ path }.${ key }` )
		);
	}
	let text = essence( String( value ) );
	if ( typeof value === 'number' ) {
		// PHP and JavaScript print fractions and very large numbers differently.
		text =
			Math.abs( value ) < 1e12
				? String( Math.floor( value * 1000 + 0.5 ) )
				: 'large';
	}
	return [ hash( `${ path }=${ text }` ) ];
}

// Says when a block is public. An `id` does not, and comes and goes as changes are staged.
function stateOf( attributes: Attributes | null ) {
	return {
		draft: isDraft( attributes ) || null,
		...onlyTiming( readFields( attributes ) ),
		endsWith: undefined,
	};
}

export function decode( json = 'null' ): Attributes | null {
	try {
		return JSON.parse( json );
	} catch {
		// Damaged attributes count for nothing, as in PHP.
		return null;
	}
}

/**
 * Gives eight hex digits that change with a block's words, links, images, formats, settings or inner blocks, and
 * when an inner block is drafted, published or scheduled.
 *
 * They do not change with spacing, the order of attributes, kses, footnote numbers, Notes or the block's own draft fields.
 *
 * @param markup One block, from `serialize()`.
 */
export function fingerprint( markup: string ): string {
	let text = '';
	let at = 0;
	for ( const match of markup.matchAll( DELIMITER ) ) {
		const [ delimiter, isCloser, namespace = 'core/', name, json ] = match;
		text += essence( markup.slice( at, match.index ) );
		if ( ! isCloser ) {
			const attributes = decode( json );
			const leaves = hashLeaves( attributes, '' ).concat(
				at ? hashLeaves( stateOf( attributes ), 'state' ) : []
			);
			text += `[${ namespace }${ name }${ leaves.sort().join( '' ) }]`;
		}
		at = match.index + delimiter.length;
	}
	return hash( text + essence( markup.slice( at ) ) );
}
