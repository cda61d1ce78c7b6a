/**
 * Blocks that a temporary change or a live release has put on the page, or taken off it.
 */
import { screen } from '@testing-library/dom';
import { BlockInspector } from '@wordpress/block-editor';
import { parse, switchToBlockType } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import {
	actions,
	caret,
	chooseOption,
	click,
	DRAFT,
	edit,
	expectRefusal,
	fields,
	group,
	idOf,
	LINKED,
	openPost,
	outline,
	p,
	press,
	savedMarkup,
	scheduled,
	selectBlocks,
	show,
	store,
} from '../../../../tests/editor';
import { flatten } from '../../../model/blocks';
import { isDraft, readFields } from '../../../model/fields';
import { List } from '../../drafts-panel/list';
import { choose } from '../../staging/test/choose';

// The post editor's own store is not part of this editor.
jest.mock( '../../drafts-panel/release-row', () => ( {
	usePublishableStatus: () => '',
} ) );

const PRICE = p( 'Now 29', fields( { id: 'rel-price' } ) );
const NOTE = p( 'Note', { ...DRAFT, ...fields( { id: 'rel-note' } ) } );
const TEMPORARY =
	p( 'Now 29', LINKED ) +
	p( '40', scheduled( 2091, { replaces: 'a', original: true } ) );

const receiveSwaps = ( ...swaps ) =>
	edit( () => dispatch( 'draft-blocks/data' ).receiveSwaps( swaps ) );

const liveFields = () =>
	flatten( parse( savedMarkup() ) ).flatMap( ( { attributes } ) =>
		isDraft( attributes ) ? [] : readFields( attributes )
	);

const labels = () =>
	Array.from(
		document.querySelectorAll( '[data-draft-label]' ),
		( { dataset } ) => dataset.draftLabel
	);

beforeAll( async () => {
	dispatch( 'draft-blocks/data' ).receiveReleases( [
		{
			id: 'r',
			name: 'Sale',
			status: 'live',
			revertAt: '2091-01-08T08:00:00Z',
			posts: [],
		},
	] );
	await receiveSwaps(
		{ id: 'rel-price', release: 'r', change: 'replace' },
		{ id: 'rel-note', release: 'r', change: 'remove' }
	);
} );

test( 'blocks name their release once it is known', async () => {
	await openPost(
		p( 'A', fields( { id: 'rel-a' } ) ) +
			p( 'B', { ...DRAFT, ...fields( { id: 'rel-b' } ) } )
	);
	expect( labels() ).toEqual( [ 'Draft' ] );
	await receiveSwaps(
		{ id: 'rel-a', release: 'r', change: 'add' },
		{ id: 'rel-b', release: 'r', change: 'remove' }
	);

	expect( labels() ).toEqual( [ 'Live · Sale', 'Hidden · Sale' ] );
} );

test.each( [
	[
		PRICE,
		'Now 29',
		/“Sale”\. Live until .*2091.* the original comes back\. Edits made here stay in the change/,
	],
	[
		group( p( 'Inner' ), fields( { id: 'rel-price' } ) ),
		'Inner',
		/“Sale”.* the original comes back/,
	],
	[ NOTE, 'Note', /^Hidden by the release “Sale”.* visitors see this again/ ],
	[
		TEMPORARY,
		'Now 29',
		/temporary change, live until .*2091.* Edits made here stay in the change/,
	],
] )(
	'the panel says what happens at the end: %#',
	async ( markup, selected, sentence ) => {
		await openPost( markup );
		await selectBlocks( selected );
		await show( <BlockInspector /> );

		expect( screen.queryByText( sentence ) ).not.toBeNull();
	}
);

test( '"Publish all drafts" leaves what a release hides', async () => {
	await openPost( NOTE + p( 'Soon', DRAFT ) );
	await show( <List /> );
	await click( 'Publish all drafts' );

	expect( outline() ).toBe( '*p#rel-note:Note p:Soon' );
} );

describe.each( [
	[ 'a release', PRICE, { id: 'rel-price' }, { endsWith: 'r' } ],
	[
		'a temporary change',
		TEMPORARY,
		{ id: 'a' },
		{ unpublishAt: '2091-01-04T08:00:00Z' },
	],
] )( 'while %s is live', ( _, markup, link, end ) => {
	test.each( [ 'Now |29', 'Now 29|' ] )(
		'the block that Enter adds at %s ends with it',
		async ( at ) => {
			await openPost( markup );
			await caret( at );
			await press( 'Enter' );

			expect( liveFields() ).toMatchObject( [ link, end ] );
			expect( liveFields()[ 0 ] ).toEqual( link );
		}
	);

	test( 'the halves can be joined again', async () => {
		await openPost( markup );
		await caret( 'Now |29' );
		await press( 'Enter' );
		await caret( '|29' );
		await press( 'Backspace' );

		expect( liveFields() ).toEqual( [ link ] );
	} );

	test( 'a duplicate ends with it', async () => {
		await openPost( markup );
		await selectBlocks( 'Now 29' );
		await chooseOption( 'Duplicate' );

		expect( liveFields() ).toMatchObject( [ link, end ] );
	} );

	test.each( [ 'core/heading', 'core/list', 'core/group' ] )(
		'a transform to %s keeps the link alone',
		async ( name ) => {
			await openPost( markup );
			const block = store.getBlock( idOf( 'Now 29' ) );
			await edit( () =>
				actions.replaceBlocks(
					block.clientId,
					switchToBlockType( block, name )
				)
			);

			expect( liveFields() ).toEqual(
				name === 'core/heading' ? [ link ] : [ link, {} ]
			);
		}
	);

	test.each( [ '|Now 29', '|Below' ] )(
		'Backspace at %s joins nothing to it',
		( at ) =>
			expectRefusal( p( 'Above' ) + markup + p( 'Below' ), async () => {
				await caret( at );
				await press( 'Backspace' );
			} )
	);
} );

test( 'the copy of a release’s block, in a change around it, ends with the release', async () => {
	await openPost( group( PRICE ) );
	await selectBlocks( 'group' );
	await choose( 'Draft a change' );

	expect( liveFields().at( -1 ) ).toMatchObject( { endsWith: 'r' } );
} );
