import { createBlock, switchToBlockType } from '@wordpress/blocks';
import {
	DRAFT,
	LINKED,
	actions,
	block,
	caret,
	chooseOption,
	edit,
	expectEdit,
	expectRefusal,
	group,
	idOf,
	li,
	list,
	openPost,
	outline,
	p,
	press,
	quote,
	scheduled,
	selectBlocks,
	store,
} from '../../../../tests/editor';
import { CHANGE, PAIR, chooseView, inSight, said } from './page';

const [ A, B ] = [ p( 'A' ), p( 'B' ) ];
const BOTH = 'p#a:Old *p#b>a:New';

const step = ( action: string, text: string ) => () =>
	edit( () => actions[ action ]( [ idOf( text ) ], '' ) );
const drag = ( text: string, index: number, into?: string ) => () =>
	edit( () =>
		actions.moveBlocksToPosition(
			[ idOf( text ) ],
			'',
			into ? idOf( into ) : '',
			index
		)
	);
const key = ( at: string, name: string ) => async () => {
	await selectBlocks( at.replace( '|', '' ) );
	await caret( at );
	await press( name );
};

describe( 'moving', () => {
	it.each( [
		[ 'the change up', step( 'moveBlocksUp', 'New' ), `${ BOTH } p:A p:B` ],
		[
			'the change down',
			step( 'moveBlocksDown', 'New' ),
			`p:A p:B ${ BOTH }`,
		],
		[
			'the live version down',
			step( 'moveBlocksDown', 'Old' ),
			`p:A p:B ${ BOTH }`,
		],
		[
			'a block down past the pair',
			step( 'moveBlocksDown', 'A' ),
			`${ BOTH } p:A p:B`,
		],
		[
			'a block up past the pair',
			step( 'moveBlocksUp', 'B' ),
			`p:A p:B ${ BOTH }`,
		],
		[ 'the change to the top', drag( 'New', 0 ), `${ BOTH } p:A p:B` ],
		[ 'the change to the end', drag( 'New', 3 ), `p:A p:B ${ BOTH }` ],
		[
			'a block to just before the change',
			drag( 'B', 2 ),
			`p:A p:B ${ BOTH }`,
		],
	] )( '%s', ( _, move, expected ) =>
		expectEdit( A + PAIR + B, move, expected )
	);

	it( 'takes the pair into another block', () =>
		expectEdit(
			PAIR + group( A ),
			drag( 'New', 1, 'group' ),
			`group(p:A ${ BOTH })`
		) );

	it( 'brings together a pair that stood apart', () =>
		expectEdit(
			p( 'Old', LINKED ) + A + p( 'New', CHANGE ) + B,
			step( 'moveBlocksDown', 'New' ),
			`p:A p:B ${ BOTH }`
		) );

	it( 'passes the drafts that the live page leaves out', () =>
		expectEdit(
			A + p( 'Soon', DRAFT ) + B,
			async () => {
				await chooseView( 'live' );
				await step( 'moveBlocksDown', 'A' )();
			},
			'*p:Soon p:B p:A'
		) );

	it( 'says when the live version goes into a draft with its change', async () => {
		await openPost( PAIR + group( A, DRAFT ) );
		await drag( 'New', 0, 'group' )();
		expect( said() ).toContain( 'Moved into a draft' );
	} );

	it( 'is refused when the version out of sight is locked', () =>
		expectRefusal(
			p( 'Old', { ...LINKED, lock: { move: true } } ) +
				p( 'New', CHANGE ) +
				B,
			step( 'moveBlocksDown', 'New' ),
			'locked in place'
		) );

	it( 'by removing and inserting a change, as cut and paste do, brings the live version along', async () => {
		await openPost( PAIR + A + p( '' ) );
		await selectBlocks( 'New' );
		await chooseOption( 'Delete' );
		await edit( () =>
			actions.insertBlocks(
				createBlock( 'core/paragraph', { ...CHANGE, content: 'New' } ),
				2
			)
		);
		expect( outline() ).toBe( `p:A ${ BOTH } p` );
		expect( said() ).toContain( 'live version has moved too' );
	} );

	it.each( [
		[ 'New', true ],
		[ 'Old', false ],
	] )(
		'of %s says that visitors will see it: %s',
		async ( moved, isTold ) => {
			await openPost( PAIR + B );
			await step( 'moveBlocksDown', moved )();

			expect( outline() ).toBe( `p:B ${ BOTH }` );
			expect(
				said().includes( 'Visitors see it in its new place' )
			).toBe( isTold );
		}
	);
} );

