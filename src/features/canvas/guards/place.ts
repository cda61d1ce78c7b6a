/**
 * Inserts, replaces and removes blocks so that the versions of a pair stay side by side.
 */
import { __ } from '@wordpress/i18n';
import type { BlockActions } from '../../../editor/stores';
import { getBlocks, type Editor } from '../../guards/editor';
import { tell } from '../../guards/notices';
import {
	flatten,
	placeBlocks,
	toArray,
	type Block,
	type PlacedBlock,
} from '../../../model/blocks';
import { isDraft } from '../../../model/fields';
import { getOtherVersions, getPair } from '../pairs';
import { isOutOfSight } from '../sight';
import { findInSight, findPlace, gather, getSiblings } from './order';
import { linkOf, reportUnseen } from './report';

// A version that was cut and pasted, or split in two, now stands apart from the others.
function reunite( editor: Editor, blocks: Block[] ): void {
	for ( const { clientId } of blocks.filter( linkOf ) ) {
		const live = getPair( editor.select, clientId )?.live;
		if ( live && gather( editor, [ clientId ] ).includes( live ) ) {
			tell(
				__(
					'The live version has moved too. Visitors see it in its new place once you save.',
					'draft-blocks'
				)
			);
		}
	}
}

export function insertAroundPairs(
	editor: Editor
): BlockActions[ 'insertBlocks' ] {
	const { select, core } = editor;

	return ( blocks, index, root, ...rest ) =>
		editor.batch( () => {
			const order = select.getBlockOrder( root ?? '' );
			const place = index && findPlace( select, order, index );
			core.insertBlocks( blocks, place, root, ...rest );
			reunite( editor, toArray( blocks ) );
		} );
}

function putBeside( blocks: Block[], partner: Block, version: Block ): Block[] {
	return blocks.flatMap( ( block ) => {
		if ( block !== partner ) {
			const innerBlocks = putBeside(
				block.innerBlocks,
				partner,
				version
			);
			return { ...block, innerBlocks };
		}
		return isDraft( version.attributes )
			? [ block, version ]
			: [ version, block ];
	} );
}

function isInsideDraft( { parent }: PlacedBlock ): boolean {
	return (
		!! parent &&
		( isDraft( parent.block.attributes ) || isInsideDraft( parent ) )
	);
}

/** Keeps a version that is out of sight beside the one in sight, when that one is grouped or partly deleted. */
export function replaceWithPairs(
	editor: Editor
): BlockActions[ 'replaceBlocks' ] {
	const { select, core } = editor;

	return ( replaced, incoming, indexToSelect, ...rest ) => {
		const ids = [ ...toArray( replaced ) ];
		const root = select.getBlockRootClientId( ids[ 0 ] ?? '' );
		let blocks = toArray( incoming );
		const selected = blocks[ indexToSelect ?? blocks.length - 1 ];
		const { length } = blocks;
		reportUnseen( editor, toArray( replaced ) );

		for ( const shown of getBlocks( editor, ids ).filter( linkOf ) ) {
			const hidden = getOtherVersions( select, shown.clientId ).filter(
				( id ) => isOutOfSight( select, id )
			);
			for ( const version of getBlocks( editor, hidden ) ) {
				const partner = placeBlocks( blocks ).find(
					( { block } ) => linkOf( block ) === linkOf( shown )
				);
				const isKept = flatten( blocks ).some(
					( block ) => linkOf( block ) === linkOf( version )
				);
				const isNeeded = partner?.parent
					? partner.block.name === shown.name &&
						! isInsideDraft( partner )
					: ids.includes( version.clientId ) &&
						select.canInsertBlockType( version.name, root );
				if ( partner && isNeeded && ! isKept ) {
					blocks = putBeside( blocks, partner.block, version );
					ids.push( version.clientId );
				}
			}
		}

		return editor.batch( () => {
			core.replaceBlocks(
				[ ...new Set( ids ) ],
				blocks,
				blocks.length === length
					? indexToSelect
					: blocks.findIndex(
							( { clientId } ) => clientId === selected?.clientId
						),
				...rest
			);
			reunite( editor, blocks );
		} );
	};
}

export function removeInSight(
	editor: Editor
): BlockActions[ 'removeBlocks' ] {
	const { select, core } = editor;

	return ( removed, ...rest ) => {
		const ids = toArray( removed ?? [] );
		const [ first = '' ] = ids;
		const order = getSiblings( select, first );
		const index = order.indexOf( first ) - 1;
		const previous = order[ index ];
		// Core selects the block before, which would bring one that is out of sight into view.
		const instead =
			previous &&
			! getOtherVersions( select, first ).includes( previous ) &&
			findInSight( select, order, index, -1 );
		reportUnseen( editor, ids );

		return editor.batch( () => {
			core.removeBlocks( removed, ...rest );
			if (
				instead &&
				instead !== previous &&
				select.getSelectionStart().clientId === previous
			) {
				core.selectBlock( instead, -1 );
			}
		} );
	};
}
