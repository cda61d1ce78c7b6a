/**
 * Reads and arranges a list of siblings in which a pair counts as one block.
 */
import type { BlockSelectors } from '../../../editor/stores';
import type { Editor } from '../../guards/editor';
import { getOtherVersions, getPair } from '../pairs';
import { isOutOfSight } from '../sight';

export type Direction = -1 | 1;

export function getSiblings(
	select: BlockSelectors,
	clientId: string
): string[] {
	return select.getBlockOrder( select.getBlockRootClientId( clientId ) );
}

/** Adds the other versions of some siblings, and lists them all in their order. */
export function withOtherVersions(
	select: BlockSelectors,
	clientIds: string[]
): string[] {
	const all = new Set(
		clientIds.flatMap( ( id ) => [ id, ...getOtherVersions( select, id ) ] )
	);
	return all.size > clientIds.length
		? getSiblings( select, clientIds[ 0 ] ?? '' ).filter( ( id ) =>
				all.has( id )
			)
		: clientIds;
}

/** Finds the first block in sight, going through a list from an index. */
export function findInSight(
	select: BlockSelectors,
	order: string[],
	index: number,
	direction: Direction
): string | undefined {
	const clientId = order[ index ];

	return clientId && isOutOfSight( select, clientId )
		? findInSight( select, order, index + direction, direction )
		: clientId;
}

/** Moves a position in a list until it is no longer between two versions of one block. */
export function leavePair(
	select: BlockSelectors,
	order: string[],
	index: number,
	direction: Direction
): number {
	const [ before, after ] = [ order[ index - 1 ], order[ index ] ];
	const pair = before && after && getPair( select, before );

	return pair && pair === getPair( select, after )
		? leavePair( select, order, index + direction, direction )
		: index;
}

/** Gives the position that was meant by one inside a pair: before it if that is before the version in sight. */
export function findPlace(
	select: BlockSelectors,
	order: string[],
	index: number
): number {
	const start = leavePair( select, order, index, -1 );
	const isBefore =
		order[ index ] === select.getSelectionStart().clientId ||
		order
			.slice( start, index )
			.every( ( id ) => isOutOfSight( select, id ) );

	return isBefore ? start : leavePair( select, order, index, 1 );
}

/**
 * Moves the other versions of some neighbouring blocks next to them, if they stand apart.
 *
 * @return The versions that moved.
 */
export function gather(
	{ select, core }: Editor,
	clientIds: string[]
): string[] {
	const [ first = '' ] = clientIds;
	const root = select.getBlockRootClientId( first );
	const all = withOtherVersions( select, clientIds );
	const before = all.slice( 0, all.indexOf( first ) ).toReversed();
	const after = all.slice( all.indexOf( first ) + 1 );

	return ( [ -1, 1 ] as const ).flatMap( ( direction ) =>
		( direction < 0 ? before : after ).filter( ( id, position ) => {
			const index =
				select.getBlockIndex( first ) + direction * ( position + 1 );
			if ( select.getBlockIndex( id ) === index ) {
				return false;
			}
			core.moveBlocksToPosition( [ id ], root, root, index );
			return select.getBlockIndex( id ) === index;
		} )
	);
}
