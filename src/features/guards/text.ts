/**
 * Reads a block's text, which is how the guards recognise the block after core has rebuilt it.
 */
import { getBlockType } from '@wordpress/blocks';
import type { Block } from '../../model/blocks';

type Content = Pick< Block, 'name' | 'attributes' | 'innerContent' >;

const TEXT_SOURCES = [ 'rich-text', 'html', 'text', 'raw', 'query' ];

function strings( value: unknown ): string[] {
	if ( typeof value === 'string' ) {
		return [ value ];
	}
	if ( ! value || typeof value !== 'object' ) {
		return [];
	}
	return 'toHTMLString' in value
		? [ String( value ) ]
		: Object.values( value ).flatMap( strings );
}

/** Gives a block's own texts, without the tags and white space that transforms rewrite. */
export function textsOf( block: Content ): string[] {
	return Object.entries( getBlockType( block.name )?.attributes ?? {} )
		.filter(
			( [ , { source, role } ] ) =>
				role === 'content' || TEXT_SOURCES.includes( source ?? '' )
		)
		.flatMap( ( [ key ] ) => strings( block.attributes[ key ] ) )
		.concat( strings( block.innerContent?.join( '' ) ) )
		.map( ( html ) => html.replace( /<[^<>]*>|\s/g, '' ) || html.trim() )
		.filter( Boolean );
}

export function textOf( block: Content ): string {
	return textsOf( block ).join( '' );
}

/** Tells whether a block is a text block with nothing written in it. */
export function isBlank( block: Block ): boolean {
	return (
		!! getBlockType( block.name )?.merge &&
		! block.innerBlocks.length &&
		! textOf( block )
	);
}
