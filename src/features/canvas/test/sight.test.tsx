import {
	BlockToolbar,
	// eslint-disable-next-line @wordpress/no-unsafe-wp-apis -- Core exports List View under no other name.
	__experimentalListView as ListView,
} from '@wordpress/block-editor';
import { select } from '@wordpress/data';
import {
	DRAFT,
	LINKED,
	actions,
	click,
	edit,
	fields,
	group,
	idOf,
	openPost,
	outline,
	p,
	scheduled,
	selectBlocks,
	show,
	store,
} from '../../../../tests/editor';
import { CHANGE, PAIR, chooseView, inSight } from './page';

const PAGE = p( 'A' ) + PAIR + p( 'Soon', DRAFT );
const GROUPS =
	group( p( 'One' ) + p( 'Two' ), LINKED ) +
	group( p( 'Uno' ) + p( 'Dos' ), CHANGE );

it( 'shows the change, the live page or both, and choosing is no edit', async () => {
	await openPost( PAGE );
	const before = store.getBlocks();
	expect( inSight() ).toBe( 'A New Soon' );
	await chooseView( 'live' );
	expect( inSight() ).toBe( 'A Old' );
	await chooseView( 'both' );
	expect( inSight() ).toBe( 'A Old New Soon' );
	expect( store.getBlocks() ).toBe( before );
	expect( select( 'core' ).hasUndo() ).toBe( false );
} );

it( 'shows a temporary change while it is live, and offers its original', async () => {
	await openPost(
		p( '29', LINKED ) +
			p( '40', scheduled( 2091, { replaces: 'a', original: true } ) )
	);
	expect( inSight() ).toBe( '29' );

	await selectBlocks( '29' );
	await show( <BlockToolbar /> );
	await click( 'Original' );
	expect( inSight() ).toBe( '40' );
} );

it( 'leaves no element among the siblings, where CSS would count it', async () => {
	await openPost( group( PAIR ) );
	const own = document.querySelector( '.wp-block-group .draft-block' );
	expect( own.previousElementSibling ).toBeNull();
	expect(
		document.getElementById( `block-${ idOf( 'Old' ) }` ).parentNode
	).toBe( document.body );
} );

it( 'shows a version that is selected, or holds the selection, and keeps showing it', async () => {
	await openPost( p( 'A' ) + GROUPS );
	expect( inSight() ).toBe( 'A Uno Dos' );
	await selectBlocks( 'Two' );
	expect( inSight() ).toBe( 'A One Two' );
	await selectBlocks( 'A' );
	expect( inSight() ).toBe( 'A One Two' );
	await chooseView( 'changes' );
	expect( inSight() ).toBe( 'A Uno Dos' );
} );

it( 'shows a draft that is selected, or made, on the live page', async () => {
	await openPost( PAGE );
	await chooseView( 'live' );
	await selectBlocks( 'Soon' );
	expect( inSight() ).toBe( 'A Old Soon' );
	await selectBlocks( 'A' );
	await edit( () => actions.updateBlockAttributes( idOf( 'A' ), DRAFT ) );
	await selectBlocks( 'Old' );
	expect( inSight() ).toBe( 'A Old Soon' );
} );

it( 'takes the selection along to the chosen view', async () => {
	await openPost( GROUPS + p( 'Soon', DRAFT ) );
	await selectBlocks( 'Dos' );
	await chooseView( 'live' );
	expect( store.getSelectedBlockClientId() ).toBe( idOf( 'Two' ) );
	await selectBlocks( 'Soon' );
	await chooseView( 'live' );
	expect( inSight() ).toBe( 'One Two' );
} );

it( 'shows both ends of a selection of several blocks for as long as it lasts', async () => {
	await openPost( PAIR + p( 'B' ) );
	await selectBlocks( 'Old', 'B' );
	expect( inSight() ).toBe( 'Old New B' );
	await selectBlocks( 'B' );
	expect( inSight() ).toBe( 'New B' );
} );

it.each( [
	[ 'has no live block', p( 'New', CHANGE ), 'New' ],
	[
		'has another parent',
		group( p( 'Old', LINKED ) ) + p( 'New', CHANGE ),
		'Old New',
	],
	[
		'has a hidden live block',
		p( 'Old', { ...DRAFT, ...LINKED } ) + p( 'New', CHANGE ),
		'Old New',
	],
] )( 'hides nothing when a change %s', async ( _, markup, expected ) => {
	await openPost( markup );
	expect( inSight() ).toBe( expected );
} );

it( 'switches versions from the toolbar of a block inside one', async () => {
	await openPost( GROUPS );
	const before = outline();
	await selectBlocks( 'Dos' );
	await show( <BlockToolbar /> );
	await click( 'Live' );
	expect( inSight() ).toBe( 'One Two' );
	expect( store.getSelectedBlockClientId() ).toBe( idOf( 'Two' ) );
	expect(
		document.querySelector( '.draft-blocks-version[aria-pressed=true]' )
			.textContent
	).toBe( 'Live' );
	await click( 'Change' );
	expect( inSight() ).toBe( 'Uno Dos' );
	expect( outline() ).toBe( before );
} );

it( 'numbers the changes of a block that has several', async () => {
	await openPost(
		PAIR + p( 'Newer', { ...DRAFT, ...fields( { replaces: 'b' } ) } )
	);
	await selectBlocks( 'New' );
	await show( <BlockToolbar /> );
	await click( 'Change 2' );
	expect( inSight() ).toBe( 'Newer' );
} );

describe( 'List View', () => {
	// With no height to fill, it renders only its first row and its last.
	const badges = async () => {
		await edit( () => new Promise( requestAnimationFrame ) );
		return Array.from(
			document.querySelectorAll( '.block-editor-list-view-leaf' ),
			( row ) =>
				row.querySelector( '.draft-blocks-badge' )?.textContent ?? ''
		);
	};
	const end = { unpublishAt: '2091-01-04T08:00:00Z' };

	it.each( [
		[ [ 'Live', 'Change' ], PAIR ],
		[ [ '', 'Changes inside' ], group( p( 'A' ) ) + group( PAIR ) ],
		[ [ '', 'Draft · Scheduled' ], p( 'A' ) + p( 'B', scheduled() ) ],
		[
			[ 'Removal', 'Live · Scheduled' ],
			p( 'A', fields( { removal: true } ) ) + p( 'B', fields( end ) ),
		],
		[
			[ 'Draft · Spring sale' ],
			p( 'A', { ...DRAFT, ...fields( { release: 'r1' } ) } ),
		],
	] )( 'marks its rows as %j', async ( expected, markup ) => {
		window.draftBlocksConfig = { releaseNames: { r1: 'Spring sale' } };
		await openPost( markup );
		await show( <ListView /> );
		expect( await badges() ).toEqual( expected );
	} );

	it( 'drops the mark of a block that is published', async () => {
		await openPost( p( 'A', DRAFT ) );
		await show( <ListView /> );
		expect( await badges() ).toEqual( [ 'Draft' ] );
		await edit( () =>
			actions.updateBlockAttributes( idOf( 'A' ), {
				isBlockDraft: false,
			} )
		);
		expect( await badges() ).toEqual( [ '' ] );
	} );
} );
