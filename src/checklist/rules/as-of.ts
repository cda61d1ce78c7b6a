/**
 * Marks blocks as they will be on a post's own date, for judging only. PHP runs the schedules themselves, and
 * tests/fixtures/checklist.json holds the cases of both.
 */
import { flatten } from '../../model/blocks';
import { writeDate } from '../../model/dates';
import {
	isDraft,
	isWaitingOriginal,
	onlyTiming,
	readFields,
	UNLINKED,
	writeDraft,
	type Attributes,
} from '../../model/fields';
import { getDueTime, readSchedule } from '../../model/schedule';
import type { SourceBlock } from './outline';

export function asOf( blocks: SourceBlock[], time: number ): SourceBlock[] {
	const hasPassed = ( date?: number ) => date !== undefined && date <= time;
	const isDue = ( attributes: Attributes ) =>
		hasPassed( getDueTime( attributes ) );
	const revertOf = ( attributes: Attributes ) =>
		isWaitingOriginal( attributes )
			? undefined
			: readSchedule( attributes ).revert;
	const hasStarted = ( attributes: Attributes ) =>
		isDraft( attributes ) &&
		isDue( attributes ) &&
		! hasPassed( revertOf( attributes ) );

	// Of several changes to one block, the last to start is the one that shows.
	const successors = new Map(
		flatten( blocks )
			.map( ( { attributes } ) => attributes )
			.filter(
				( each ) => hasStarted( each ) && readFields( each ).replaces
			)
			.sort(
				( a, b ) =>
					Number( getDueTime( a ) ) - Number( getDueTime( b ) )
			)
			.map( ( each ) => [ readFields( each ).replaces, each ] )
	);
	const hide = (
		attributes: Attributes,
		until?: number,
		replaces?: string
	) =>
		writeDraft( attributes, true, {
			...UNLINKED,
			replaces,
			...onlyTiming( { publishAt: until && writeDate( until ) } ),
		} );
	const show = ( attributes: Attributes, id?: string ) =>
		writeDraft( attributes, false, { id, ...UNLINKED, ...onlyTiming() } );

	function advance( attributes: Attributes ): Attributes | undefined {
		const { id, replaces } = readFields( attributes );
		const { end, revert } = readSchedule( attributes );
		const successor = ! isDraft( attributes ) && successors.get( id );
		if ( successor ) {
			return hide( attributes, revertOf( successor ), id );
		}
		if ( ! isDue( attributes ) ) {
			return undefined;
		}
		if ( ! isDraft( attributes ) ) {
			return hasPassed( revert )
				? show( attributes, id )
				: hide( attributes, revert );
		}
		return hasStarted( attributes ) &&
			! hasPassed( end ) &&
			( successors.get( replaces ) ?? attributes ) === attributes
			? show( attributes, replaces ?? id )
			: hide( attributes );
	}

	const visit = ( block: SourceBlock ): SourceBlock => {
		const update = advance( block.attributes );
		return {
			...block,
			...( update && { attributes: { ...block.attributes, ...update } } ),
			innerBlocks: block.innerBlocks.map( visit ),
		};
	};
	return blocks.map( visit );
}
