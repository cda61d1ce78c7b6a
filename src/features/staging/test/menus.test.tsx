/**
 * What the menus and the Drafts panel do to the versions of a block.
 */
import {
	actions,
	click,
	DRAFT,
	edit,
	fields,
	idOf,
	LINKED,
	notices,
	openPost,
	outline,
	p,
	savedMarkup,
	scheduled,
	selectBlocks,
	show,
} from '../../../../tests/editor';
import { List } from '../../drafts-panel/list';
import { choose } from './choose';
import '../lazy';

// The post editor's own store is not part of this editor.
jest.mock( '../../drafts-panel/release-row', () => ( {
	usePublishableStatus: () => '',
} ) );

const RUNNING =
	p( '29', LINKED ) +
	p( '40', scheduled( 2091, { replaces: 'a', original: true } ) );
const SALE = 'p#a:29 *p@2091>a:40';

test.each( [
	[ '', SALE ],
	[ p( 'Soon', DRAFT ), `${ SALE } p:Soon` ],
] )(
	'"Publish all drafts" does not end a temporary change: %#',
	async ( more, expected ) => {
		await openPost( RUNNING + more );
		await show( <List /> );
		await click( 'Publish all drafts' );

		expect( outline() ).toBe( expected );
	}
);

test( 'an original is published only by itself', async () => {
	await openPost( RUNNING );
	await selectBlocks( '29', '40' );
	await choose( 'Publish original' );
	expect( outline() ).toBe( SALE );
	expect( notices()[ 0 ].content ).toContain( 'select only its original' );

	await selectBlocks( '40' );
	await choose( 'Publish original' );
	expect( outline() ).toBe( 'p#a:40 *p>a:29' );
} );

test( 'the copy of a block whose markup does not read back is a draft', async () => {
	await openPost( p( 'A', fields( { id: 'a' } ) ) );
	await selectBlocks( 'A' );
	await edit( () =>
		actions.updateBlockAttributes( idOf( 'A' ), {
			content: 'A<div>B</div>',
		} )
	);
	await choose( 'Draft a change' );

	expect( savedMarkup() ).toMatch(
		/"replaces":"a".*"isBlockDraft":true\} -->\n<p>A<div>B/
	);
} );

test( 'discarding an original warns that the temporary change stays', async () => {
	await openPost( RUNNING );
	await selectBlocks( '40' );
	await choose( 'Discard original' );

	expect( outline() ).toBe( 'p:29' );
	expect( notices() ).toMatchObject( [
		{
			status: 'warning',
			content: expect.stringContaining( 'stays for good' ),
		},
	] );
} );
