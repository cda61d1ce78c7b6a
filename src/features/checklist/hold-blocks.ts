/**
 * Asks the server whether blocks may be published or scheduled: it has every required content check, ours and others'.
 */
import apiFetch from '@wordpress/api-fetch';
import { serialize, type Block as EditorBlock } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { placeBlocks, type Block } from '../../model/blocks';
import { isDraft, isWaitingOriginal, writeDraft } from '../../model/fields';
import { findLiveBlock } from '../../model/links';
import { toRequestError } from '../../store/request-error';
import { ROUTE } from './config';
import { getPostBlocks, getPostId, getUnsavedFields } from './edited-post';

export async function getBlockErrors(
	clientIds: readonly string[],
	time?: number
): Promise< string[] > {
	const blocks = getPostBlocks( select );
	const all = placeBlocks( blocks );
	// An original that comes back was public before, and a check must not keep a temporary change up.
	const chosen = all.filter(
		( { block } ) =>
			clientIds.includes( block.clientId ) &&
			! isWaitingOriginal( block.attributes )
	);
	// Blocks of the template around the post have no checklist.
	if ( ! chosen.length ) {
		return [];
	}

	// A staged change leaves its own place and takes that of its live block.
	const drafts = chosen.filter( ( { block } ) =>
		isDraft( block.attributes )
	);
	const successors = new Map< Block, Block[] >();
	for ( const draft of drafts ) {
		const live = findLiveBlock( all, draft );
		if ( live ) {
			successors
				.set( live.block, [ draft.block ] )
				.set( draft.block, [] );
		}
	}
	// A draft goes live, and a staged removal becomes a draft.
	const asPublished = ( block: Block ): Block => ( {
		...block,
		attributes: {
			...block.attributes,
			...( clientIds.includes( block.clientId ) &&
				writeDraft( block.attributes, ! isDraft( block.attributes ) ) ),
		},
		innerBlocks: swap( block.innerBlocks ).map( asPublished ),
	} );
	const swap = ( list: Block[] ) =>
		list.flatMap( ( block ) => successors.get( block ) ?? block );
	const toMarkup = ( list: Block[] ) =>
		serialize( list.map( asPublished ) as EditorBlock[] );

	try {
		const { errors } = await apiFetch< { errors: string[] } >( {
			method: 'POST',
			path: `${ ROUTE }/${ getPostId( select ) }/blocks`,
			data: {
				...getUnsavedFields( select ),
				blocks: toMarkup( drafts.map( ( { block } ) => block ) ),
				content_after: toMarkup( swap( blocks ) ),
				time,
			},
		} );
		return errors.length
			? [ ...errors, __( 'The checklist shows where.', 'draft-blocks' ) ]
			: errors;
	} catch ( error ) {
		return [
			sprintf(
				/* translators: %s: a sentence with the reason. */
				__(
					'The required checks could not be run. %s',
					'draft-blocks'
				),
				toRequestError( error ).message
			),
		];
	}
}
