/**
 * A post in WordPress's block editor, with core's blocks, its undo history and the plugin's main bundle.
 */
import './browser-gaps';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import {
	BlockEditorProvider,
	BlockList,
	WritingFlow,
} from '@wordpress/block-editor';
import { parse, serialize } from '@wordpress/blocks';
import { useEntityBlockEditor } from '@wordpress/core-data';
import { dispatch, select, subscribe, useSelect } from '@wordpress/data';
import '../../src';
import { outlineOf } from './outline';

/** The block editor's actions and selectors. */
export const actions = dispatch( 'core/block-editor' );
export const store = select( 'core/block-editor' );

const SETTINGS = {
	codeEditingEnabled: true,
	__experimentalCanUserUseUnfilteredHTML: true,
};

let postId = 0;
let root;

function Editor( { id, children } ) {
	const [ blocks, onInput, onChange ] = useEntityBlockEditor(
		'postType',
		'post',
		{ id }
	);
	const selection = useSelect(
		( from ) =>
			from( 'core' ).getEntityRecordEdits( 'postType', 'post', id )
				?.selection,
		[ id ]
	);
	return (
		<BlockEditorProvider
			{ ...{ onInput, onChange, selection } }
			value={ blocks }
			settings={ SETTINGS }
			useSubRegistry={ false }
		>
			<WritingFlow>
				<BlockList />
			</WritingFlow>
			{ children }
		</BlockEditorProvider>
	);
}

/** Does something, and waits until the editor has rendered all that follows from it. */
export async function edit( change: () => unknown ) {
	let isChanging = true;
	const unsubscribe = subscribe( () => ( isChanging = true ) );
	// Only for this long, or React would complain of each of core's late timers.
	globalThis.IS_REACT_ACT_ENVIRONMENT = true;
	try {
		await act( async () => void ( await change() ) );
		while ( isChanging ) {
			isChanging = false;
			await act( () => new Promise( ( done ) => setTimeout( done ) ) );
		}
	} finally {
		globalThis.IS_REACT_ACT_ENVIRONMENT = false;
		unsubscribe();
	}
}

/** Renders a part of the interface, such as `<BlockInspector />`, beside the blocks. */
export const show = ( part?: React.ReactNode ) =>
	edit( () => root.render( <Editor id={ postId }>{ part }</Editor> ) );

async function closePost() {
	await edit( () => {
		root?.unmount();
		root = undefined;
		actions.clearSelectedBlock();
		dispatch( 'core/notices' ).removeAllNotices( 'snackbar' );
		dispatch( 'core/notices' ).removeAllNotices();
	} );
	document.querySelector( '#editor' )?.remove();
}

/** Opens a new post that holds some markup. */
export async function openPost( content: string ) {
	await closePost();
	const core = dispatch( 'core' );
	postId++;
	core.receiveEntityRecords( 'postType', 'post', { id: postId, content } );
	core.finishResolution( 'getEntityRecord', [ 'postType', 'post', postId ] );
	const container = document.body.appendChild(
		document.createElement( 'div' )
	);
	container.id = 'editor';
	root = createRoot( container );
	await show();
}

/** Gives the markup that a save would send. */
export function savedMarkup(): string {
	const { blocks, content } = select( 'core' ).getEditedEntityRecord(
		'postType',
		'post',
		postId
	);
	return blocks ? serialize( blocks ) : content;
}

/** Describes what a save would send. See `outlineOf()`. */
export const outline = () => outlineOf( parse( savedMarkup() ) );

export const undo = () => edit( () => dispatch( 'core' ).undo() );

export const notices = () => select( 'core/notices' ).getNotices();

/** Finds a block by its text, or by its name without `core/`. */
export function idOf( wanted: string ): string {
	const found = store.getClientIdsWithDescendants().find( ( id ) => {
		const { name, attributes } = store.getBlock( id );
		return (
			name === `core/${ wanted }` ||
			String( attributes.content ) === wanted
		);
	} );
	if ( ! found ) {
		throw new Error( `There is no block "${ wanted }" in: ${ outline() }` );
	}
	return found;
}

beforeAll( () => {
	// WordPress ships this script, and npm's copy is not installed.
	jest.requireMock( '@wordpress/block-library' ).registerCoreBlocks();
	dispatch( 'core' ).addEntities( [
		{
			kind: 'postType',
			name: 'post',
			baseURL: '/wp/v2/posts',
			transientEdits: { blocks: true, selection: true },
		},
	] );
} );

// Core logs every paste, migration and invalid block. Other warnings and errors still fail a test.
const ignore = () => {};
const exceptValidation = ( method ) =>
	new Proxy( method, {
		apply: ( target, _, args ) =>
			/^Block validation/.test( args[ 0 ] ) || target( ...args ),
	} );
const { warn, error } = console;
Object.assign( console, {
	log: ignore,
	info: ignore,
	groupCollapsed: ignore,
	warn: exceptValidation( warn ),
	error: exceptValidation( error ),
} );

afterEach( closePost );
// The dates and the release last used.
afterEach( () => window.localStorage.clear() );
