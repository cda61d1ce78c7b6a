/**
 * A staged change stays one block.
 */
import {
	caret,
	chooseOption,
	expectEdit,
	expectRefusal,
	group,
	h,
	idOf,
	li,
	LINKED,
	list,
	openPost,
	outline,
	p,
	paste,
	press,
	selectBlocks,
	STAGED,
	store,
} from '../../../../tests/editor';
import { choose } from '../../staging/test/choose';
import { CHANGE, PAIR } from './page';

async function split( at: string ) {
	await caret( at );
	await press( 'Enter' );
}

test( 'Enter makes it a group that has its schedule, in one undo step', () =>
	expectEdit(
		h( 'Old', LINKED ) + h( 'OneTwo', STAGED ),
		async () => {
			await split( 'One|Two' );
			expect( store.getSelectedBlockClientId() ).toBe( idOf( 'Two' ) );
		},
		'heading#a:Old *group@2091#b>a(heading:One p:Two)'
	) );

test( 'both halves go live', async () => {
	await openPost( PAIR );
	await split( 'Ne|w' );
	await selectBlocks( 'group' );
	await choose( 'Publish change' );

	expect( outline() ).toBe( 'group#a(p:Ne p:w)' );
} );

test( 'pasted blocks become part of it', () =>
	expectEdit(
		PAIR,
		async () => {
			await caret( 'Ne|w' );
			await paste( p( '1' ) + p( '2' ) + p( '3' ) );
		},
		'p#a:Old *group#b>a(p:Ne1 p:2 p:3w)'
	) );

test( 'a list item, which no group can hold, is not split', () =>
	expectRefusal(
		list( li( 'Old', LINKED ) + li( 'New', CHANGE ) ),
		() => split( 'Ne|w' ),
		'stays one block'
	) );

test( 'it is not ungrouped', () =>
	expectRefusal(
		p( 'Old', LINKED ) + group( p( 'A' ) + p( 'B' ), CHANGE ),
		async () => {
			await selectBlocks( 'group' );
			await chooseOption( 'Ungroup' );
		},
		'stays one block'
	) );
