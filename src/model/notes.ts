/**
 * Reads and writes the ids of Notes, WordPress's comments on blocks. The editor lists a Note once for each block that
 * names it, and as an orphan if none does.
 */
import { flatten, type Block } from './blocks';
import type { Attributes } from './fields';

function readNoteIds( { attributes }: Block ): number[] {
	return [ Object( attributes.metadata ).noteId ]
		.flat()
		.filter( Number.isInteger );
}

/** Gives attributes with other Notes. A single one is written as a number, which is all that WordPress 6.9 reads. */
export function withNoteIds(
	attributes: Attributes,
	ids: readonly number[]
): Attributes {
	const { noteId, ...others }: Attributes = Object( attributes.metadata );
	if ( noteId === undefined && ! ids.length ) {
		return attributes;
	}
	const metadata = ids.length
		? { ...others, noteId: ids.length > 1 ? ids : ids[ 0 ] }
		: others;

	return {
		...attributes,
		metadata: Object.keys( metadata ).length ? metadata : undefined,
	};
}

/**
 * Hands the Notes of a block that is replaced for good, and of the blocks inside it, to its successor.
 *
 * @param update The successor's new attributes.
 */
export function inheritNotes(
	update: Attributes,
	successor: Block,
	replaced: Block
): Attributes {
	const known = flatten( [ successor ] ).flatMap( readNoteIds );
	const ids = flatten( [ replaced ] )
		.flatMap( readNoteIds )
		.filter( ( id ) => ! known.includes( id ) );

	return ids.length
		? withNoteIds( update, [
				...new Set( [ ...readNoteIds( successor ), ...ids ] ),
			] )
		: update;
}
