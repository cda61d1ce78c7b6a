/**
 * `revertAt`, `removal` and `release` follow content through edits, as the other dates do.
 */
import { parse, switchToBlockType } from '@wordpress/blocks';
import {
	actions,
	caret,
	chooseOption,
	DRAFT,
	edit,
	expectRefusal,
	fields,
	group,
	idOf,
	LINKED,
	openPost,
	p,
	press,
	savedMarkup,
	selectBlocks,
	store,
} from '../../../../tests/editor';
import { flatten } from '../../../model/blocks';
import { isDraft, readFields } from '../../../model/fields';
import { choose } from './choose';

const [ FRIDAY, MONDAY ] = [ '2091-01-05T08:00:00Z', '2091-01-08T08:00:00Z' ];

const saved = () =>
	flatten( parse( savedMarkup() ) ).map( ( { attributes } ) => [
		isDraft( attributes ),
		readFields( attributes ),
	] );

describe.each( [
	[ 'a draft in a release', true, { release: 'r' } ],
	[ 'a draft that ends', true, { publishAt: FRIDAY, revertAt: MONDAY } ],
	[ 'a removal', false, { removal: true } ],
	[ 'a removal in a release', false, { removal: true, release: 'r' } ],
	[
		'a block that is hidden for a while',
		false,
		{ unpublishAt: FRIDAY, revertAt: MONDAY },
	],
] )( '%s', ( _, isBlockDraft, timing ) => {
	const mark = { isBlockDraft, ...fields( timing ) };
	const marked = [ isBlockDraft, timing ];

	test( 'is transformed', async () => {
		await openPost( p( 'Text', mark ) );
		const block = store.getBlock( idOf( 'Text' ) );
		await edit( () =>
			actions.replaceBlocks(
				block.clientId,
				switchToBlockType( block, 'core/list' )
			)
		);

		expect( savedMarkup() ).toMatch( /^<!-- wp:list/ );
		expect( saved()[ 0 ] ).toEqual( marked );
	} );

	test( 'is split and joined again', async () => {
		await openPost( p( 'Text', mark ) );
		await caret( 'Te|xt' );
		await press( 'Enter' );
		expect( saved() ).toEqual( [ marked, marked ] );

		await caret( '|xt' );
		await press( 'Backspace' );
		expect( saved() ).toEqual( [ marked ] );
	} );

	test( 'is ungrouped', async () => {
		await openPost( group( p( 'A' ) + p( 'B' ), mark ) );
		await selectBlocks( 'group' );
		await chooseOption( 'Ungroup' );

		expect( saved() ).toEqual( [ marked, marked ] );
	} );

	test( 'is kept apart from a block with nothing planned', () =>
		expectRefusal(
			p( 'A', { isBlockDraft } ) + p( 'B', mark ),
			async () => {
				await caret( '|B' );
				await press( 'Backspace' );
			}
		) );
} );

describe( 'ungrouping keeps both a release and an end', () => {
	const END = { unpublishAt: FRIDAY, revertAt: MONDAY };
	const ungroup = async ( markup: string ) => {
		await openPost( markup );
		await selectBlocks( 'group' );
		await chooseOption( 'Ungroup' );
	};

	describe.each( [
		[ 'draft', true, { release: 'r' } ],
		[ 'removal', false, { removal: true, release: 'r' } ],
	] )( 'of a %s', ( _, isBlockDraft, timing ) => {
		const mark = { isBlockDraft, ...fields( timing ) };
		const member = [ isBlockDraft, timing ];

		test( 'around a block that ends', async () => {
			await ungroup( group( p( 'A' ) + p( 'B', fields( END ) ), mark ) );

			expect( saved() ).toEqual( [ member, member, [ false, END ] ] );
		} );

		test( 'inside a block that ends', async () => {
			const ending = [ false, { unpublishAt: FRIDAY } ];
			await ungroup(
				group(
					p( 'A' ) + p( 'B', mark ),
					fields( { unpublishAt: FRIDAY } )
				)
			);

			expect( saved() ).toEqual( [ ending, ending, member ] );
		} );
	} );

	test( 'of a staged change, whose live block has the end', async () => {
		const change = { replaces: 'a', release: 'r' };
		await ungroup(
			group(
				p( 'Old', LINKED ) +
					p( 'New', { ...DRAFT, ...fields( change ) } ),
				fields( { unpublishAt: FRIDAY } )
			)
		);

		expect( saved() ).toEqual( [
			[ false, { id: 'a', unpublishAt: FRIDAY } ],
			[ true, change ],
		] );
	} );
} );

test( 'a removal that is set as a draft keeps nothing that would publish it', async () => {
	await openPost(
		p( 'A', fields( { removal: true, release: 'r', revertAt: MONDAY } ) )
	);
	await selectBlocks( 'A' );
	await choose( 'Set block as draft' );

	expect( saved() ).toEqual( [ [ true, {} ] ] );
} );
