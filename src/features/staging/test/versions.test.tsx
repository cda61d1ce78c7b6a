/**
 * A block with several staged changes, and the buttons for all drafts.
 */
import { fireEvent, screen } from '@testing-library/dom';
import { BlockInspector } from '@wordpress/block-editor';
import {
	chooseOption,
	click,
	cut,
	DRAFT,
	edit,
	expectEdit,
	fields,
	group,
	LINKED,
	openPost,
	outline,
	p,
	paste,
	selectBlocks,
	show,
	caret,
} from '../../../../tests/editor';
import { registry } from '../../canvas/test/page';
import { List } from '../../drafts-panel/list';
import { findJoining } from '../../releases/editor/membership';
import { selectBlocks as selectTree } from '../../../editor/stores';
import { choose } from './choose';
import '../lazy';

// The post editor's own store is not part of this editor.
jest.mock( '../../drafts-panel/release-row', () => ( {
	usePublishableStatus: () => '',
} ) );

const change = ( id, more = {} ) => ( {
	...DRAFT,
	...fields( { id, replaces: 'a', ...more } ),
} );
const PAIR = p( '40', LINKED ) + p( '29', change( 'b', { release: 'r' } ) );
const THREE = PAIR + p( '35', change( 'c' ) );

const clickAgain = ( name: string ) =>
	edit( () => fireEvent.click( screen.getByText( name ), { detail: 2 } ) );

test.each( [ '40', '29' ] )(
	'another change is drafted from the live block, with %s selected',
	( selected ) =>
		expectEdit(
			PAIR + p( 'End' ),
			async () => {
				await selectBlocks( selected );
				await choose( 'Draft another change' );
			},
			'p#a:40 *p#b>a:29 *p#new>a:40 p:End'
		)
);

test( 'one of several changes keeps its link when it is cut and pasted, and its copy has none', async () => {
	await openPost( THREE + p( 'End' ) );
	await selectBlocks( '35' );
	await chooseOption( 'Duplicate' );
	expect( outline() ).toBe( 'p#a:40 *p#b>a:29 *p#c>a:35 *p#new:35 p:End' );

	await openPost( THREE + p( 'End' ) );
	await selectBlocks( '35' );
	await caret( '35|' );
	await cut();
	await caret( 'End|' );
	await paste();
	expect( outline() ).toBe( 'p:End p#a:40 *p#b>a:29 *p#c>a:35' );
} );

test( 'of several changes to one block, only those with no release join one together', async () => {
	await openPost( THREE );
	const ids = selectTree( registry.select ).getBlockOrder();

	expect( findJoining( registry.select, ids ) ).toEqual( [ ids[ 2 ] ] );
	expect( findJoining( registry.select, [ ids[ 1 ] ] ) ).toEqual( [
		ids[ 1 ],
	] );
} );

test.each( [
	[ 'keeps the change that another overtakes', THREE, 'p#a:35 *p:29' ],
	[
		'leaves a block hidden that was hidden inside a change',
		group( p( '40' ) + p( 'Note' ), LINKED ) +
			group( p( '29' ) + p( 'Note', DRAFT ), change( 'b' ) ),
		'group#a(p:29 *p:Note)',
	],
] )( '"Publish all drafts" %s', async ( _, markup, expected ) => {
	await openPost( markup );
	await show( <List /> );
	await click( 'Publish all drafts' );

	expect( outline() ).toBe( expected );
} );

test( 'a double click on "Publish all drafts" publishes a removal once', async () => {
	await openPost( p( 'Note', fields( { removal: true } ) ) );
	await show( <List /> );
	await click( 'Publish all drafts' );
	await clickAgain( 'Publish all drafts' );

	expect( outline() ).toBe( '*p:Note' );
} );

test( 'the second click of a double click does not publish a change', async () => {
	await openPost( PAIR );
	await selectBlocks( '29' );
	await show( <BlockInspector /> );
	await clickAgain( 'Publish' );
	expect( outline() ).toBe( 'p#a:40 *p#b>a:29' );

	await click( 'Publish' );
	expect( outline() ).toBe( 'p#a:29' );
} );
