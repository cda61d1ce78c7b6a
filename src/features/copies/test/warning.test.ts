import { createBlock, registerBlockType } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { registerCoreBlocks } from '@wordpress/block-library';
import { addFilter } from '@wordpress/hooks';
import { updateWarning } from '../warning';

const notices = () => select( 'core/notices' ).getNotices();
const heading = ( content: string, isBlockDraft = true ) =>
	createBlock( 'core/heading', { content, isBlockDraft } );
const contents = ( ...items: unknown[] ) =>
	createBlock( 'acme/contents', { items } );

function warningsFor( ...blocks: unknown[] ): string[] {
	dispatch( 'core/block-editor' ).resetBlocks( blocks );
	updateWarning();
	return notices().map( ( { content } ) => content );
}

beforeAll( () => {
	addFilter( 'blocks.registerBlockType', 'test', ( type ) => ( {
		...type,
		attributes: {
			...type.attributes,
			isBlockDraft: { type: 'boolean' },
			metadata: { type: 'object' },
		},
	} ) );
	registerCoreBlocks();
	for ( const title of [ 'Contents', 'Known', 'Tab' ] ) {
		registerBlockType( `acme/${ title.toLowerCase() }`, {
			apiVersion: 3,
			title,
			category: 'text',
			attributes: { items: { type: 'array' } },
		} );
	}
	window.draftBlocksConfig = { blocksWithHiddenCopies: [ 'acme/known' ] };
} );

beforeEach( () => {
	warningsFor();
} );

describe( 'a live block that holds a draft’s text', () => {
	it.each( [
		[ 'as it is', 'Sale', 'Sale' ],
		[ 'deep in a list', 'Sale', { children: [ { text: 'Sale' } ] } ],
		[ 'without its tags', 'Tea &amp; <em>cake</em>', 'Tea & cake' ],
		[ 'as an anchor', 'Winter sale', '#winter-sale' ],
		[ 'inside HTML', 'Our winter sale', '<li>1. Our winter sale</li>' ],
		[ 'in another script', '冬のセール', '冬のセール' ],
	] )( 'is named when it holds it %s', ( _, text, copy ) => {
		expect( warningsFor( contents( copy ), heading( text ) ) ).toEqual( [
			expect.stringContaining( '“Contents” block holds text' ),
		] );
		expect(
			warningsFor( contents( copy ), heading( text, false ) )
		).toEqual( [] );
	} );

	it( 'is named when the text is inside a draft', () => {
		const group = createBlock( 'core/group', { isBlockDraft: true }, [
			heading( 'Sale', false ),
		] );
		expect( warningsFor( contents( 'Sale' ), group ) ).toHaveLength( 1 );
	} );

	it( 'is named, though the server knows it, when the draft is in a synced pattern', () => {
		const known = createBlock( 'acme/known', { items: [ 'Sale' ] } );
		const pattern = createBlock( 'core/block', {}, [ heading( 'Sale' ) ] );
		expect( warningsFor( known, pattern ) ).toHaveLength( 1 );
	} );

	it( 'can be selected from the warning, which stays dismissed', () => {
		const blocks = [ contents( 'Sale' ), heading( 'Sale' ) ];
		warningsFor( ...blocks );
		const [ { id, actions } ] = notices();
		actions[ 0 ].onClick();
		expect( select( 'core/block-editor' ).getSelectedBlockClientId() ).toBe(
			blocks[ 0 ].clientId
		);

		dispatch( 'core/notices' ).removeNotice( id );
		expect( warningsFor( ...blocks ) ).toEqual( [] );
	} );

	it.each( [
		[
			'the text is live too',
			() => [ contents( 'Sale' ), heading( 'Sale', false ) ],
		],
		[ 'a short text is only a part', () => [ contents( 'Wholesale' ) ] ],
		[
			'the server hides its copies',
			() => [ createBlock( 'acme/known', { items: [ 'Sale' ] } ) ],
		],
		[
			'it is a draft itself',
			() => [
				createBlock( 'acme/contents', {
					items: [ 'Sale' ],
					isBlockDraft: true,
				} ),
			],
		],
	] )( 'is not named when %s', ( _, others ) => {
		expect( warningsFor( ...others(), heading( 'Sale' ) ) ).toEqual( [] );
	} );
} );

it.each( [
	[ [ 'One', 'Two' ], 1 ],
	[ [ { title: 'one' }, { title: 'two' } ], 1 ],
	[ [ '50%', '#fff' ], 0 ],
	[ [ 'One', 'Two', 'Three' ], 0 ],
] )(
	'a block with the list %j around a draft gets %i warnings',
	( items, count ) => {
		const tabs = [
			createBlock( 'acme/tab' ),
			createBlock( 'acme/tab', { isBlockDraft: true } ),
		];

		expect(
			warningsFor( createBlock( 'acme/contents', { items }, tabs ) )
		).toEqual(
			Array( count ).fill(
				expect.stringContaining( '“Contents” block seems' )
			)
		);
	}
);

it( 'names the Gutenberg plugin’s table of contents, which core’s server does not know', () => {
	registerBlockType( 'core/table-of-contents', {
		apiVersion: 3,
		title: 'Table of Contents',
		category: 'text',
		attributes: { headings: { type: 'array' } },
	} );
	const table = createBlock( 'core/table-of-contents', {
		headings: [ { content: 'Sale' } ],
	} );

	expect( warningsFor( table, heading( 'Sale' ) ) ).toHaveLength( 1 );
	expect( warningsFor( table, heading( 'Sale', false ) ) ).toEqual( [] );
} );
