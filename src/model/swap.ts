/**
 * Works out what publishing or discarding one draft changes. PHP does the same: swaps.json and timelines.json in tests/fixtures.
 */
import type { Block, PlacedBlock } from './blocks';
import { writeDate } from './dates';
import {
	isDraft,
	isWaitingOriginal,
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
import { inheritNotes } from './notes';
import { getDueTime, isMember, readSchedule } from './schedule';
import { keepReplacedVersion } from './temporary';

/** Attributes to change, by client id. */
export type Updates = Map< string, Attributes >;

/** Sorts due blocks, oldest first. In the same second originals come back, then drafts go live, then blocks end. */
export function compareDue(
	a: Attributes | null,
	b: Attributes | null
): number {
	const rankOf = ( attributes: Attributes | null ) =>
		Number( isDraft( attributes ) ) +
		Number( isWaitingOriginal( attributes ) );

	return (
		Number( getDueTime( a ) ) - Number( getDueTime( b ) ) ||
		rankOf( b ) - rankOf( a )
	);
}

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

// Gives the end of a draft that goes live, and when it is live again after that.
function findEnd(
	attributes: Attributes,
	live: Attributes | undefined
): ( number | undefined )[] {
	const { end, revert } = readSchedule( attributes );
	if ( isWaitingOriginal( attributes ) ) {
		return [ end, revert ];
	}
	// With no original to come back, a temporary change just ends.
	if ( ! live ) {
		return [ ( end ?? Infinity ) < ( revert ?? Infinity ) ? end : revert ];
	}
	if ( end !== undefined ) {
		return [ end ];
	}
	// Rewording an offer that ends on Friday must not keep it up for ever.
	const replaced = readSchedule( live );
	const isBackInTime = ( replaced.revert ?? 0 ) < ( revert ?? Infinity );
	return [ replaced.end, isBackInTime ? replaced.revert : undefined ];
}

function asPublished(
	attributes: Attributes,
	time: number,
	live: Attributes | undefined
): Attributes {
	const [ end, comeback ] = findEnd( attributes, live );
	const timing: Timing = { endsWith: readFields( live ).endsWith };
	if ( end !== undefined ) {
		timing.unpublishAt = ifAfter( time, end );
		timing.revertAt = timing.unpublishAt && ifAfter( end, comeback );
	} else if ( ! isMember( attributes ) ) {
		// An end that cannot be read stays, so that the block is still listed with its problem.
		timing.unpublishAt = readFields( attributes ).unpublishAt;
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
 * @param time      The moment of publishing. An end that is not after it is dropped.
 * @param keepsLive Whether a block that would be replaced for good stays as a plain draft.
 */
export function planPublishing(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	time: number,
	toMarkup: ( block: Block ) => string,
	keepsLive = false
): Publishing {
	const { clientId, attributes } = draft.block;
	const live = findLiveBlock( all, draft );
	const replaces = readFields( live?.block.attributes ).id;
	const updates = redirectFollowers( live ? all : [], draft, { replaces } );
	const published = asPublished( attributes, time, live?.block.attributes );
	updates.set( clientId, published );
	if ( ! live ) {
		return { live, updates };
	}

	if (
		isWaitingOriginal( attributes ) ||
		ifAfter( time, readSchedule( attributes ).revert )
	) {
		const base = fingerprint( toMarkup( draft.block ) );
		for ( const kept of keepReplacedVersion( all, draft, live, base ) ) {
			updates.set( ...kept );
		}
	} else if ( keepsLive ) {
		updates.set(
			live.block.clientId,
			writeDraft( live.block.attributes, true, {
				id: undefined,
				...UNLINKED,
				...onlyTiming(),
			} )
		);
	} else {
		updates.set(
			clientId,
			inheritNotes( published, draft.block, live.block )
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
