/**
 * Edits that would delete a draft, or its fields, along with something else.
 */
import { createBlock, getBlockVariations, parse } from '@wordpress/blocks';
import {
	actions,
	block,
	click,
	column,
	columns,
	DRAFT,
	edit,
	expectEdit,
	group,
	idOf,
	openPost,
	outline,
	p,
	STAGED,
	store,
} from '../../../../tests/editor';

const replace = ( name: string, markup: string ) =>
	edit( () => actions.replaceBlocks( idOf( name ), parse( markup ) ) );

describe.each( [
	[
		'removing a column',
		columns( column( p( 'A' ) ) + column( p( 'Secret', DRAFT ) ) ),
		() =>
			edit( () =>
				actions.replaceInnerBlocks(
					idOf( 'columns' ),
					store.getBlocks( idOf( 'columns' ) ).slice( 0, 1 )
				)
			),
		'columns(column(p:A))',
	],
	[
		'changing a design',
		group( p( 'A' ) + p( 'Secret', DRAFT ) ),
		() => replace( 'group', group( p( 'B' ) ) ),
		'group(p:B)',
	],
	[
		'converting an invalid block',
		block( 'group', `<ul><li>A</li>${ p( 'Secret', DRAFT ) }</ul>` ),
		() => replace( 'group', p( 'A' ) ),
		'p:A',
	],
] )( '%s', ( _, markup, change, expected ) => {
	test( 'asks before it deletes a draft', async () => {
		await openPost( markup );
		const before = outline();
		await change();
		expect( outline() ).toBe( before );
		await click( 'Cancel' );
		expect( outline() ).toBe( before );

		await change();
		await click( 'Delete' );
		expect( outline() ).toBe( expected );
	} );
} );

test( 'a draft that goes into a template part is not asked about', () =>
	expectEdit(
		group( p( 'Secret', DRAFT ) ),
		() =>
			edit( () =>
				actions.replaceBlocks(
					idOf( 'group' ),
					createBlock( 'core/template-part', { slug: 'new' } )
				)
			),
		'template-part'
	) );

test( 'a variation that sets `metadata` keeps the schedule and the link', async () => {
	await openPost( block( 'post-date', '', STAGED ) );
	const { attributes } = getBlockVariations( 'core/post-date' ).at( -1 );
	await edit( () =>
		actions.updateBlockAttributes( idOf( 'post-date' ), attributes )
	);

	expect( outline() ).toBe( '*post-date@2091#b>a' );
	expect( store.getBlockAttributes( idOf( 'post-date' ) ) ).toMatchObject(
		attributes
	);
} );
