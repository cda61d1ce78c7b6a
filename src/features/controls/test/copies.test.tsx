/**
 * Copying in one page, and pasting in another.
 */
import {
	caret,
	copy,
	DRAFT,
	group,
	openPost,
	outline,
	p,
	paste,
	show,
} from '../../../../tests/editor';
import { EditorActions } from '../editor-actions';

async function pasteInAnotherPage() {
	await openPost( p( 'Here' ) );
	await caret( 'Here|' );
	await paste();
	return outline();
}

test.each( [
	[ DRAFT, 'p:Here *p:Secret' ],
	[ {}, 'p:HereSecret' ],
] )( 'a block from inside a group with %j', async ( mark, expected ) => {
	await openPost( group( p( 'Secret' ), mark ) );
	await show( <EditorActions /> );
	await caret( 'Secret|' );
	await copy();

	expect( await pasteInAnotherPage() ).toBe( expected );
	expect( JSON.stringify( localStorage ) ).not.toContain( 'Secret' );
} );

test( 'a selection that starts and ends within the texts of a draft', async () => {
	await openPost( group( p( 'One' ) + p( 'Two' ), DRAFT ) );
	await show( <EditorActions /> );
	await caret( 'O|ne', 'Tw|o' );
	await copy();

	expect( await pasteInAnotherPage() ).toBe( 'p:Here *p:ne *p:Tw' );
} );
