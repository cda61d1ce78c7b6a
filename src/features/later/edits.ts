/**
 * Tells what kinds of edit an item has, and whether visitors would get them.
 */
import type { Item, Values } from '../../editor/items';
import { isSame, type Fields } from '../../model/values';

/** These go with the blocks, or are only the editor's state. */
const NOT_VALUES = [ 'id', 'blocks', 'content', 'selection', 'meta' ];
const NOT_META = [ 'footnotes', '_crdt_document' ];

export const isPublished = ( { status }: Values ) =>
	status === 'publish' || status === 'private';

/** The site's settings and Styles have no status. */
export const isPublic = ( { address: [ kind, name ], saved }: Item ) =>
	kind === 'root'
		? name === 'site' || name === 'globalStyles'
		: isPublished( saved );

/** Typing in a footnote edits only the meta. */
export const hasEditedBlocks = ( { saved, edits }: Item ) =>
	'content' in edits ||
	( !! edits.meta && edits.meta.footnotes !== saved.meta?.footnotes );

function readChanged( saved: Fields, edits: Fields, ignored: string[] ) {
	return Object.fromEntries(
		Object.entries( edits ).filter(
			( [ name, value ] ) =>
				! ignored.includes( name ) && ! isSame( value, saved[ name ] )
		)
	);
}

/** Gives the edits that are not to blocks. Of the meta, it has only the keys that differ. */
export function readValueEdits( { saved, edits }: Item ): Values {
	const meta = readChanged( saved.meta ?? {}, edits.meta ?? {}, NOT_META );

	return {
		...readChanged( saved, edits, NOT_VALUES ),
		...( Object.keys( meta ).length > 0 && { meta } ),
	};
}

export const canSaveForLater = ( item: Item ) =>
	isPublic( item ) &&
	( hasEditedBlocks( item ) ||
		Object.keys( readValueEdits( item ) ).length > 0 );