describe( 'typing', () => {
	it.each( [
		[ '|New', `*p ${ BOTH }` ],
		[ 'New|', `${ BOTH } *p` ],
		[ 'Old|', `${ BOTH } p` ],
		[ 'O|ld', 'p#a:O *p#b>a:New p#new:ld' ],
	] )( 'Enter at %s leaves the versions side by side', ( at, expected ) =>
		expectEdit( PAIR, key( at, 'Enter' ), expected )
	);

	it( 'Delete before a change does not take in the live version', () =>
		expectRefusal( A + PAIR, key( 'A|', 'Delete' ) ) );

	it( 'Backspace in a change does not remove an empty live version', () =>
		expectRefusal(
			p( '', LINKED ) + p( 'New', CHANGE ),
			key( '|New', 'Backspace' )
		) );

	it.each( [ 'Backspace', 'Delete' ] )(
		'%s in an emptied change does not run on into the live version',
		( name ) =>
			expectRefusal(
				A + p( 'Old', LINKED ) + p( '', CHANGE ) + B,
				key( '|', name ),
				'The staged change is empty'
			)
	);

	it( 'Backspace does not join a live version to the block before', () =>
		expectRefusal(
			A + PAIR,
			key( '|Old', 'Backspace' ),
			'has another version'
		) );

	it( 'Backspace joins the blocks in sight, around a draft that is not', () =>
		expectEdit(
			A + p( 'Soon', DRAFT ) + B,
			async () => {
				await chooseView( 'live' );
				await key( '|B', 'Backspace' )();
			},
			'p:AB *p:Soon'
		) );

	const [ OLD, NEW ] = [ li( 'Old', LINKED ), li( 'New', CHANGE ) ];
	const SUB = list( li( 'Sub' ) );
	const LISTS = list( li( 'Old' ), LINKED ) + list( li( 'New' ), CHANGE );

	it.each( [
		[ 'a list’s first item', A + list( OLD + NEW ) ],
		[ 'a list', A + LISTS ],
		[
			'a quote',
			A + quote( p( 'Old' ) + B, LINKED ) + quote( p( 'New' ), CHANGE ),
		],
		[ 'a paragraph after a list', list( li( 'A' ) ) + PAIR ],
		[ 'a list after a list', list( li( 'A' ) ) + LISTS ],
		[
			'an item with a list of its own',
			list( li( 'A' ) + li( 'Old' + SUB, LINKED ) + NEW ),
		],
	] )( 'Delete takes nothing from the live version of %s', ( _, markup ) =>
		expectRefusal( markup, key( 'A|', 'Delete' ) )
	);

	it( 'Backspace does not put a change’s own list in the live version', () =>
		expectRefusal(
			list( OLD + li( 'New' + SUB, CHANGE ) ),
			key( '|New', 'Backspace' )
		) );

	it.each( [
		[ 'A|', 'Delete' ],
		[ '|B', 'Backspace' ],
	] )(
		'%s and %s across a draft out of sight keep an item’s own list',
		( at, name ) =>
			expectRefusal(
				list( li( 'A' ) + li( 'Soon', DRAFT ) + li( 'B' + SUB ) ),
				async () => {
					await chooseView( 'live' );
					await key( at, name )();
				}
			)
	);

	it( 'Backspace joins items across a draft out of sight once their children have moved', async () => {
		await openPost(
			list(
				li( 'A' + list( li( 'X' ) + li( 'Soon', DRAFT ) ) ) +
					li( 'B' + SUB )
			)
		);
		await chooseView( 'live' );
		await key( '|B', 'Backspace' )();
		expect( outline() ).toBe( 'list(li:A(list(li:XB *li:Soon li:Sub)))' );
	} );

	it( 'outdenting a live version does not put its change inside it', async () => {
		await openPost( list( li( 'A' + list( OLD + NEW ) ) ) );
		await key( '|Old', 'Shift+Tab' )();
		expect( outline() ).toBe( 'list(li:A li#a:Old *li#b>a:New)' );
	} );

	it( 'deleting a selection that ends in a change keeps the live version', () =>
		expectEdit(
			p( 'Intro' ) + PAIR,
			async () => {
				await caret( 'In|tro', 'N|ew' );
				await press( 'Backspace' );
			},
			'p:In p#a:Old *p#b>a:ew'
		) );

	const image = ( attributes?: object ) =>
		block(
			'image',
			'<figure class="wp-block-image"><img src="a.png" alt=""/></figure>',
			attributes
		);
	const separator = ( attributes?: object ) =>
		block(
			'separator',
			'<hr class="wp-block-separator has-alpha-channel-opacity"/>',
			attributes
		);

	it.each( [
		[ 'a draft image', image( scheduled() ), '*image@2091 *p@2091' ],
		[ 'a draft separator', separator( DRAFT ), '*separator *p' ],
		[ 'a draft group', group( A, DRAFT ), '*group(p:A) *p' ],
		[ 'a live image', image(), 'image p' ],
	] )( 'Enter after %s continues in its state', ( _, markup, expected ) =>
		expectEdit(
			markup,
			async () => {
				const [ id ] = store.getBlockOrder();
				await edit( () =>
					document.getElementById( `block-${ id }` ).focus()
				);
				await press( 'Enter' );
			},
			expected
		)
	);
} );

