/**
 * Drafts changes, each time as one undo step. The change is the block as it is in the editor, and the live version is
 * the block as it was last saved, so it makes no difference whether the edit or the request came first.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import { doAction } from '@wordpress/hooks';
import { __, _n } from '@wordpress/i18n';
import { editTree, substituteBlocks, updateBlocks } from '../../editor/edit';
import { isWidget, locate } from '../../editor/locate';
import { fromMarkup, toMarkup } from '../../editor/markup';
import { announce, refuse, warn } from '../../editor/notices';
import {
	dispatchBlocks,
	selectBlocks,
	type Registry,
} from '../../editor/stores';
import { makeBase } from '../../model/base';
import { mapBlocks, withAttributes, type Block } from '../../model/blocks';
import { holdsSharedContent, linkCopy } from '../../model/copy';
import {
	isDraft,
	newId,
	readFields,
	writeDraft,
	writeFields,
} from '../../model/fields';
import { findChanges, findLiveBlock } from '../../model/links';
import { toRequestError } from '../../store/request-error';
import { getLiveRelease } from '../draft/live-release';
import type { Footnote } from '../../model/footnotes';
import { copyNotes, fillNotes } from './footnotes';
import { STAGING_ACTION } from './pairs';
import {
	fetchSavedWidgets,
	findSavedVersion,
	type SavedVersion,
} from './saved-version';

interface Staged {
	/** The block that now holds what was in the editor. */
	draft: Block;
	notes: Footnote[];
	outcome: 'copied' | 'grouped' | 'edited' | 'new';
}

function describe( staged: Staged[] ): string {
	const has = ( wanted: Staged[ 'outcome' ] ) =>
		staged.some( ( { outcome } ) => outcome === wanted );
	if ( has( 'new' ) ) {
		return __(
			'A block that has never been saved has no live version, so it is now a draft.',
			'draft-blocks'
		);
	}
	if ( has( 'grouped' ) ) {
		return __(
			'Edit the copy. Both versions are now in a group, which keeps them in one widget.',
			'draft-blocks'
		);
	}
	return has( 'edited' )
		? __(
				'Your edits are in the change. Visitors see what was last saved until you publish it.',
				'draft-blocks'
			)
		: _n(
				'Edit the copy. Visitors see the live version until you publish the change.',
				'Edit the copies. Visitors see the live versions until you publish the changes.',
				staged.length,
				'draft-blocks'
			);
}

function report( registry: Registry, staged: Staged[] ): void {
	if ( staged.some( ( { draft } ) => holdsSharedContent( draft ) ) ) {
		warn(
			registry,
			__(
				'This copy shows content that is saved elsewhere, such as a template part, a menu or a title. Edits to that content are not staged: they go live when you save.',
				'draft-blocks'
			)
		);
	} else {
		announce( registry, describe( staged ) );
	}
}

function findChangesOf( { select }: Registry, clientId: string ): Block[] {
	const found = locate( select, clientId );

	return found ? findChanges( ...found ).map( ( { block } ) => block ) : [];
}

// A block that does not read back as valid is saved as it was read, without the mark that it is about to get.
function readBack( markup: string, block: Block ): Block {
	const [ first, ...others ] = fromMarkup( markup );

	return first?.isValid && ! others.length
		? first
		: ( cloneBlock( block as never ) as Block );
}

// The blocks inside a copy get new ids, by which their release would not know them.
function endWithReleases( copy: Block ): Block {
	const innerBlocks = mapBlocks( copy.innerBlocks, ( block ) => {
		const endsWith =
			! isDraft( block.attributes ) &&
			getLiveRelease( block.attributes )?.release;
		return endsWith
			? withAttributes(
					block,
					writeFields( block.attributes, { endsWith } )
				)
			: block;
	} );
	return { ...copy, innerBlocks };
}

// The copy goes after the live block and its other changes.
function insertCopy( registry: Registry, live: Block, copy: Block ): void {
	const { getBlockRootClientId: rootOf } = selectBlocks( registry.select );
	const last =
		findChangesOf( registry, live.clientId ).findLast(
			( { clientId } ) => rootOf( clientId ) === rootOf( live.clientId )
		) ?? live;

	substituteBlocks(
		registry,
		new Map( [
			[ live.clientId, [ live ] ],
			[ last.clientId, [ last, copy ] ],
		] )
	);
}

function stage(
	registry: Registry,
	block: Block,
	saved: SavedVersion
): Staged {
	const { clientId } = block;
	if ( ! saved.block ) {
		updateBlocks( registry, [ clientId ], ( attributes ) =>
			writeDraft( attributes, true )
		);
		return { draft: block, notes: [], outcome: 'new' };
	}
	const id = readFields( block.attributes ).id ?? newId();
	const live = withAttributes(
		saved.block,
		writeFields( saved.block.attributes, { id } )
	);
	const copied = copyNotes( registry, toMarkup( block ), saved.notes );
	const draft = linkCopy(
		endWithReleases( readBack( copied.markup, block ) ),
		id,
		makeBase( live, toMarkup )
	);
	const notes = [ ...saved.notes, ...copied.notes ];

	if ( isWidget( registry.select, clientId ) ) {
		// Side by side they would be two widgets, which the server could not swap.
		const pair = [ readBack( toMarkup( live ), live ), draft ];
		editTree( registry, ( { replaceBlocks } ) =>
			replaceBlocks(
				clientId,
				createBlock( 'core/group', {}, pair as never )
			)
		);
		return { draft, notes, outcome: 'grouped' };
	}
	insertCopy( registry, live, draft );
	return {
		draft,
		notes,
		outcome: saved.block === block ? 'copied' : 'edited',
	};
}

async function stageAll(
	registry: Registry,
	clientIds: string[]
): Promise< void > {
	const tree = selectBlocks( registry.select );
	const isInWidget = clientIds
		.flatMap( ( id ) => [ id, ...tree.getBlockParents( id ) ] )
		.some( ( id ) => isWidget( registry.select, id ) );
	const widgets = isInWidget
		? await fetchSavedWidgets().catch( ( error ) =>
				refuse( registry, [ toRequestError( error ).message ] )
			)
		: [];
	const blocks = clientIds.flatMap( ( id ) => tree.getBlock( id ) ?? [] );
	if ( ! widgets || ! blocks[ 0 ] ) {
		return;
	}

	const versions = blocks.map(
		( block ) =>
			[ block, findSavedVersion( registry, block, widgets ) ] as const
	);
	let staged: Staged[] = [];
	doAction( STAGING_ACTION, blocks[ 0 ].clientId );
	editTree( registry, ( { selectBlock } ) => {
		staged = versions.map( ( version ) => stage( registry, ...version ) );
		selectBlock( staged[ 0 ]?.draft.clientId ?? '' );
	} );
	fillNotes(
		registry,
		staged.flatMap( ( { notes } ) => notes )
	);
	report( registry, staged );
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
		void stageAll(
			registry,
			unstaged.map( ( { clientId } ) => clientId )
		);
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
		void stageAll( registry, [ live.clientId ] );
	}
}
