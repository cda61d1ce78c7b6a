/**
 * Works out what publishing or discarding one draft changes. PHP does the same: tests/fixtures/swaps.json.
 */
import { isDraft, readFields, writeFields } from '../draft/fields';
import type { Attributes, FieldChanges } from '../draft/fields';
import { asPublished } from './as-published';
import { findLiveBlock } from './links';
import type { Node } from './links';

/** Attributes to change, by client id. */
export type Updates = Map< string, Attributes >;

// Points the changes that were staged on top of a draft somewhere else.
function redirectFollowers(
	nodes: readonly Node[],
	draft: Node,
	changes: FieldChanges
): Updates {
	const { id } = readFields( draft.block.attributes );

	return new Map(
		nodes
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
 * @param nodes From `listNodes()`.
 * @param draft One of them.
 * @param time  The moment of publishing. An end that is not after it is dropped.
 */
export function planPublishing(
	nodes: readonly Node[],
	draft: Node,
	time: number
): { live: Node | undefined; updates: Updates } {
	const { clientId, attributes } = draft.block;
	const live = findLiveBlock( nodes, draft );
	const updates = redirectFollowers( live ? nodes : [], draft, {
		replaces: readFields( live?.block.attributes ).id,
	} );
	updates.set(
		clientId,
		asPublished( attributes, time, live?.block.attributes )
	);
	return { live, updates };
}

/**
 * Plans to remove a draft: a change that was staged on top of it now applies to what it replaced.
 *
 * @param nodes From `listNodes()`.
 * @param draft One of them.
 */
export function planDiscarding( nodes: readonly Node[], draft: Node ): Updates {
	const { replaces, base } = readFields( draft.block.attributes );

	return redirectFollowers( replaces === undefined ? [] : nodes, draft, {
		replaces,
		base,
	} );
}
