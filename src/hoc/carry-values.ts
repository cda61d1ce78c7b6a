/**
 * Gives new blocks the values of the blocks that they were made from. Core keeps no record of which became which, so
 * they are matched by their content.
 */
import { getBlockAttributesNamesByRole } from '@wordpress/blocks';
import type { AttributeSchema } from './attribute-schema';

export type Attributes = Record< string, unknown >;

export interface Block {
	clientId?: string;
	name: string;
	attributes: Attributes;
	innerBlocks: Block[];
}

export interface Carried {
	attributes: AttributeSchema;
	appliesTo: ( blockName: string ) => boolean;
}

/** A block's own content, with its values and those that it has from the blocks around it. */
interface Source {
	clientId: string | undefined;
	texts: string[];
	values: Attributes;
}

const isSame = ( a: unknown, b: unknown ) =>
	JSON.stringify( a ) === JSON.stringify( b );

/** Picks those of the extension's attributes that are set to something other than their default. */
export function valuesOf(
	{ attributes: schema }: Carried,
	attributes: Attributes
): Attributes {
	return Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ key, value ] ) =>
				schema[ key ] &&
				value !== undefined &&
				! isSame( value, schema[ key ].default )
		)
	);
}

/** Lists a block's own texts and addresses, without their formatting. */
function textsOf( { name, attributes }: Block ): string[] {
	return (
		[ 'content', ...getBlockAttributesNamesByRole( name, 'content' ) ]
			.map( ( key ) => attributes[ key ] ?? '' )
			// Rich text is an object that prints as its HTML.
			.filter(
				( value ) =>
					typeof value === 'string' ||
					'toHTMLString' in Object( value )
			)
			.map( ( value ) => String( value ).replace( /<[^>]*>|\s/g, '' ) )
			.filter( Boolean )
	);
}

const flatten = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) => [ block, ...flatten( block.innerBlocks ) ] );

const overlap = ( some: string[], others: string[] ) =>
	some.some( ( a ) =>
		others.some( ( b ) => a.includes( b ) || b.includes( a ) )
	);

const withValues = ( block: Block, values: Attributes ): Block => ( {
	...block,
	attributes: { ...block.attributes, ...values },
} );

function listSources(
	extension: Carried,
	blocks: Block[],
	outer: Attributes = {}
): Source[] {
	return blocks.flatMap( ( block ) => {
		const values = { ...outer, ...valuesOf( extension, block.attributes ) };
		return [
			{ clientId: block.clientId, texts: textsOf( block ), values },
			...listSources( extension, block.innerBlocks, values ),
		];
	} );
}

/** Gives values to the outermost blocks that can take them. A block's own values stay. */
export function passDown(
	extension: Carried,
	blocks: Block[],
	values: Attributes
): Block[] {
	return blocks.map( ( block ) =>
		extension.appliesTo( block.name )
			? withValues( block, {
					...values,
					...valuesOf( extension, block.attributes ),
				} )
			: {
					...block,
					innerBlocks: passDown(
						extension,
						block.innerBlocks,
						values
					),
				}
	);
}

/** Tells whether an old block is among the new ones, or its text is. A container that has gone is not. */
function isFound( extension: Carried, old: Block, after: Block[] ): boolean {
	const outline = ( block: Block ) => [
		block.name,
		valuesOf( extension, block.attributes ),
		flatten( [ block ] ).map( textsOf ),
	];
	return flatten( after ).some(
		( block ) =>
			( block.name === old.name &&
				isSame( outline( block ), outline( old ) ) ) ||
			( ! old.innerBlocks.length &&
				overlap( textsOf( block ), textsOf( old ) ) )
	);
}

/** Finds what a new block was made from: the same block, else those with the same text, else all that share some. */
function findOrigins( sources: Source[], block: Block ): Source[] {
	const texts = textsOf( block );
	const rules = [
		( source: Source ) => source.clientId === block.clientId,
		( source: Source ) =>
			texts.length && source.texts.join() === texts.join(),
		( source: Source ) => overlap( source.texts, texts ),
	];
	return (
		rules
			.map( ( rule ) => sources.filter( rule ) )
			.find( ( found ) => found.length ) ?? []
	);
}

/** @return The block with the values of its content, and the values that neither it nor a block in it can take. */
function followContent(
	extension: Carried,
	sources: Source[],
	block: Block,
	outer: Attributes
): [ Block, Attributes ] {
	const origins = findOrigins( sources, block );
	const present = { ...outer, ...valuesOf( extension, block.attributes ) };
	const children = block.innerBlocks.map( ( child ) =>
		followContent( extension, sources, child, present )
	);
	// Where old blocks differ, the first one's value wins.
	const missing = Object.fromEntries(
		[
			...origins.map( ( { values } ) => values ),
			...children.map( ( [ , left ] ) => left ),
		]
			.reverse()
			.flatMap( Object.entries )
			.filter( ( [ key ] ) => ! ( key in present ) )
	);
	const result = {
		...block,
		innerBlocks: children.map( ( [ child ] ) => child ),
	};

	return extension.appliesTo( block.name )
		? [ withValues( result, missing ), {} ]
		: [ result, missing ];
}

/**
 * A value goes to the new block that holds the old one's text, or else to the nearest extended block around that. The
 * value of a container, or of a block whose content cannot be traced, goes to the outermost new blocks.
 *
 * If `after` is only a part of the new blocks, `all` has the whole.
 */
export function carryValues(
	extension: Carried,
	before: Block[],
	after: Block[],
	all = after
): Block[] {
	const sources = listSources( extension, before );
	if ( ! sources.some( ( { values } ) => Object.keys( values ).length ) ) {
		return after;
	}
	const values = sources[ 0 ]?.values ?? {};
	const isOfWhole = before.every(
		( old ) =>
			isSame( valuesOf( extension, old.attributes ), values ) &&
			! isFound( extension, old, all )
	);

	return passDown( extension, after, isOfWhole ? values : {} ).map(
		( block ) => followContent( extension, sources, block, {} )[ 0 ]
	);
}
