/**
 * Keeps the version that a temporary change replaces, until it comes back. The twin of includes/writing/temporary.php.
 */
import type { PlacedBlock } from './blocks';
import { writeDate } from './dates';
import {
	isWaitingOriginal,
	onlyTiming,
	readFields,
	writeDraft,
	type Attributes,
	type FieldChanges,
} from './fields';
import { findChanges } from './links';
import { getDueTime, readSchedule } from './schedule';

/**
 * Gives the fields of an original that waits. It keeps its own end, and stays hidden if that comes while it is away.
 *
 * It has no `base`: editing the temporary version is no conflict, as that version is kept too.
 */
function asWaiting( attributes: Attributes, until: number ): FieldChanges {
	const { end, revert = 0 } = readSchedule( attributes );
	const comeback = revert > ( end ?? Infinity ) ? revert : undefined;
	let dates = [ until, end, comeback ];
	if ( ( end ?? Infinity ) <= until ) {
		dates = comeback ? [ Math.max( until, comeback ) ] : [ undefined, end ];
	}
	const [ publishAt, unpublishAt, revertAt ] = dates.map( ( date ) =>
		date === undefined ? undefined : writeDate( date )
	);

	return {
		base: undefined,
		original: true,
		...onlyTiming( { publishAt, unpublishAt, revertAt } ),
	};
}

/**
 * Plans to make a replaced block a staged change: an original that waits, or a temporary version that is ready for next
 * time. Where temporary changes overlap, the first original is the one that comes back in the end.
 *
 * @param draft A temporary change, or an original that comes back.
 * @param base  The draft's fingerprint.
 * @return Attributes to change, by client id.
 */
export function keepReplacedVersion(
	all: readonly PlacedBlock[],
	draft: PlacedBlock,
	live: PlacedBlock,
	base: string
): [ string, Attributes ][] {
	const { id, original } = readFields( draft.block.attributes );
	const { start, revert } = readSchedule( draft.block.attributes );
	const until = ( original ? start : revert ) ?? Infinity;
	const dueOf = ( { block }: PlacedBlock ) =>
		getDueTime( block.attributes ) ?? NaN;
	const overtaken = findChanges( all, live )
		.filter(
			( placed ) =>
				placed !== draft &&
				isWaitingOriginal( placed.block.attributes ) &&
				dueOf( placed ) <= until
		)
		.sort( ( a, b ) => dueOf( b ) - dueOf( a ) );
	const waiting = original ? undefined : ( overtaken[ 0 ] ?? live );

	return [ live, ...overtaken ].map( ( placed ) => [
		placed.block.clientId,
		writeDraft( placed.block.attributes, true, {
			...( placed === live && { id } ),
			replaces: readFields( live.block.attributes ).id,
			...( placed === waiting
				? asWaiting( placed.block.attributes, until )
				: { base, original: undefined, ...onlyTiming() } ),
		} ),
	] );
}
