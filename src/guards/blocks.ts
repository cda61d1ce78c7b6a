/**
 * Walks block objects and reads their text, which is how the guards recognise it after core has rebuilt a block.
 */
import { getBlockType } from '@wordpress/blocks';
import type { Attributes } from '../draft/fields';

export interface Block {
	clientId: string;
	name: string;
	attributes: Attributes;
	innerBlocks: Block[];
	isValid?: boolean;
	/** The markup of a Custom HTML block, since WordPress 7.1. */
	innerContent?: ( string | null )[];
}

type Content = Pick< Block, 'name' | 'attributes' | 'innerContent' >;

const TEXT_SOURCES = [ 'rich-text', 'html', 'text', 'raw', 'query' ];

export function toArray< Item >( value: Item | Item[] ): Item[] {
	return Array.isArray( value ) ? value : [ value ];
}

/**
 * Lists blocks and their descendants in document order.
 *
 * @param blocks The outermost blocks.
 */
export function flatten( blocks: Block[] ): Block[] {
	return blocks.flatMap( ( block ) => [
		block,
		...flatten( block.innerBlocks ),
	] );
}

/**
 * Changes blocks and their descendants, parents first. What does not change keeps its identity.
 *
 * @param blocks The outermost blocks.
 * @param change Gets a block and its already changed ancestors, outermost first.
 * @param above  The ancestors of `blocks`.
 */
export function mapBlocks(
	blocks: Block[],
	change: ( block: Block, above: Block[] ) => Block,
	above: Block[] = []
): Block[] {
	const mapped = blocks.map( ( original ) => {
		const block = change( original, above );
		const innerBlocks = mapBlocks( block.innerBlocks, change, [
			...above,
			block,
		] );
		return innerBlocks === block.innerBlocks
			? block
			: { ...block, innerBlocks };
	} );
	return mapped.every( ( block, index ) => block === blocks[ index ] )
		? blocks
		: mapped;
}

export function withAttributes( block: Block, changes: Attributes ): Block {
	return { ...block, attributes: { ...block.attributes, ...changes } };
}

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

/**
 * Gives a block's own texts, without the tags and white space that transforms rewrite.
 *
 * @param block The block.
 */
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

/**
 * Tells whether a block is a text block with nothing written in it.
 *
 * @param block The block.
 */
export function isBlank( block: Block ): boolean {
	return (
		!! getBlockType( block.name )?.merge &&
		! block.innerBlocks.length &&
		! textOf( block )
	);
}
