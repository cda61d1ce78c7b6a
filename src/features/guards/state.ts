/**
 * A block's state says when its content is public. Its link is the rest of `metadata.draftBlocks`: `id` and
 * `replaces`. A state is copied to every block that the content ends up in, a link to only one.
 */
import { createBlock } from '@wordpress/blocks';
import { withAttributes, type Block } from '../../model/blocks';
import {
	isDraft,
	isStagedChange,
	onlyTiming,
	readFields,
	writeFields,
	type Attributes,
	type DraftFields,
	type Timing,
} from '../../model/fields';
import { isMember } from '../../model/schedule';
import { readStandIn } from '../../model/stand-in';

/** `undefined` stands for a live block with nothing planned. */
export type State = ( Timing & { draft: boolean } ) | undefined;

type Marked = Pick< Block, 'name' | 'attributes' >;

const UNMARKABLE =
	/^core\/(freeform|html|more|nextpage|missing|legacy-widget)$/;

let withLinkedEnd = ( fields: DraftFields ) => fields;

/**
 * Lets code that is fetched later tell the end that a live block has through its `id`, and not in a field: that of the
 * release which published it, or of the original that waits for it.
 */
export function setLinkedEnds( addEnd: typeof withLinkedEnd ): void {
	withLinkedEnd = addEnd;
}

/** Gives the attributes that hold a block's mark. Those of a missing block are still in its markup. */
function markedAttributes( block: Marked ): Attributes {
	return block.name === 'core/missing' &&
		typeof block.attributes.originalContent === 'string'
		? readStandIn( block.attributes )
		: block.attributes;
}

/**
 * Gives the state of a block's content, taking its ancestors' into account.
 *
 * @param outer The state of its parent's content.
 */
export function stateOf( block: Marked, outer?: State ): State {
	const attributes = markedAttributes( block );
	const fields = readFields( attributes );
	// A member has no dates of its own.
	const own: Timing = isMember( attributes )
		? { removal: fields.removal, release: fields.release }
		: withLinkedEnd( fields );
	const unpublishAt = own.unpublishAt ?? outer?.unpublishAt;

	if ( isDraft( attributes ) ) {
		// A draft inside a draft is not public before its parent is, nor after the parent has made way again.
		const waits =
			Date.parse( String( outer?.publishAt ) ) >
			Date.parse( String( own.publishAt ) );
		return {
			draft: true,
			...onlyTiming( {
				publishAt: waits ? outer?.publishAt : own.publishAt,
				unpublishAt,
				revertAt:
					own.revertAt ??
					( outer?.draft ? outer.revertAt : undefined ),
				release: own.release,
			} ),
		};
	}
	if ( own.unpublishAt === undefined && ! own.removal && ! own.endsWith ) {
		return outer;
	}
	// Content inside a draft or a member waits for that block, and brings only its end.
	return outer?.draft || ( outer?.release && ! own.removal )
		? { ...outer, unpublishAt }
		: {
				draft: false,
				...onlyTiming( {
					endsWith: outer?.endsWith,
					...own,
					publishAt: undefined,
					unpublishAt,
				} ),
			};
}

/**
 * Gives the state of what is inside the last of some nested blocks.
 *
 * @param chain The blocks, outermost first.
 */
export function stateInside( chain: Block[] ): State {
	return chain.reduce< State >(
		( outer, block ) => stateOf( block, outer ),
		undefined
	);
}

export function isSameState( a: State, b: State ): boolean {
	return JSON.stringify( a ) === JSON.stringify( b );
}

/** Tells whether a block saves its attributes. An invalid one saves the markup that it was loaded from. */
export function savesMark( block: Block ): boolean {
	return block.isValid !== false && ! UNMARKABLE.test( block.name );
}

const inGroup = ( block: Block ) =>
	createBlock( 'core/group', {}, [ block as never ] ) as Block;

/** Gives a block a state. One that cannot save it is put in a Group that does. */
export function withState( block: Block, state: State ): Block {
	const end = state?.unpublishAt ?? state?.revertAt;
	// One block cannot be in a release and have an end, so a Group takes whichever is not the block's own.
	if ( state?.release && end !== undefined ) {
		const member = {
			...state,
			unpublishAt: undefined,
			revertAt: undefined,
		};
		const ending = { draft: false, ...onlyTiming( { unpublishAt: end } ) };
		if ( isMember( block.attributes ) ) {
			// A staged change takes its end from its live block.
			return isStagedChange( block.attributes )
				? block
				: withState( inGroup( block ), ending );
		}
		const hasEnd = readFields( block.attributes ).unpublishAt === end;
		return withState(
			inGroup( hasEnd ? block : withState( block, ending ) ),
			member
		);
	}
	// A Classic block may have been given the mark, but saves it only while it is nested.
	if (
		isSameState( stateOf( block ), state ) &&
		block.name !== 'core/freeform'
	) {
		return block;
	}
	const target = savesMark( block ) ? block : inGroup( block );
	return withAttributes( target, {
		isBlockDraft: !! state?.draft,
		...writeFields( target.attributes, onlyTiming( state ) ),
	} );
}

export function hasLink( block: Block ): boolean {
	const { id, replaces } = readFields( markedAttributes( block ) );
	return !! ( id ?? replaces );
}

/**
 * Gives a block the link of one whose place it takes, with any fields that other features keep beside it.
 *
 * @param block The heir. What it has of its own stays.
 * @param from  The block that goes.
 */
export function withLink( block: Block, from: Block ): Block {
	const own = readFields( block.attributes );
	const inherited = writeFields( markedAttributes( from ), {} ).metadata;
	return withAttributes(
		block,
		writeFields( block.attributes, {
			...( inherited?.draftBlocks as Attributes | undefined ),
			...own,
			// An end that comes with the link is not spelt out as well, so that it can still be moved.
			...onlyTiming(
				isSameState( stateOf( block ), stateOf( from ) )
					? readFields( markedAttributes( from ) )
					: own
			),
		} )
	);
}
