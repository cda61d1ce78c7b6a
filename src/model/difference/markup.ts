/**
 * Reads block markup as it is written, and writes it back.
 *
 * The editor's own blocks would not do: saving them rewrites old markup, which would change what visitors get.
 */
import type { Attributes } from '../fields';
import { decode, DELIMITER } from '../fingerprint';
import { findMarkers, type Footnote } from '../footnotes';

export const CLASSIC = 'core/freeform';

/** The content of a post, template, part, pattern or menu. */
export interface Page {
	markup: string;
	footnotes: Footnote[];
}

export interface WrittenBlock {
	name: string;
	attributes: Attributes;
	/** Empty for a whole document, and for a Classic block at its top level. */
	opener: string;
	closer: string;
	/** What stands before, between and after the children, so there is one more than of those. */
	html: string[];
	/** Those whose markers are in `html`. */
	footnotes: Footnote[];
	children: WrittenBlock[];
}

function create( name: string, opener = '', json?: string ): WrittenBlock {
	const attributes = decode( json ) ?? {};

	return {
		name,
		attributes,
		opener,
		closer: '',
		html: [],
		footnotes: [],
		children: [],
	};
}

export const indexFootnotes = ( footnotes: Footnote[] ) =>
	new Map( footnotes.map( ( note ) => [ note.id, note ] ) );

/** Reads a page as one block with no name, whose children are the top-level blocks. */
export function readPage( { markup, footnotes }: Page ): WrittenBlock {
	const notes = indexFootnotes( footnotes );
	const root = create( '' );
	const open: WrittenBlock[] = [];
	const addHtml = ( html: string ) => {
		const block = open.at( -1 ) ?? create( CLASSIC );
		block.html.push( open.length ? html : html.trim() );
		block.footnotes.push(
			...findMarkers( html ).flatMap( ( id ) => notes.get( id ) ?? [] )
		);
		if ( ! open.length && html.trim() ) {
			root.children.push( block );
		}
	};

	let at = 0;
	for ( const match of markup.matchAll( DELIMITER ) ) {
		const [ delimiter, isCloser, namespace = 'core/', name, json ] = match;
		const parent = open.at( -1 ) ?? root;
		// A closer with no opener is only text.
		if ( isCloser && parent === root ) {
			continue;
		}
		addHtml( markup.slice( at, match.index ) );
		at = match.index + delimiter.length;
		if ( isCloser ) {
			parent.closer = delimiter;
			open.pop();
		} else {
			const block = create( namespace + name, delimiter, json );
			parent.children.push( block );
			if ( ! delimiter.endsWith( '/-->' ) ) {
				open.push( block );
			}
		}
	}
	addHtml( markup.slice( at ) );

	return withChildren( root, root.children );
}

export function writeMarkup( block: WrittenBlock ): string {
	const { opener, html, children, closer } = block;
	const inner = children.map(
		( child, index ) => writeMarkup( child ) + ( html[ index + 1 ] ?? '' )
	);

	return opener + ( html[ 0 ] ?? '' ) + inner.join( '' ) + closer;
}

/** Lists a block and its descendants in document order. */
export function listBlocks< Block extends { children: Block[] } >(
	block: Block
): Block[] {
	const blocks: Block[] = [];
	const add = ( each: Block ) => {
		blocks.push( each );
		each.children.forEach( add );
	};
	add( block );

	return blocks;
}

/** Tells whether a block's children stand together in one place, so that others can be put among them. */
export function holdsList( { html, children }: WrittenBlock ): boolean {
	const between = html.slice( 1, children.length );

	return children.length > 0 && ! between.join( '' ).trim();
}

/** Gives a document, or a block that `holdsList()`, other children. */
export function withChildren(
	block: WrittenBlock,
	children: WrittenBlock[]
): WrittenBlock {
	const [ first = '' ] = block.html;
	const last = block.html[ block.children.length ] ?? '';
	const html = children.length
		? [ first, ...children.slice( 1 ).map( () => '\n\n' ), last ]
		: [ first + last ];

	return { ...block, html, children };
}

// As core's `serializeAttributes()`, which it does not export: nothing in the JSON may end the comment or look like HTML.
function escapeJson( json: string ): string {
	return json.replace( /\\[\\"]|--|[<>&]/g, ( found ) =>
		Array.from(
			found.replace( /^\\/, '' ),
			( sign ) => `\\u00${ sign.charCodeAt( 0 ).toString( 16 ) }`
		).join( '' )
	);
}

/** Changes some of a block's attributes. If they are so already, its bytes stay as they are. */
export function rewrite(
	block: WrittenBlock,
	changes: Attributes
): WrittenBlock {
	const attributes = { ...block.attributes, ...changes };
	const json = JSON.stringify( attributes );
	if ( json === JSON.stringify( block.attributes ) ) {
		return block;
	}
	const name = block.name.replace( /^core\//, '' );
	const end = block.opener.endsWith( '/-->' ) ? '/-->' : '-->';
	const parts = [
		`<!-- wp:${ name }`,
		json === '{}' ? [] : escapeJson( json ),
		end,
	];

	return { ...block, attributes, opener: parts.flat().join( ' ' ) };
}
