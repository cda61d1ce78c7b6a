/**
 * Stages and discards changes and removals, each as one undo step.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import { __, _n } from '@wordpress/i18n';
import {
	applyUpdates,
	editTree,
	substituteBlocks,
	updateBlocks,
} from '../../editor/edit';
import { isWidget, locate } from '../../editor/locate';
import { fromMarkup, toMarkup } from '../../editor/markup';
import { announce, warn } from '../../editor/notices';
import {
	dispatchBlocks,
	selectBlocks,
	type Registry,
} from '../../editor/stores';
import { withAttributes, type Block } from '../../model/blocks';
import { holdsSharedContent, linkCopy } from '../../model/copy';
import {
	isDraft,
	newId,
	onlyTiming,
	readFields,
	writeFields,
} from '../../model/fields';
import { fingerprint } from '../../model/fingerprint';
import { findChanges, findLiveBlock } from '../../model/links';
import { planDiscarding } from '../../model/swap';
import { copyNotes, fillNotes } from './footnotes';

function reportStaged(
	registry: Registry,
	copies: Block[],
	isGrouped: boolean
) {
	if ( copies.some( holdsSharedContent ) ) {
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
			: _n(
					'Edit the copy. Visitors see the live version until you publish the change.',
					'Edit the copies. Visitors see the live versions until you publish the changes.',
					copies.length,
					'draft-blocks'
				)
	);
}

function findChangesOf( { select }: Registry, clientId: string ): Block[] {
	const found = locate( select, clientId );

	return found ? findChanges( ...found ).map( ( { block } ) => block ) : [];
}

// A block that does not read back as valid is saved as it was read, without the mark that it is about to get.
function readBack( markup: string, block: Block ): Block[] {
	const blocks = fromMarkup( markup );

	return blocks.length === 1 && blocks[ 0 ]?.isValid
		? blocks
		: [ cloneBlock( block as never ) as Block ];
}

// Puts a draft copy after a live block and the changes that follow it.
function addCopy( registry: Registry, block: Block ) {
	const original = toMarkup( block );
	const { markup, notes } = copyNotes( registry, original );
	const id = readFields( block.attributes ).id ?? newId();
	const link = ( live: Block ) =>
		withAttributes( live, writeFields( live.attributes, { id } ) );
	const copies = readBack( markup, block ).map( ( clone ) =>
		linkCopy( clone, id, fingerprint( original ) )
	);

	if ( isWidget( registry.select, block.clientId ) ) {
		// Side by side they would be two widgets, which the server could not swap.
		const pair = [ ...readBack( original, block ).map( link ), ...copies ];
		editTree( registry, ( { replaceBlocks } ) =>
			replaceBlocks( block.clientId, [
				createBlock( 'core/group', {}, pair as never ),
			] )
		);
	} else {
		const { getBlockRootClientId: rootOf } = selectBlocks(
			registry.select
		);
		const live = link( block );
		const last =
			findChangesOf( registry, block.clientId ).findLast(
				( { clientId } ) =>
					rootOf( clientId ) === rootOf( block.clientId )
			) ?? live;
		substituteBlocks(
			registry,
			new Map( [
				[ live.clientId, [ live ] ],
				[ last.clientId, [ last, ...copies ] ],
			] )
		);
	}
	return { copies, notes };
}

function addCopies( registry: Registry, blocks: Block[] ): void {
	const isGrouped = blocks.some( ( { clientId } ) =>
		isWidget( registry.select, clientId )
	);
	let added: ReturnType< typeof addCopy >[] = [];
	editTree( registry, ( { selectBlock } ) => {
		added = blocks.map( ( block ) => addCopy( registry, block ) );
		selectBlock( added[ 0 ]?.copies[ 0 ]?.clientId ?? '' );
	} );
	fillNotes(
		registry,
		added.flatMap( ( { notes } ) => notes )
	);
	reportStaged(
		registry,
		added.flatMap( ( { copies } ) => copies ),
		isGrouped
	);
}

/** Gives each live block a staged change, unless it has one already, and selects the first change. */
export function stageChanges(
	registry: Registry,
	clientIds: readonly string[]
): void {
	const live = clientIds
		.flatMap(
			( id ) => selectBlocks( registry.select ).getBlock( id ) ?? []
		)
		.filter( ( { attributes } ) => ! isDraft( attributes ) );
	const existing = live.map(
		( { clientId } ) => findChangesOf( registry, clientId )[ 0 ]
	);
	const unstaged = live.filter( ( _, index ) => ! existing[ index ] );
	if ( unstaged.length ) {
		addCopies( registry, unstaged );
	} else if ( existing[ 0 ] ) {
		dispatchBlocks( registry ).selectBlock( existing[ 0 ].clientId );
	}
}

/** Gives a live block one more staged change. Any version of the block stands for it. */
export function stageAnotherChange(
	registry: Registry,
	clientId: string
): void {
	const found = locate( registry.select, clientId );
	const live = found && ( findLiveBlock( ...found ) ?? found[ 1 ] ).block;
	if ( live && ! isDraft( live.attributes ) ) {
		addCopies( registry, [ live ] );
	}
}

/** Marks live blocks to be removed. Visitors see them until the removal is published. */
export function stageRemovals(
	registry: Registry,
	clientIds: readonly string[]
): void {
	updateBlocks( registry, clientIds, ( attributes ) =>
		writeFields( attributes, onlyTiming( { removal: true } ) )
	);
	announce(
		registry,
		_n(
			'Visitors see this block until you publish its removal.',
			'Visitors see these blocks until you publish their removal.',
			clientIds.length,
			'draft-blocks'
		)
	);
}

/** Calls off staged removals, with their dates. The blocks stay live. */
export function discardRemovals(
	registry: Registry,
	clientIds: readonly string[]
): void {
	updateBlocks( registry, clientIds, ( attributes ) =>
		writeFields( attributes, onlyTiming() )
	);
	announce(
		registry,
		_n(
			'Removal discarded. The block stays live.',
			'Removals discarded. The blocks stay live.',
			clientIds.length,
			'draft-blocks'
		)
	);
}

/** Removes a staged change, and selects its live block, which is left as it was before. */
export function discardChange( registry: Registry, clientId: string ): void {
	const found = locate( registry.select, clientId );
	if ( ! found || ! isDraft( found[ 1 ].block.attributes ) ) {
		return;
	}
	const live = findLiveBlock( ...found );
	const updates = planDiscarding( ...found );
	// A release finds the blocks that it has published by their ids, so those stay.
	const isReleased = readFields( live?.block.attributes ).id?.startsWith(
		'rel-'
	);
	if (
		live &&
		! isReleased &&
		findChanges( found[ 0 ], live ).length === 1
	) {
		updates.set(
			live.block.clientId,
			writeFields( live.block.attributes, { id: undefined } )
		);
	}

	editTree( registry, ( { selectBlock, clearSelectedBlock } ) => {
		applyUpdates( registry, updates );
		substituteBlocks( registry, new Map( [ [ clientId, [] ] ] ) );
		if ( live ) {
			selectBlock( live.block.clientId );
		} else {
			clearSelectedBlock();
		}
	} );
	announce(
		registry,
		__( 'Change discarded. Undo brings it back.', 'draft-blocks' )
	);
}
