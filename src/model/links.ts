/**
 * Follows `replaces` from a staged change to its live block, as includes/writing/swap.php does.
 */
import type { Block, PlacedBlock } from './blocks';
import { isDraft, readFields } from './fields';
import { fingerprint } from './fingerprint';

export type LiveStatus = 'unchanged' | 'changed' | 'gone';

const isMarked = ( placed: PlacedBlock ) => isDraft( placed.block.attributes );

function contains(
	outer: PlacedBlock,
	inner: PlacedBlock | undefined
): boolean {
	return !! inner && ( inner === outer || contains( outer, inner.parent ) );
}

function enclosingDraft( { parent }: PlacedBlock ): PlacedBlock | undefined {
	return ! parent || isMarked( parent ) ? parent : enclosingDraft( parent );
}

// A swap is safe when neither block holds the other, and the draft does not leave a draft that hides it.
function canReplace( draft: PlacedBlock, other: PlacedBlock ): boolean {
	const around = enclosingDraft( draft );

	return (
		! contains( draft, other ) &&
		! contains( other, draft ) &&
		( ! around || contains( around, other ) )
	);
}

/** Finds the block that a staged change was drafted from. Where an `id` is repeated, the nearest live sibling before it wins. */
export function findOriginal(
	all: readonly PlacedBlock[],
	draft: PlacedBlock
): PlacedBlock | undefined {
	const { replaces } = readFields( draft.block.attributes );
	if ( replaces === undefined || ! isMarked( draft ) ) {
		return undefined;
	}
	const named = all.filter(
		( placed ) =>
			readFields( placed.block.attributes ).id === replaces &&
			canReplace( draft, placed )
	);
	const nearest = named.findLast(
		( placed ) =>
			! isMarked( placed ) &&
			placed.parent === draft.parent &&
			placed.index < draft.index
	);
	return nearest ?? named[ 0 ];
}

/** Finds the live block that publishing a draft would replace, through a chain of staged changes if need be. */
export function findLiveBlock(
	all: readonly PlacedBlock[],
	draft: PlacedBlock
): PlacedBlock | undefined {
	const seen = new Set< PlacedBlock >();
	let placed: PlacedBlock | undefined = draft;
	while ( placed && isMarked( placed ) && ! seen.has( placed ) ) {
		seen.add( placed );
		placed = findOriginal( all, placed );
	}
	return placed && ! isMarked( placed ) && canReplace( draft, placed )
		? placed
		: undefined;
}

/** Finds the staged changes that would replace a live block. */
export function findChanges(
	all: readonly PlacedBlock[],
	live: PlacedBlock
): PlacedBlock[] {
	return all.filter(
		( placed ) => placed !== live && findLiveBlock( all, placed ) === live
	);
}

/**
 * Tells what has become of the block that a staged change was drafted from.
 *
 * @return Nothing for a block that is not a staged change.
 */
export function getLiveStatus(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	toMarkup: ( block: Block ) => string
): LiveStatus | undefined {
	const { replaces, base } = readFields( draft.block.attributes );
	if ( replaces === undefined || ! isMarked( draft ) ) {
		return undefined;
	}
	const original = findOriginal( all, draft );
	if ( ! original || ! findLiveBlock( all, draft ) ) {
		return 'gone';
	}
	return base === undefined ||
		base.split( ' ' ).includes( fingerprint( toMarkup( original.block ) ) )
		? 'unchanged'
		: 'changed';
}
