/**
 * Walks and copies the editor's block objects.
 */
import type { Attributes } from './fields';

export interface Block {
	clientId: string;
	name: string;
	attributes: Attributes;
	innerBlocks: Block[];
	isValid?: boolean;
	/** The markup of a Custom HTML block, since WordPress 7.1. */
	innerContent?: ( string | null )[];
}

/** A block, with its parent and its position among its siblings. */
export interface PlacedBlock {
	block: Block;
	parent: PlacedBlock | undefined;
	index: number;
}

export function toArray< Value >( value: Value | Value[] ): Value[] {
	return Array.isArray( value ) ? value : [ value ];
}

/** Lists the blocks of one post, template, part, menu or widget at every depth, parents first. */
export function placeBlocks(
	blocks: readonly Block[],
	parent?: PlacedBlock
): PlacedBlock[] {
	return blocks.flatMap( ( block, index ) => {
		const placed = { block, parent, index };
		return [ placed, ...placeBlocks( block.innerBlocks, placed ) ];
	} );
}

/** Lists blocks and their descendants in document order. */
export function flatten( blocks: Block[] ): Block[] {
	return blocks.flatMap( ( block ) => [
		block,
		...flatten( block.innerBlocks ),
	] );
}

/**
 * Changes blocks and their descendants, parents first. What does not change keeps its identity.
 *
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
