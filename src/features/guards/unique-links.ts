/**
 * Keeps every `id` unique in the post, and makes the copy of a staged change a plain draft.
 */
import {
	flatten,
	mapBlocks,
	withAttributes,
	type Block,
} from '../../model/blocks';
import {
	isDraft,
	isWaitingOriginal,
	newId,
	readFields,
	writeFields,
	type DraftFields,
} from '../../model/fields';
import { hasLink, stateOf, withState } from './state';

/**
 * Gives copies links of their own. A block that was moved or cut collides with nothing, so it keeps its link.
 *
 * @param blocks    The blocks that enter the post.
 * @param getOthers Gives the fields of the blocks that stay. It is called only if there is a link to check.
 */
export function withUniqueLinks(
	blocks: Block[],
	getOthers: () => DraftFields[]
): Block[] {
	const linked = flatten( blocks ).filter( hasLink );
	if ( ! linked.length ) {
		return blocks;
	}
	const others = getOthers();
	const ids = new Set( others.map( ( { id } ) => id ) );
	// A block can have any number of changes. Only one that has the same link as another is a copy.
	const links = new Set(
		others.map( ( each ) => `${ each.id }>${ each.replaces }` )
	);

	// A live block that is copied together with its staged change makes a new pair.
	const renamed = new Map< string | undefined, string >();
	for ( const { attributes } of linked ) {
		const { id } = readFields( attributes );
		if ( id && ids.has( id ) ) {
			renamed.set( id, newId() );
		}
	}

	return mapBlocks( blocks, ( block ) => {
		const own = readFields( block.attributes );
		let id = renamed.get( own.id ) ?? own.id;
		let replaces = renamed.get( own.replaces ) ?? own.replaces;
		if ( id && ids.has( id ) ) {
			id = newId();
		}
		const link = `${ own.id }>${ replaces }`;
		if ( links.has( link ) ) {
			replaces = undefined;
		}
		ids.add( id );
		links.add( link );
		if ( id === own.id && replaces === own.replaces ) {
			return block;
		}
		const copy = withAttributes(
			block,
			writeFields( block.attributes, { id, replaces } )
		);
		// With its `id` it loses the end of the offer that it is part of, unless the original is copied too.
		const isPaired = linked.some(
			( { attributes } ) =>
				isWaitingOriginal( attributes ) &&
				readFields( attributes ).replaces === own.id
		);
		return isPaired || isDraft( block.attributes )
			? copy
			: withState( copy, stateOf( block ) );
	} );
}
