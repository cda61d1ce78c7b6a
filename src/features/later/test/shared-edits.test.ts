import { registerCoreBlocks } from '@wordpress/block-library';
import { createBlock, registerBlockBindingsSource } from '@wordpress/blocks';
import '@wordpress/core-data';
import { dispatch } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { listUnsaved } from '../../../editor/items';
import { findSharedEdits } from '../shared-edits';

const SITE = [ 'root', 'site', undefined ];
const PAGE = [ 'postType', 'page', 1 ];
const MENU = [ 'postType', 'wp_navigation', 7 ];
const PART = [ 'postType', 'wp_template_part', 'a//b' ];
const SAVED = {
	title: 'Old',
	description: 'Old',
	excerpt: 'Old',
	content: 'Old',
	site_logo: 1,
	featured_media: 1,
	acf: {},
	meta: { price: '40', size: 'S' },
};

const bound = ( source: string ) => ( {
	metadata: { bindings: { content: { source, args: { key: 'price' } } } },
} );
const edit = ( address, edits ) =>
	dispatch( 'core' ).editEntityRecord( ...address, edits );
const discardEdits = () =>
	[ SITE, PAGE, MENU, PART ].forEach( ( each ) => edit( each, SAVED ) );

function findWith( ...blocks ) {
	dispatch( 'core/block-editor' ).resetBlocks( blocks );
	return findSharedEdits( listUnsaved() );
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
	registerBlockBindingsSource( {
		name: 'acme/field',
		label: 'Field',
		setValues() {},
	} );
	const core = dispatch( 'core' );
	for ( const [ kind, name, id ] of [ SITE, PAGE, MENU, PART ] ) {
		core.addEntities( [ { kind, name, key: id ? 'id' : false } ] );
		core.receiveEntityRecords( kind, name, { id, ...SAVED } );
		core.finishResolution( 'getEntityRecord', [ kind, name, id ] );
	}
} );

afterEach( () => {
	discardEdits();
	findWith();
} );

test.each( [
	[ 'core/post-title', {}, PAGE, { title: 'New' } ],
	[ 'core/post-excerpt', {}, PAGE, { excerpt: 'New' } ],
	[ 'core/post-featured-image', {}, PAGE, { featured_media: 2 } ],
	[ 'core/site-title', {}, SITE, { title: 'New' } ],
	[ 'core/site-tagline', {}, SITE, { description: 'New' } ],
	[ 'core/site-logo', {}, SITE, { site_logo: 2 } ],
	[ 'core/navigation', { ref: 7 }, MENU, { content: () => 'New' } ],
	[
		'core/template-part',
		{ theme: 'a', slug: 'b' },
		PART,
		{ content: () => 'New' },
	],
	[
		'core/paragraph',
		bound( 'core/post-meta' ),
		PAGE,
		{ meta: { price: '29' } },
	],
	[ 'core/paragraph', bound( 'acme/field' ), PAGE, { acf: { price: '29' } } ],
] )(
	'an edit in a draft %s %j is found',
	( type, attributes, address, edits ) => {
		const live = createBlock( type, attributes );
		const draft = createBlock( 'core/group', { isBlockDraft: true }, [
			live,
		] );
		expect( findWith( draft ) ).toEqual( [] );

		edit( address, edits );
		expect( findWith( draft ) ).toEqual( [ type ] );
		expect( findWith( live ) ).toEqual( [] );
	}
);

test.each( [
	[ 'core/site-title', {}, PAGE, { title: 'New' } ],
	[ 'core/navigation', { ref: 8 }, MENU, { content: 'New' } ],
	[
		'core/paragraph',
		bound( 'core/post-meta' ),
		PAGE,
		{ meta: { price: '40', size: 'M' } },
	],
	[
		'core/paragraph',
		bound( 'acme/read-only' ),
		PAGE,
		{ acf: { price: '29' } },
	],
] )(
	'a draft %s %j has no part in another edit',
	( type, attributes, address, edits ) => {
		edit( address, edits );

		expect(
			findWith(
				createBlock( type, { ...attributes, isBlockDraft: true } )
			)
		).toEqual( [] );
	}
);

test( 'an edit counts until it is gone, also when another page is shown', () => {
	edit( SITE, { description: 'New' } );
	findWith( createBlock( 'core/site-tagline', { isBlockDraft: true } ) );
	expect( findWith() ).toEqual( [ 'core/site-tagline' ] );

	discardEdits();
	findWith();
	edit( SITE, { description: 'Newer' } );
	expect( findWith() ).toEqual( [] );
} );
