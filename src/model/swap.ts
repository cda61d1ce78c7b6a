/**
 * Works out what publishing or discarding one draft changes. PHP does the same: tests/fixtures/swaps.json.
 */
import { asPublished } from './as-published';
import type { PlacedBlock } from './blocks';
import {
	isDraft,
	readFields,
	writeFields,
	type Attributes,
	type FieldChanges,
} from './fields';
import { findLiveBlock } from './links';

/** Attributes to change, by client id. */
export type Updates = Map< string, Attributes >;

// Points the changes that were staged on top of a draft somewhere else.
function redirectFollowers(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	changes: FieldChanges
): Updates {
	const { id } = readFields( draft.block.attributes );

	return new Map(
		all
			.filter(
				( { block: { attributes } } ) =>
					id !== undefined &&
					isDraft( attributes ) &&
					readFields( attributes ).replaces === id
			)
			.map( ( { block } ) => [
				block.clientId,
				writeFields( block.attributes, changes ),
			] )
	);
}

/**
 * Plans to make a draft live. A staged change moves into its live block's place; with none, it stays where it is.
 *
 * @param time The moment of publishing. An end that is not after it is dropped.
 */
export function planPublishing(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	time: number
): { live: PlacedBlock | undefined; updates: Updates } {
	const { clientId, attributes } = draft.block;
	const live = findLiveBlock( all, draft );
	const updates = redirectFollowers( live ? all : [], draft, {
		replaces: readFields( live?.block.attributes ).id,
	} );
	updates.set(
		clientId,
		asPublished( attributes, time, live?.block.attributes )
	);
	return { live, updates };
}

/** Plans to remove a draft: a change that was staged on top of it now applies to what it replaced. */
export function planDiscarding(
	all: readonly PlacedBlock[],
	draft: PlacedBlock
): Updates {
	const { replaces, base } = readFields( draft.block.attributes );

	return redirectFollowers( replaces === undefined ? [] : all, draft, {
		replaces,
		base,
	} );
}
