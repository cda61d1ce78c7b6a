/**
 * Drafts and discards a staged change, each as one undo step.
 */
import { createBlock } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { applyUpdates, editTree } from '../editor/edit';
import { isWidget, locate } from '../editor/locate';
import { fromMarkup, toMarkup } from '../editor/markup';
import { announce, warn } from '../editor/notices';
import { selectBlocks, type Registry } from '../editor/stores';
import { withAttributes, type Block, type PlacedBlock } from '../model/blocks';
import { holdsSharedContent, linkCopy } from '../model/copy';
import { isDraft, newId, readFields, writeFields } from '../model/fields';
import { fingerprint } from '../model/fingerprint';
import { findLiveBlock } from '../model/links';
import { planDiscarding } from '../model/swap';
import { copyNotes, fillNotes } from './footnotes';

function findChanges( all: PlacedBlock[], live: PlacedBlock ): PlacedBlock[] {
	return all.filter(
		( placed ) => placed !== live && findLiveBlock( all, placed ) === live
	);
}

function reportStaged( registry: Registry, copy: Block, isGrouped: boolean ) {
	if ( holdsSharedContent( copy ) ) {
		warn(
			registry,
			__(
				'This copy shows content that is saved elsewhere, such as a template part, a menu or a title. Edits to that content are not staged: they go live when you save.',
				'draft-blocks'
			)
		);
		return;
	}
	announce(
		registry,
		isGrouped
			? __(
					'Edit the copy. Both versions are now in a group, which keeps them in one widget.',
					'draft-blocks'
				)
			: __(
					'Edit the copy. Visitors see the live version until you publish the change.',
					'draft-blocks'
				)
	);
}

/** Puts a draft copy after a live block and selects it. If the block has a staged change already, it selects that. */
export function stageChange( registry: Registry, clientId: string ): void {
	const found = locate( registry.select, clientId );
	if ( ! found || isDraft( found[ 1 ].block.attributes ) ) {
		return;
	}
	const [ existing ] = findChanges( ...found );
	if ( existing ) {
		editTree( registry, ( { selectBlock } ) =>
			selectBlock( existing.block.clientId )
		);
		return;
	}

	const { block, index } = found[ 1 ];
	const original = toMarkup( block );
	const { markup, notes } = copyNotes( registry, original );
	const [ clone ] = fromMarkup( markup );
	if ( ! clone ) {
		return;
	}
	const id = readFields( block.attributes ).id ?? newId();
	const update = writeFields( block.attributes, { id } );
	const copy = linkCopy( clone, id, fingerprint( original ) );
	const isGrouped = isWidget( registry.select, clientId );
	const root = selectBlocks( registry.select ).getBlockRootClientId(
		clientId
	);

	editTree( registry, ( actions ) => {
		if ( isGrouped ) {
			// Side by side they would be two widgets, which the server could not swap.
			const pair = fromMarkup( original )
				.map( ( live ) => withAttributes( live, update ) )
				.concat( copy );
			actions.replaceBlocks( clientId, [
				createBlock( 'core/group', {}, pair as never ),
			] );
			actions.selectBlock( copy.clientId );
		} else {
			applyUpdates( registry, new Map( [ [ clientId, update ] ] ) );
			actions.insertBlocks( [ copy ], index + 1, root );
		}
	} );
	fillNotes( registry, notes );
	reportStaged( registry, copy, isGrouped );
}

/** Removes a staged change, and selects its live block, which is left as it was before. */
export function discardChange( registry: Registry, clientId: string ): void {
	const found = locate( registry.select, clientId );
	if ( ! found || ! isDraft( found[ 1 ].block.attributes ) ) {
		return;
	}
	const live = findLiveBlock( ...found );
	const updates = planDiscarding( ...found );
	if ( live && findChanges( found[ 0 ], live ).length === 1 ) {
		updates.set(
			live.block.clientId,
			writeFields( live.block.attributes, { id: undefined } )
		);
	}

	editTree( registry, ( actions ) => {
		applyUpdates( registry, updates );
		actions.replaceBlocks( clientId, [] );
		if ( live ) {
			actions.selectBlock( live.block.clientId );
		}
	} );
	announce(
		registry,
		__( 'Change discarded. Undo brings it back.', 'draft-blocks' )
	);
}
