/**
 * Asks the server whether blocks may be published or scheduled: it has every required content check, ours and others'.
 */
import apiFetch from '@wordpress/api-fetch';
import { serialize, type Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { isDraft, readFields, writeDraft } from '../draft/fields';
import { toRequestError } from '../store/request-error';
import { ROUTE } from './config';
import { getPostBlocks, getPostId, getUnsavedFields } from './edited-post';

function flatten( blocks: Block[] ): Block[] {
	return blocks.flatMap( ( block ) => [
		block,
		...flatten( block.innerBlocks ),
	] );
}

export async function getBlockErrors(
	clientIds: readonly string[]
): Promise< string[] > {
	const isChosen = ( block: Block ) => clientIds.includes( block.clientId );
	const blocks = getPostBlocks( select );
	const chosen = flatten( blocks ).filter( isChosen );
	// Blocks of the template around the post have no checklist.
	if ( ! chosen.length ) {
		return [];
	}

	const replaced = chosen.flatMap(
		( { attributes } ) => readFields( attributes ).replaces ?? []
	);
	const isReplaced = ( { attributes }: Block ) =>
		! isDraft( attributes ) &&
		replaced.some( ( id ) => id === readFields( attributes ).id );
	const publish = ( list: Block[] ): Block[] =>
		list
			.filter( ( block ) => ! isReplaced( block ) )
			.map( ( block ) => ( {
				...block,
				attributes: {
					...block.attributes,
					...( isChosen( block ) &&
						writeDraft( block.attributes, false ) ),
				},
				innerBlocks: publish( block.innerBlocks ),
			} ) );

	try {
		const { errors } = await apiFetch< { errors: string[] } >( {
			method: 'POST',
			path: `${ ROUTE }/${ getPostId( select ) }/blocks`,
			data: {
				...getUnsavedFields( select ),
				blocks: serialize( publish( chosen ) ),
				content_after: serialize( publish( blocks ) ),
			},
		} );
		return errors;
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
