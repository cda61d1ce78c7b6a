/**
 * Short ways to write block markup. The last argument of each is the block's attributes.
 */
type Attributes = Record< string, unknown >;

export const DRAFT = { isBlockDraft: true };

export const fields = ( draftBlocks: Attributes ) => ( {
	metadata: { draftBlocks },
} );

/** Outlined as `*name@2091`. */
export const scheduled = ( year = 2091, more: Attributes = {} ) => ( {
	...DRAFT,
	...fields( { publishAt: `${ year }-01-04T08:00:00Z`, ...more } ),
} );

/** Outlined as `*name@2091#b>a`, and takes the place of a block with `LINKED`. */
export const STAGED = scheduled( 2091, { id: 'b', replaces: 'a' } );
export const LINKED = fields( { id: 'a' } );

export function block( name: string, html: string, attributes?: Attributes ) {
	const json = attributes ? `${ JSON.stringify( attributes ) } ` : '';
	return `<!-- wp:${ name } ${ json }-->${ html }<!-- /wp:${ name } -->`;
}

const tag =
	( name: string, element: string, className = `wp-block-${ name }` ) =>
	( html: string, attributes?: Attributes ) =>
		block(
			name,
			`<${ element }${ className && ` class="${ className }"` }>${ html }</${ element }>`,
			attributes
		);

export const p = tag( 'paragraph', 'p', '' );
export const h = tag( 'heading', 'h2' );
export const list = tag( 'list', 'ul' );
export const li = tag( 'list-item', 'li', '' );
export const quote = tag( 'quote', 'blockquote' );
export const group = tag( 'group', 'div' );
export const columns = tag( 'columns', 'div' );
export const column = tag( 'column', 'div' );