it.each( [
	[
		'changes',
		'The selection holds 1 block that was out of sight. It was changed too.',
	],
	[ 'both', '' ],
] )(
	'a setting for several blocks, with the view on %s, says "%s"',
	async ( view, message ) => {
		await openPost( A + PAIR + B );
		await chooseView( view );
		await selectBlocks( 'A', 'B' );
		expect( said() ).toBe( '' );
		await edit( () =>
			actions.updateBlockAttributes( store.getSelectedBlockClientIds(), {
				dropCap: true,
			} )
		);
		expect( said() ).toBe( message );
	}
);

describe( 'deleting and replacing', () => {
	const remove =
		( first: string, last = first ) =>
		async () => {
			await selectBlocks( first, last );
			await chooseOption( 'Delete' );
		};

	it.each( [
		[
			'the change',
			PAIR + B,
			remove( 'New' ),
			'Old B',
			'The live version stays',
		],
		[
			'the live version',
			PAIR + B,
			remove( 'Old' ),
			'New B',
			'The other version stays',
		],
		[
			'a range',
			A + PAIR + B + p( 'C' ),
			remove( 'A', 'B' ),
			'C',
			'1 block that was out of sight was removed',
		],
		[
			'a parent',
			group( PAIR ) + B,
			remove( 'group' ),
			'B',
			'1 block that was out of sight was removed',
		],
	] )(
		'deleting %s says what became of the other version',
		async ( _, markup, change, left, message ) => {
			await openPost( markup );
			await change();
			expect( inSight() ).toBe( left );
			expect( said() ).toContain( message );
		}
	);

	it( 'says nothing when both versions were in sight', async () => {
		await openPost( group( PAIR ) + B );
		await chooseView( 'both' );
		await remove( 'group' )();
		expect( [ outline(), said() ] ).toEqual( [ 'p:B', '' ] );
	} );

	it( 'selects the block in sight before a deleted one', async () => {
		await openPost( PAIR + B );
		await chooseView( 'live' );
		await remove( 'B' )();
		expect( inSight() ).toBe( 'Old' );
	} );

	it.each( [
		[ 'Old', 'Old', `p:A group(${ BOTH }) p:B` ],
		[ 'New', 'B', `p:A group(${ BOTH } p:B)` ],
		[ 'A', 'B', `group(p:A ${ BOTH } p:B)` ],
		[ 'New', 'New', 'p:A p#a:Old *group#b>a(p:New) p:B' ],
	] )( 'grouping from %s to %s keeps the pair', ( first, last, expected ) =>
		expectEdit(
			A + PAIR + B,
			async () => {
				await selectBlocks( first, last );
				const ids = store.getSelectedBlockClientIds();
				await edit( () =>
					actions.replaceBlocks(
						ids,
						switchToBlockType(
							store.getBlocksByClientId( ids ),
							'core/group'
						)
					)
				);
				expect( said() ).toBe( '' );
			},
			expected
		)
	);
} );
