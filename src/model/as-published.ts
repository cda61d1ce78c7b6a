import { writeDate } from './dates';
import {
	readFields,
	writeDraft,
	type Attributes,
	type FieldChanges,
} from './fields';
import { readSchedule } from './schedule';

/**
 * Gives the attributes to change when a draft goes live.
 *
 * @param time The moment of publishing. An end that is not after it is dropped.
 * @param live The attributes of the block that it replaces, if any.
 */
export function asPublished(
	attributes: Attributes,
	time: number,
	live: Attributes | null = null
): Attributes {
	const { id } = readFields( live ?? attributes );
	const changes: FieldChanges = { id, replaces: undefined, base: undefined };

	// Rewording an offer that ends on Friday must not keep it up for ever.
	const ownEnd = readSchedule( attributes ).end;
	const end = ownEnd ?? readSchedule( live ).end;
	if ( end !== undefined && end <= time ) {
		changes.unpublishAt = undefined;
	} else if ( end !== undefined && ownEnd === undefined ) {
		changes.unpublishAt = writeDate( end );
	}

	return writeDraft( attributes, false, changes );
}
