/**
 * Says what an edit has done to blocks that were out of sight. It compares before and after, and so needs to know
 * nothing about the edit.
 */
import { __, _n, sprintf } from '@wordpress/i18n';
import { getBlocks, getWholeTree, type Editor } from '../../guards/editor';
import { tell } from '../../guards/notices';
import { textOf } from '../../guards/text';
import { flatten, type Block } from '../../../model/blocks';
import { isDraft, readFields } from '../../../model/fields';
import { getOtherVersions, getPair } from '../pairs';
import { isOutOfSight } from '../sight';

/** Gives a block's link as one value, which outlasts the client ID when core copies the block. Empty if it has none. */
export function linkOf( { attributes }: Block ): string {
	const { id, replaces } = readFields( attributes );

	return ( id ?? replaces ) === undefined
		? ''
		: JSON.stringify( [ id, replaces ] );
}

function identify( block: Block ): string {
	return (
		linkOf( block ) ||
		( isDraft( block.attributes )
			? `*${ flatten( [ block ] ).map( textOf ).join( '' ) || block.name }`
			: '' )
	);
}

function indexBlocks( editor: Editor ): Map< string, Block[] > {
	const found = new Map< string, Block[] >();
	for ( const block of flatten( getWholeTree( editor ) ) ) {
		const key = identify( block );
		if ( key ) {
			found.set( key, [ ...( found.get( key ) ?? [] ), block ] );
		}
	}
	return found;
}

function describeDeleted( count: number ): string {
	return sprintf(
		/* translators: %d: A number of blocks. */
		_n(
			'%d block that was out of sight was removed too. Undo brings it back.',
			'%d blocks that were out of sight were removed too. Undo brings them back.',
			count,
			'draft-blocks'
		),
		count
	);
}

function describeLeftBehind( { attributes }: Block ): string {
	return isDraft( attributes )
		? __(
				'The other version stays where it was, as a draft.',
				'draft-blocks'
			)
		: __(
				'The live version stays where it was, and visitors still see it.',
				'draft-blocks'
			);
}

/**
 * Call this before an edit. It reports once core has made all the calls of that edit.
 *
 * @param clientIds The blocks that are about to be removed or replaced.
 */
export function reportUnseen( editor: Editor, clientIds: string[] ): void {
	const { select } = editor;
	const atRisk = new Set( [
		...clientIds,
		...select.getClientIdsOfDescendants( clientIds ),
		...clientIds.flatMap( ( id ) => getOtherVersions( select, id ) ),
	] );
	const unseen = getBlocks(
		editor,
		[ ...atRisk ].filter( ( id ) => isOutOfSight( select, id ) )
	).map( ( block ) => ( {
		key: identify( block ),
		wasPaired: !! getPair( select, block.clientId ),
	} ) );
	if ( ! unseen.length ) {
		return;
	}
	const before = indexBlocks( editor );

	queueMicrotask( () => {
		const after = indexBlocks( editor );
		const messages = new Set< string >();
		let deleted = 0;
		for ( const { key, wasPaired } of unseen ) {
			const left = after.get( key ) ?? [];
			if ( left.length < ( before.get( key )?.length ?? 1 ) ) {
				deleted++;
			} else if ( wasPaired ) {
				left.filter( ( { clientId } ) => ! getPair( select, clientId ) )
					.map( describeLeftBehind )
					.forEach( ( message ) => messages.add( message ) );
			}
		}
		if ( deleted ) {
			messages.add( describeDeleted( deleted ) );
		}
		if ( messages.size ) {
			tell( [ ...messages ].join( ' ' ) );
		}
	} );
}
