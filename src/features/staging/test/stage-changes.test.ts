/**
 * "Draft a change" on a block that has unsaved edits, or a schedule inside it.
 */
import { createBlock, switchToBlockType } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import {
	actions,
	caret,
	DRAFT,
	edit,
	fields,
	group,
	h,
	idOf,
	LINKED,
	notices,
	openPost,
	outline,
	p,
	press,
	scheduled,
	selectBlocks,
	store,
	undo,
} from '../../../../tests/editor';
import { registry } from '../../canvas/test/page';
import { applyChange } from '../apply-publishing';
import { findPair } from '../find-pair';
import { choose } from './choose';
import '../lazy';

const type = ( old: string, content: string ) =>
	edit( () => actions.updateBlockAttributes( idOf( old ), { content } ) );

const transform = ( text: string, name: string ) =>
	edit( () =>
		actions.replaceBlocks(
			idOf( text ),
			switchToBlockType( store.getBlock( idOf( text ) ), name )
		)
	);

const insert = ( content: string, index: number ) =>
	edit( () =>
		actions.insertBlock(
			createBlock( 'core/paragraph', { content } ),
			index
		)
	);

async function stage( block: string ) {
	await selectBlocks( block );
	await choose( 'Draft a change' );
}

const isOutdated = () =>
	findPair( registry, store.getSelectedBlockClientId() ).isOutdated;

const PAGE = h( 'Prices' ) + p( '20' ) + p( '40' );
const STAGED = 'p#new:40 *p#new>new:29';

test( 'the live version is the one last saved, and one undo gives the edit back', async () => {
	await openPost( PAGE );
	await type( '40', '29' );
	await stage( '29' );

	expect( outline() ).toBe( `heading:Prices p:20 ${ STAGED }` );
	expect( isOutdated() ).toBe( false );
	expect( notices()[ 0 ].content ).toContain(
		'Your edits are in the change'
	);
	await undo();
	expect( outline() ).toBe( 'heading:Prices p:20 p:29' );
} );

test.each( [
	[
		'its neighbour is edited too',
		() => type( '20', '15' ),
		`heading:Prices p:15 ${ STAGED }`,
	],
	[
		'a block is added above',
		() => insert( 'New', 0 ),
		`p:New heading:Prices p:20 ${ STAGED }`,
	],
	[
		'it is transformed',
		() => transform( '29', 'core/heading' ),
		'heading:Prices p:20 p#new:40 *heading#new>new:29',
	],
	[
		'it is grouped',
		() => transform( '29', 'core/group' ),
		`heading:Prices p:20 group(${ STAGED })`,
	],
	[
		'it is moved',
		() =>
			edit( () =>
				actions.moveBlocksToPosition( [ idOf( '29' ) ], '', '', 0 )
			),
		`${ STAGED } heading:Prices p:20`,
	],
] )( 'the saved version is found when %s', async ( _, more, expected ) => {
	await openPost( PAGE );
	await type( '40', '29' );
	await more();
	await stage( '29' );

	expect( outline() ).toBe( expected );
} );

test( 'edits inside a block go into its change', async () => {
	await openPost( group( PAGE ) );
	await type( '40', '29' );
	await stage( 'group' );

	expect( outline() ).toBe(
		'group#new(heading:Prices p:20 p:40) *group#new>new(heading:Prices p:20 p:29)'
	);
} );

test( 'a block that has never been saved becomes a draft', async () => {
	await openPost( p( 'Old' ) );
	await insert( 'Secret', 1 );
	await stage( 'Secret' );

	expect( outline() ).toBe( 'p:Old *p:Secret' );
} );

test( 'words that were split off a saved block stay live', async () => {
	await openPost( p( 'One two three' ) );
	await caret( 'One two |three' );
	await press( 'Enter' );
	await stage( 'three' );

	expect( outline() ).toBe( 'p:One two  p#new:three *p#new>new:three' );
} );

test( 'a post that is not published keeps the edit in both versions', async () => {
	await openPost( p( '40' ) );
	await type( '40', '29' );
	const [ { key } ] = select( 'core' )
		.__experimentalGetDirtyEntityRecords()
		.slice( -1 );
	await edit( () =>
		dispatch( 'core' ).receiveEntityRecords( 'postType', 'post', {
			id: key,
			status: 'draft',
			content: p( '40' ),
		} )
	);
	await stage( '29' );

	expect( outline() ).toBe( 'p#new:29 *p#new>new:29' );
} );

test.each( [
	[
		'a temporary change ends',
		p( '29', LINKED ) +
			p( '40', scheduled( 2091, { replaces: 'a', original: true } ) ),
	],
	[
		'a release starts',
		p( '29', LINKED ) +
			p( '40', {
				...DRAFT,
				...fields( { replaces: 'a', release: 'r' } ),
			} ),
	],
] )(
	'it is no edit to the live version when %s inside it',
	async ( _, inner ) => {
		await openPost( group( inner + p( 'Note' ) ) );
		await stage( 'group' );
		await edit( () => applyChange( registry, idOf( '40' ), 0 ) );
		expect( isOutdated() ).toBe( false );

		await type( 'Note', 'Edited' );
		expect( isOutdated() ).toBe( true );
	}
);
