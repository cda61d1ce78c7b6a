/**
 * Finds the pairs that the canvas shows as one block: a live block and the staged changes among its siblings.
 */
import { isCustomizer } from '../../editor/config';
import type { BlockSelectors } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import {
	isStagedChange,
	readFields,
	type Attributes,
} from '../../model/fields';
import { findLiveBlock } from '../../model/links';

export interface Pair {
	/** Client IDs. A live block nearly always has one change, but markup can give it more. */
	live: string;
	changes: string[];
}

// Core keeps a list of blocks until one of them changes.
const found = new WeakMap< Block[], Map< string, Pair > >();

function isLinked( attributes: Attributes | null ): boolean {
	const { id, replaces } = attributes?.metadata
		? readFields( attributes )
		: {};

	return ( id ?? replaces ) !== undefined;
}

function indexPairs( siblings: Block[] ): Map< string, Pair > {
	const pairs = new Map< string, Pair >();
	const all = siblings.flatMap( ( block, index ) =>
		isLinked( block.attributes ) ? { block, index, parent: undefined } : []
	);
	for ( const placed of all ) {
		const { attributes, clientId } = placed.block;
		const live =
			isStagedChange( attributes ) &&
			findLiveBlock( all, placed )?.block.clientId;
		if ( live ) {
			const pair = pairs.get( live ) ?? { live, changes: [] };
			pair.changes.push( clientId );
			pairs.set( live, pair ).set( clientId, pair );
		}
	}
	return pairs;
}

/** Finds the pair that a block is a version of. */
export function getPair(
	select: BlockSelectors,
	clientId: string
): Pair | undefined {
	const root = select.getBlockRootClientId( clientId );
	// A link never leaves its widget, so two widgets are no pair.
	const isWidget = root
		? select.getBlockName( root ) === 'core/widget-area'
		: isCustomizer();
	if ( isWidget || ! isLinked( select.getBlockAttributes( clientId ) ) ) {
		return undefined;
	}
	const siblings = select.getBlocks( root );
	const pairs = found.get( siblings ) ?? indexPairs( siblings );
	found.set( siblings, pairs );

	return pairs.get( clientId );
}

/** Lists the other versions of a block. */
export function getOtherVersions(
	select: BlockSelectors,
	clientId: string
): string[] {
	const pair = getPair( select, clientId );

	return pair
		? [ pair.live, ...pair.changes ].filter( ( id ) => id !== clientId )
		: [];
}

/** Lists a block and its ancestors, outermost first. */
export function getLineage(
	select: BlockSelectors,
	clientId: string | undefined
): string[] {
	return clientId ? [ ...select.getBlockParents( clientId ), clientId ] : [];
}
