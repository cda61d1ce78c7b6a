/**
 * Works out what publishing or discarding one draft changes. PHP does the same: tests/fixtures/swaps.json.
 */
import type { Block, PlacedBlock } from './blocks';
import { writeDate } from './dates';
import {
	isDraft,
	onlyTiming,
	readFields,
	UNLINKED,
	writeDraft,
	writeFields,
	type Attributes,
	type FieldChanges,
	type Timing,
} from './fields';
import { fingerprint } from './fingerprint';
import { findLiveBlock } from './links';
import { readSchedule } from './schedule';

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

// Writes a date that is still to come, and drops one that is not.
function ifAfter( time: number, date: number | undefined ) {
	return date !== undefined && date > time ? writeDate( date ) : undefined;
}

/** Gives the attributes to change when a live block ends, or its removal is published. It may be due back later. */
export function asUnpublished(
	attributes: Attributes,
	time: number
): Attributes {
	const publishAt = ifAfter( time, readSchedule( attributes ).revert );

	return writeDraft( attributes, true, {
		...UNLINKED,
		...onlyTiming( { publishAt } ),
	} );
}

function asPublished(
	attributes: Attributes,
	time: number,
	live: Attributes | undefined
): Attributes {
	const own = readSchedule( attributes );
	const replaced = readSchedule( live ?? null );
	const timing: Timing = {
		unpublishAt: readFields( attributes ).unpublishAt,
	};

	// Rewording an offer that ends on Friday must not keep it up for ever. With no original to come back, it just ends.
	const end = own.end ?? ( live ? replaced.end : own.revert );
	if ( end !== undefined && ( end <= time || own.end === undefined ) ) {
		timing.unpublishAt = ifAfter( time, end );
		timing.revertAt = timing.unpublishAt && ifAfter( end, replaced.revert );
	}
	return writeDraft( attributes, false, {
		id: readFields( live ?? attributes ).id,
		...UNLINKED,
		...onlyTiming( timing ),
	} );
}

export interface Publishing {
	/** The block whose place the draft takes. */
	live: PlacedBlock | undefined;
	/** If that block has an update too, it stays as a draft, in the place that the published one leaves. */
	updates: Updates;
}

/**
 * Plans to make a draft live. A staged change moves into its live block's place; with none, it stays where it is.
 *
 * @param time The moment of publishing. An end that is not after it is dropped.
 */
export function planPublishing(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	time: number,
	toMarkup: ( block: Block ) => string
): Publishing {
	const { clientId, attributes } = draft.block;
	const live = findLiveBlock( all, draft );
	const replaces = readFields( live?.block.attributes ).id;
	const updates = redirectFollowers( live ? all : [], draft, { replaces } );
	updates.set(
		clientId,
		asPublished( attributes, time, live?.block.attributes )
	);

	// A temporary change keeps the original until it comes back, and is then kept itself, ready for next time.
	const { id, original } = readFields( attributes );
	const publishAt = ifAfter( time, readSchedule( attributes ).revert );
	if ( live && ( publishAt || original ) ) {
		updates.set(
			live.block.clientId,
			writeDraft( live.block.attributes, true, {
				id,
				replaces,
				base: fingerprint( toMarkup( draft.block ) ),
				original: publishAt ? true : undefined,
				...onlyTiming( { publishAt } ),
			} )
		);
	}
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
