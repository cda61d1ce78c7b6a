/**
 * Makes the draft copy of a live block.
 */
import { flatten, withAttributes, type Block } from './blocks';
import {
	newId,
	onlyTiming,
	readFields,
	writeDraft,
	writeFields,
} from './fields';
import { withNoteIds } from './notes';

/** These show and edit something that is saved elsewhere, so a copy edits the same thing. */
const SHARING =
	/^core\/(block|template-part|navigation|footnotes|site-(title|tagline|logo)|post-(title|content|excerpt|featured-image|date))$/;

/**
 * Links a clone to its live block. It keeps the anchor, since visitors never get both. Pairs inside it get new ids,
 * and Notes stay with the live block.
 *
 * @param clone    Has client ids of its own.
 * @param replaces The live block's `id`.
 * @param base     From `makeBase()`.
 */
export function linkCopy(
	clone: Block,
	replaces: string,
	base: string
): Block {
	const renamed = new Map< string | undefined, string >();
	for ( const block of flatten( clone.innerBlocks ) ) {
		const { id } = readFields( block.attributes );
		if ( id !== undefined ) {
			renamed.set( id, newId() );
		}
	}
	const relink = ( block: Block ): Block => {
		const fields = readFields( block.attributes );
		return withAttributes(
			{ ...block, innerBlocks: block.innerBlocks.map( relink ) },
			writeFields( withNoteIds( block.attributes, [] ), {
				id: renamed.get( fields.id ),
				replaces: renamed.get( fields.replaces ),
			} )
		);
	};

	// With no end of its own, it takes whichever the live block has at the time of the swap.
	return withAttributes(
		relink( clone ),
		writeDraft( withNoteIds( clone.attributes, [] ), true, {
			id: newId(),
			replaces,
			base,
			...onlyTiming(),
		} )
	);
}

export function holdsSharedContent( outer: Block ): boolean {
	return flatten( [ outer ] ).some(
		( block ) =>
			SHARING.test( block.name ) ||
			'bindings' in Object( block.attributes.metadata )
	);
}
