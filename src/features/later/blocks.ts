/**
 * Saves the edits to an item's blocks for later.
 *
 * Only the content and the footnotes are sent, past the editor's own save, which would also send every other field and
 * the meta boxes.
 */
import apiFetch from '@wordpress/api-fetch';
import { hasBlockSupport } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { getConfig } from '../../editor/config';
import {
	dispatchCore,
	readItem,
	selectCore,
	type Item,
	type Values,
} from '../../editor/items';
import { fromMarkup, toMarkup } from '../../editor/markup';
import { makeBase } from '../../model/base';
import { findDifference, type Difference } from '../../model/difference';
import type { Page } from '../../model/difference/markup';
import { stageEdits } from '../../model/difference/stage';
import type { Site } from '../../model/difference/steps';
import { readFootnotes } from '../../model/footnotes';
import { findDamagedLine } from '../code-editor/find-damage';
import { findObstacle } from '../draft/obstacles';
import { leaveUnsaved, sendOrTakeBack, type Changes } from './changes';
import { describeEdit } from './describe';
import { hasEditedBlocks, isPublic } from './edits';

// Markup that has been read and written once is the same however it was typed.
const normalise = ( markup: string ) => toMarkup( fromMarkup( markup ) );

const toBase = ( markup: string ) =>
	fromMarkup( markup )
		.map( ( live ) => makeBase( live, toMarkup ) )
		.join( ' ' );

function toPage( markup: unknown, { meta }: Values ): Page {
	return {
		markup: String( markup ?? '' ),
		footnotes: readFootnotes( meta ),
	};
}

async function findNewestMenu(): Promise< number | undefined > {
	const path = '/wp/v2/navigation?per_page=1&_fields=id';
	// Without it, a Navigation block may be listed as edited, which does no harm.
	const menus = await apiFetch< { id: number }[] >( { path } ).catch(
		() => []
	);

	return menus[ 0 ]?.id;
}

async function readSite( {
	address: [ , name, key ],
	saved,
}: Item ): Promise< Site > {
	const hasMenu = String( saved.content ).includes( 'wp:navigation ' );
	const editor = select( editorStore );
	const isOpenPost =
		editor.getCurrentPostType() === name &&
		editor.getCurrentPostId() === key;
	const { templateLock } = Object( editor.getEditorSettings() );

	return {
		templateLock: ( isOpenPost && templateLock ) || false,
		newestMenu: hasMenu ? await findNewestMenu() : undefined,
		canBeTwice: ( type ) => hasBlockSupport( type, 'multiple', true ),
		// A seal that cannot be opened is kept byte for byte.
		canBeDraft: ( type ) =>
			type !== 'draft-blocks/sealed' &&
			! findObstacle( {
				name: type,
				parentNames: [],
				isValid: true,
				canEdit: true,
				isTemplateLocked: false,
				excludedTypes: getConfig().excludedBlockTypes ?? [],
			} ),
	};
}

// The code editor leaves no blocks.
const readEdited = ( { blocks, content }: Values = {} ) =>
	blocks ? toMarkup( blocks ) : String( content );

export async function readDifference( item: Item ): Promise< Difference > {
	const { saved, edits } = item;
	const page = toPage( saved.content, saved );
	const edited = { ...saved, ...edits };

	return findDifference(
		page,
		normalise( page.markup ),
		toPage( normalise( readEdited( edited ) ), edited ),
		await readSite( item )
	);
}

// What is saved replaces the editor's blocks, so an edit that came after they were read would be lost.
function confirmUnchanged( { address, edits }: Item ): void {
	const present = selectCore().getEntityRecordEdits( ...address );
	if ( readEdited( present ) !== readEdited( edits ) ) {
		throw new Error(
			__(
				'The blocks have changed since this list was made. Close it, and choose Save for later again.',
				'draft-blocks'
			)
		);
	}
}

const readSaved = ( { address }: Item ) => readItem( address ).saved;

// Gives the `meta` to send or edit. A template has none, and a post without notes keeps its empty string.
function toMeta( { footnotes }: Page, current: Values ): Values {
	const isSame =
		JSON.stringify( footnotes ) ===
		JSON.stringify( readFootnotes( current.meta ) );
	const value = isSame
		? current.meta?.footnotes
		: JSON.stringify( footnotes );

	return value === undefined ? {} : { meta: { footnotes: value } };
}

function send( item: Item, page: Page ): Promise< unknown > {
	const [ kind, name, id ] = item.address;
	const record = {
		id,
		content: page.markup,
		...toMeta( page, readSaved( item ) ),
		draftBlocksForLater: true,
	};

	return dispatchCore().saveEntityRecord( kind, name, record, {
		throwOnError: true,
	} );
}

// Core forgets each edit that equals what a save has stored, such as a new footnote, so those are made again.
async function takeBack( item: Item, saved: Page ): Promise< void > {
	await send( item, saved );
	const present = selectCore().getEntityRecordEdits( ...item.address );
	dispatchCore().editEntityRecord(
		...item.address,
		{ ...item.edits, ...present },
		{ undoIgnore: true }
	);
}

/** @param remaining The page with the edits that were left out, if there are any. */
function adopt( item: Item, remaining: Page | undefined ): void {
	const saved = readSaved( item );
	// The server may have sanitised what it got.
	const page = remaining ?? toPage( saved.content, saved );

	dispatchCore().editEntityRecord( ...item.address, {
		content: page.markup,
		blocks: fromMarkup( page.markup ),
		selection: undefined,
		...toMeta( page, saved ),
	} );
}

// Reading damaged markup would turn a draft into a live block, which the release would then publish.
function explainDamage( { saved, edits }: Item ): string | undefined {
	const line =
		! edits.blocks &&
		typeof edits.content === 'string' &&
		findDamagedLine( edits.content, String( saved.content ) );

	return line
		? sprintf(
				/* translators: %d: A line number. */
				__(
					'The block comment on line %d is mistyped, or its partner is missing.',
					'draft-blocks'
				),
				line
			)
		: undefined;
}

export async function readBlocks( item: Item ): Promise< Changes > {
	if ( ! hasEditedBlocks( item ) ) {
		return { rows: [] };
	}
	const obstacle = explainDamage( item );
	if ( obstacle || ! isPublic( item ) ) {
		return leaveUnsaved( __( 'Blocks', 'draft-blocks' ), obstacle );
	}
	const difference = await readDifference( item );
	const edits = new Map(
		[ ...difference.edits.keys() ].map( ( edit ) => [
			describeEdit( edit ),
			edit,
		] )
	);

	if ( ! edits.size ) {
		// The blocks only count as edited, after Undo or a save that was held back, say.
		const settle = () => adopt( item, undefined );
		return { rows: [], settle };
	}

	return {
		rows: [ ...edits.keys() ],
		async save( rows, release ) {
			confirmUnchanged( item );
			const chosen = new Set(
				[ ...rows ].flatMap( ( row ) => edits.get( row ) ?? [] )
			);
			const { stored, remaining } = stageEdits(
				difference,
				chosen,
				release,
				toBase
			);
			const undo = () => takeBack( item, difference.saved );
			await sendOrTakeBack( send( item, stored ), undo );

			return {
				adopt: () =>
					adopt(
						item,
						chosen.size < edits.size ? remaining : undefined
					),
				undo,
			};
		},
	};
}
