/**
 * Where an extension's controls show, in WordPress's block editor.
 */
import { screen } from '@testing-library/react';
import {
	BlockControls,
	BlockInspector,
	BlockSettingsMenu,
} from '@wordpress/block-editor';
import { dispatch } from '@wordpress/data';
import { getPlugin } from '@wordpress/plugins';
import {
	actions,
	block,
	click,
	edit,
	group,
	h,
	idOf,
	openPost,
	p,
	selectBlocks,
	show,
	store,
	undo,
} from '../../../tests/editor';
import { asPanel, registerBlockExtension } from '..';

const Fields = jest.fn( ( { tone, setAttributes } ) => (
	<button
		onClick={ () => setAttributes( { tone: 'loud' } ) }
	>{ `It is ${ tone }` }</button>
) );

registerBlockExtension( {
	name: 'example/tone',
	attributes: { tone: { type: 'string', default: 'calm' } },
	appliesTo: ( name ) => name !== 'core/verse',
	...asPanel( 'Tone', Fields ),
	Toolbar: ( { clientIds } ) => (
		<span>{ `${ clientIds.length } selected` }</span>
	),
} );

const LOUD = { tone: 'loud' };
const tones = () =>
	store.getBlocks().map( ( { attributes } ) => attributes.tone );

async function open( markup: string, first: string, last = first ) {
	await openPost( markup );
	await show(
		<>
			<BlockInspector />
			<BlockControls.Slot group="other" />
		</>
	);
	await selectBlocks( first, last );
	const tab = screen.queryByRole( 'tab', { name: 'Settings' } );
	await edit( () => tab?.click() );
}

test( 'the selected block has the controls, and typing does not render them', async () => {
	await open( p( 'A', LOUD ) + p( 'B' ), 'B' );
	expect( screen.getByText( '1 selected' ) ).toBeTruthy();
	Fields.mockClear();

	await edit( () =>
		actions.updateBlockAttributes( idOf( 'B' ), { content: 'Be' } )
	);
	expect( Fields ).not.toHaveBeenCalled();

	await click( 'It is calm' );
	expect( tones() ).toEqual( [ 'loud', 'loud' ] );
	expect( screen.getByText( 'It is loud' ) ).toBeTruthy();
} );

test( 'a block of another type has none', async () => {
	await open( block( 'verse', '<pre class="wp-block-verse">A</pre>' ), 'A' );
	expect( screen.queryByText( /^It is|1 selected/ ) ).toBeNull();
} );

test( 'a block that cannot save a value has none', async () => {
	await open( block( 'example/unknown', 'A' ), 'missing' );
	expect( screen.queryByText( /^It is|1 selected/ ) ).toBeNull();
} );

test( 'several blocks that differ show the default, and change as one undo step', async () => {
	await open( p( 'A', LOUD ) + p( 'B' ) + p( 'C' ), 'A', 'C' );
	expect( screen.getByText( '3 selected' ) ).toBeTruthy();

	await click( 'It is calm' );
	expect( tones() ).toEqual( [ 'loud', 'loud', 'loud' ] );
	await undo();
	expect( tones() ).toEqual( [ 'loud', 'calm', 'calm' ] );
} );

test( 'several blocks of different types get the fields from the Options menu', async () => {
	await open( h( 'A' ) + p( 'B' ), 'A', 'B' );
	const Menu = getPlugin( 'example-tone' ).render;
	await show(
		<>
			<Menu />
			<BlockSettingsMenu
				clientIds={ store.getSelectedBlockClientIds() }
			/>
		</>
	);
	for ( const name of [ 'Options', 'Tone', 'It is calm' ] ) {
		await click( name );
	}
	expect( tones() ).toEqual( [ 'loud', 'loud' ] );
} );

test( 'a block in a pattern gets the fields from the toolbar', async () => {
	await open( group( p( 'A' ), { templateLock: 'contentOnly' } ), 'A' );
	await click( 'Tone' );
	await click( 'It is calm' );
	expect( store.getBlockAttributes( idOf( 'A' ) ).tone ).toBe( 'loud' );
} );

test( 'a block in a synced pattern has none, as its changes would not be saved', async () => {
	const core = dispatch( 'core' );
	core.addEntities( [
		{ kind: 'postType', name: 'wp_block', baseURL: '/wp/v2/blocks' },
	] );
	core.receiveEntityRecords( 'postType', 'wp_block', {
		id: 7,
		content: p( 'A' ),
	} );
	core.finishResolution( 'getEntityRecord', [ 'postType', 'wp_block', 7 ] );

	await open( '<!-- wp:block {"ref":7} /-->', 'A' );
	expect( screen.queryByText( /^Tone|1 selected/ ) ).toBeNull();

	await selectBlocks( 'block' );
	expect( screen.getByText( '1 selected' ) ).toBeTruthy();
} );
