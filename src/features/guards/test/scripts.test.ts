/**
 * Edits that come from code: migrations, other plugins' blocks, and calls to the store.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import {
	createBlock,
	parse,
	registerBlockType,
	serialize,
	switchToBlockType,
} from '@wordpress/blocks';
import {
	actions,
	block,
	caret,
	DRAFT,
	edit,
	expectEdit,
	expectRefusal,
	group,
	h,
	idOf,
	li,
	LINKED,
	list,
	notices,
	openPost,
	outline,
	p,
	quote,
	scheduled,
	selectBlocks,
	STAGED,
	store,
	undo,
} from '../../../../tests/editor';
import { withoutGuards } from '../../../editor/without-guards';

const DEPRECATED = path.join(
	__dirname,
	'../../../../tests/fixtures/deprecated'
);

test.each( readdirSync( DEPRECATED ) )(
	'core’s migration of %s keeps the mark and the fields',
	( file ) => {
		const markup = readFileSync( path.join( DEPRECATED, file ), 'utf8' );
		const blocks = parse( markup );
		const saved = serialize( blocks );

		expect( blocks[ 0 ].isValid ).toBe( true );
		expect( saved ).not.toBe( markup.trim() );
		expect( saved ).toContain( 'Secret' );
		for ( const part of [
			'"isBlockDraft":true',
			'"id":"b"',
			'"replaces":"a"',
			'2091',
		] ) {
			expect( saved.split( '\n' )[ 0 ] ).toContain( part );
		}
	}
);

describe( 'another plugin’s block', () => {
	beforeAll( () => {
		registerBlockType( 'acme/note', {
			apiVersion: 3,
			title: 'Note',
			attributes: { content: { type: 'string' } },
			edit: () => null,
			deprecated: [
				{
					attributes: { old: { type: 'string' } },
					save: () => null,
					isEligible: ( { old } ) => !! old,
					migrate: ( { old } ) => ( { content: old } ),
				},
			],
			transforms: {
				from: [
					{
						type: 'block',
						blocks: [ 'core/paragraph' ],
						isMultiBlock: true,
						transform: ( all ) =>
							createBlock( 'acme/note', {
								content: all
									.map( ( { content } ) => content )
									.join()
									.toUpperCase(),
							} ),
					},
				],
			},
		} );
	} );
	const transform = () =>
		edit( () =>
			actions.replaceBlocks(
				store.getBlockOrder(),
				switchToBlockType( store.getBlocks(), 'acme/note' )
			)
		);

	it( 'stays a draft through its migration', async () => {
		await openPost(
			block( 'acme/note', '', { old: 'Secret', ...STAGED } )
		);
		expect( outline() ).toBe( '*acme/note@2091#b>a:Secret' );
	} );

	it( 'is a draft when it is made from one', () =>
		expectEdit( p( 'Secret', DRAFT ), transform, '*acme/note:SECRET' ) );

	it( 'keeps a live block’s id', () =>
		expectEdit( p( 'Live', LINKED ), transform, 'acme/note#a:LIVE' ) );

	it( 'cannot join a draft with live text', () =>
		expectRefusal( p( 'Live' ) + p( 'Secret', DRAFT ), transform ) );
} );

test.each( [
	[
		'a list with a draft item',
		list( li( 'Secret', DRAFT ) + li( 'More' ) ),
	],
	[ 'a draft item with the same text', list( li( 'Live', DRAFT ) ) ],
	[ 'a quote with a draft inside', quote( p( 'Secret', DRAFT ) ) ],
] )( 'live text is not merged with %s', ( _, second ) =>
	expectRefusal( p( 'Live' ) + second, async () => {
		await caret( 'Live|' );
		await edit( () => actions.mergeBlocks( ...store.getBlockOrder() ) );
	} )
);

test.each(
	Object.entries( {
		'replacing the inner blocks': ( draft, live ) =>
			actions.replaceInnerBlocks( '', [ ...draft.innerBlocks, live ] ),
		'removing and inserting': ( draft ) => {
			actions.removeBlock( draft.clientId );
			actions.insertBlocks( draft.innerBlocks, 0 );
		},
	} )
)( 'a child that leaves a draft by %s becomes a draft', async ( _, unwrap ) => {
	await openPost( group( p( 'Secret' ), DRAFT ) + p( 'Live' ) );
	await edit( () => unwrap( ...store.getBlocks() ) );
	expect( outline() ).toBe( '*p:Secret p:Live' );
} );

describe( 'replacing', () => {
	const replaceAll = ( markup: string ) =>
		actions.replaceBlocks( store.getBlockOrder(), parse( markup ) );

	it.each( [
		[
			'a draft with another design',
			group( p( 'Secret' ), STAGED ),
			h( 'Other' ) + p( 'Design' ),
			'*heading@2091#b>a:Other *p@2091:Design',
		],
		[
			'a pair with itself in the other order',
			p( 'Same', LINKED ) + p( 'Same', STAGED ),
			p( 'Same', STAGED ) + p( 'Same', LINKED ),
			'*p@2091#b>a:Same p#a:Same',
		],
		[
			'a draft with a Classic block',
			p( 'Secret', DRAFT ),
			'Classic text',
			'*group(freeform:<p>Classic text</p>)',
		],
	] )( '%s', ( _, before, after, expected ) =>
		expectEdit( before, () => edit( () => replaceAll( after ) ), expected )
	);

	it( 'publishes when it is deliberate', () =>
		expectEdit(
			p( 'Live', LINKED ) + p( 'Secret', STAGED ),
			() =>
				edit( () =>
					withoutGuards( () => replaceAll( p( 'Secret' ) ) )
				),
			'p:Secret'
		) );
} );

test( 'a block that is moved out of a draft stays a draft, in one undo step', async () => {
	await openPost(
		p( 'Live' ) + group( p( 'Secret' ) + p( 'Moved' ), scheduled() )
	);
	await selectBlocks( 'group' );
	await edit( () =>
		actions.moveBlocksToPosition(
			[ idOf( 'Moved' ) ],
			idOf( 'group' ),
			'',
			0
		)
	);
	expect( outline() ).toBe( '*p@2091:Moved p:Live *group@2091(p:Secret)' );

	await undo();
	expect( outline() ).toBe( 'p:Live *group@2091(p:Secret p:Moved)' );
} );

test( 'a live block that is dropped on an empty one in a draft is hidden, with a notice', async () => {
	await openPost( p( 'Live' ) + group( p( '' ), DRAFT ) );
	// These are the calls that core makes for the drop.
	await edit( () => {
		const moved = store.getBlock( idOf( 'Live' ) );
		actions.removeBlocks( [ moved.clientId ] );
		actions.replaceBlocks( idOf( '' ), moved );
	} );
	expect( outline() ).toBe( '*group(p:Live)' );
	expect( notices()[ 0 ].content ).toContain( 'Moved into a draft' );
} );
