/**
 * Shows a warning for each block that would make a draft's text public, and takes it away once that is mended.
 */
import type { APIFetchOptions } from '@wordpress/api-fetch';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { getConfig } from '../../editor/config';
import { confirm } from '../../editor/confirm';
import { getBlockTitle, toMarkup } from '../../editor/markup';
import { selectBlocks, selectPost } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { findCopies, type Copy } from './find-copies';

declare module '../../editor/config' {
	interface EditorConfig {
		/** Other plugins' block types whose copies of a draft's text the server hides. */
		blocksWithHiddenCopies: string[];
	}
}

const TEXT_SOURCES: unknown[] = [ 'rich-text', 'html', 'text' ];

/** The ids of the warnings that apply. One that the user has dismissed is not shown again while it does. */
let shown: string[] = [];

// `getBlocks()` leaves out what is inside a synced pattern, a template part or a template's Content block.
function readBlocks( root?: string ): Block[] {
	return selectBlocks( select )
		.getBlocks( root )
		.map( ( block ) => ( {
			...block,
			innerBlocks: readBlocks( block.clientId ),
		} ) );
}

function isText( blockName: string, attribute: string ): boolean {
	const { source, role, type } = Object(
		getBlockType( blockName )?.attributes[ attribute ]
	);
	return (
		TEXT_SOURCES.includes( source ) ||
		( role === 'content' && type === 'string' && ! source )
	);
}

function describe( { kind, block }: Copy ): string {
	const title = getBlockTitle( block.name );
	switch ( kind ) {
		case 'text':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Table of Contents". */
				__(
					'The live “%s” block holds text from a draft. Visitors may see that text once you save. Remove it there, or set that block as a draft too.',
					'draft-blocks'
				),
				title
			);
		case 'label':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Tabs". */
				__(
					'The live “%s” block seems to keep a label for a draft inside it. Visitors may see that label once you save.',
					'draft-blocks'
				),
				title
			);
	}
}

function listCopies(): Copy[] {
	return findCopies( readBlocks(), {
		isText,
		hiddenByServer: getConfig().blocksWithHiddenCopies ?? [],
	} );
}

function reachesVisitors( { path = '', data }: APIFetchOptions ): boolean {
	const post = selectPost( select );
	const isOpenPost = !! post && data.id === post.getCurrentPostId();
	const status =
		data.status ??
		( isOpenPost && post.getCurrentPostAttribute( 'status' ) );

	return (
		/^\/(wp\/v2|batch)\//.test( path ) &&
		! path.includes( '/autosaves' ) &&
		! /draft|pending/.test( status )
	);
}

/** The blocks, as markup, that the user has chosen to save as they are. */
const accepted = new Set< string >();

/** One save can be several requests, which wait for the same answer. */
let decision: Promise< boolean > | undefined;

/**
 * Makes a save wait until the user has decided about what it would make public.
 *
 * @throws {Error} If the user cancels. The editor shows the message.
 */
export async function holdSave( request: APIFetchOptions ): Promise< void > {
	const copies = reachesVisitors( request )
		? listCopies().filter(
				( { block } ) => ! accepted.has( toMarkup( block ) )
			)
		: [];
	if ( ! copies.length ) {
		return;
	}
	decision ??= confirm( {
		title: __( 'Show part of a draft to visitors?', 'draft-blocks' ),
		sentences: [ ...new Set( copies.map( describe ) ) ],
		label: __( 'Save anyway', 'draft-blocks' ),
	} ).finally( () => ( decision = undefined ) );
	if ( ! ( await decision ) ) {
		throw Object.assign(
			new Error(
				__(
					'Not saved, as visitors would have seen part of a draft.',
					'draft-blocks'
				)
			),
			{
				code: 'draft_blocks_save_cancelled',
			}
		);
	}
	copies.forEach( ( { block } ) => accepted.add( toMarkup( block ) ) );
}

export function updateWarning(): void {
	const notices = dispatch( noticesStore );
	const copies = listCopies();
	// One warning for each type of block, which leads to the first such block.
	const warnings = new Map(
		copies
			.reverse()
			.map( ( copy ) => [
				`draft-blocks/copies/${ copy.kind }/${ copy.block.name }`,
				copy,
			] )
	);

	for ( const id of shown.filter( ( each ) => ! warnings.has( each ) ) ) {
		void notices.removeNotice( id );
	}
	for ( const [ id, copy ] of warnings ) {
		if ( ! shown.includes( id ) ) {
			const label = __( 'Select the block', 'draft-blocks' );
			const onClick = () =>
				dispatch( blockEditorStore ).selectBlock( copy.block.clientId );
			void notices.createWarningNotice( describe( copy ), {
				id,
				actions: [ { label, onClick } ],
			} );
		}
	}
	shown = [ ...warnings.keys() ];
}
