/**
 * Saving for later through core's own store of entities, when requests fail.
 */
import apiFetch from '@wordpress/api-fetch';
import { registerCoreBlocks } from '@wordpress/block-library';
import { parse, serialize } from '@wordpress/blocks';
import '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { listUnsaved } from '../../../editor/items';
import { fingerprint } from '../../../model/fingerprint';
import { registerDataStore } from '../../../store';
import { announceSaved } from '../announce';
import { canSaveForLater } from '../edits';
import { describeFailure, saveRows, saveToRelease } from '../save';
import { readSections } from '../sections';

const MARKER =
	'<sup data-fn="n" class="fn"><a href="#n" id="n-link">1</a></sup>';
const p = ( text: string ) =>
	`<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
const notes = ( content: string ) => ( {
	footnotes: JSON.stringify( [ { id: 'n', content } ] ),
} );
const REFUSAL = { message: 'Not allowed.', data: { status: 403 } };
const refuse = () => Promise.reject( REFUSAL );

let stored;
let address;
/** Answers a request that saves. `write` stores it. */
let answer;

function open( content: string, meta = { footnotes: '' } ) {
	stored = { id: ( stored?.id ?? 0 ) + 1, status: 'publish', content, meta };
	address = [ 'postType', 'page', stored.id ];
	dispatch( 'core' ).receiveEntityRecords( 'postType', 'page', stored );
}

const edit = ( edits: object ) =>
	dispatch( 'core' ).editEntityRecord( ...address, edits );

const editBlocks = ( markup: string ) =>
	edit( { blocks: parse( markup ), content: () => markup } );

const readEdits = () => select( 'core' ).getEntityRecordEdits( ...address );

async function save( finish?: () => unknown ) {
	const [ { changes, rows } ] = await readSections();
	await saveRows( changes, new Set( rows ), 'sale', finish );
}

beforeAll( () => {
	addFilter( 'blocks.registerBlockType', 'test', ( type ) => ( {
		...type,
		attributes: { ...type.attributes, isBlockDraft: { type: 'boolean' } },
	} ) );
	registerCoreBlocks();
	registerDataStore();
	dispatch( 'core' ).addEntities( [
		{
			kind: 'postType',
			name: 'page',
			label: 'Page',
			baseURL: '/wp/v2/pages',
			transientEdits: { blocks: true, selection: true },
			mergedEdits: { meta: true },
		},
	] );
	dispatch( 'core' ).finishResolution( 'getEntitiesConfig', [ 'postType' ] );
	apiFetch.setFetchHandler( async ( request ) =>
		answer( () => ( stored = { ...stored, ...request.data } ), request )
	);
} );

beforeEach( () => {
	answer = ( write ) => write();
} );

afterEach( () => {
	const { content, meta } = select( 'core' ).getRawEntityRecord( ...address );
	edit( { content, meta } );
} );

test( 'an edit to a footnote alone is staged', async () => {
	open( p( `40${ MARKER }` ), notes( 'Per month' ) );
	edit( { meta: notes( 'Per year' ) } );
	expect( listUnsaved().some( canSaveForLater ) ).toBe( true );

	await save();

	expect( stored.content ).toMatch( /40.*"release":"sale".*40/s );
	expect( stored.meta.footnotes ).toMatch( /"n".*Per month.*Per year/ );
	expect( listUnsaved() ).toEqual( [] );
} );

test( 'a save that is taken back leaves a new footnote in the editor', async () => {
	open( p( '40' ) );
	editBlocks( p( '40' ) + p( `Sale${ MARKER }` ) );
	edit( { meta: notes( 'Until Monday' ) } );
	const before = readEdits();

	await expect( save( refuse ) ).rejects.toBe( REFUSAL );

	expect( stored.content ).toBe( p( '40' ) );
	expect( readEdits() ).toEqual( before );
} );

test( 'a save that is taken back leaves a draft from the code editor there', async () => {
	const draft = ( text: string ) =>
		p( text ).replace( '-->', '{"isBlockDraft":true} -->' );
	open( draft( 'Sale' ) );
	edit( { content: draft( 'Winter sale' ) } );

	await expect( save( refuse ) ).rejects.toBe( REFUSAL );

	expect( readEdits() ).toEqual( { content: draft( 'Winter sale' ) } );
} );

test( 'a save whose answer is lost is taken back', async () => {
	open( p( '40' ) );
	editBlocks( p( '29' ) );
	answer = ( write ) => {
		answer = ( next ) => next();
		write();
		throw { code: 'invalid_json', message: 'Not JSON.' };
	};

	expect( await save().catch( describeFailure ) ).toBe(
		'Nothing was saved. Not JSON.'
	);
	expect( stored.content ).toBe( p( '40' ) );
} );

test( 'edits that cannot be taken back are not called unsaved', async () => {
	open( p( '40' ) );
	editBlocks( p( '29' ) );
	const goOffline = () => ( answer = refuse )();

	expect( await save( goOffline ).catch( describeFailure ) ).toMatch(
		/^Only part of this was saved.*Not allowed\.$/
	);
	expect( stored.content ).toContain( '29' );
} );

test( 'a live block in an older form does not count as edited, before or after the next save', async () => {
	const centered = ( text: string ) =>
		`<!-- wp:paragraph {"align":"center"} --><p class="has-text-align-center">${ text }</p><!-- /wp:paragraph -->`;
	open( centered( '40' ) );
	editBlocks( centered( '29' ) );

	await save();

	const [ live, change ] = parse( stored.content );
	const prints = [ centered( '40' ), serialize( live ) ].map( fingerprint );
	expect( change.attributes.metadata.draftBlocks.base.split( ' ' ) ).toEqual(
		expect.arrayContaining( prints )
	);
} );

test( 'a new release gets its dates once it holds the edits, so that they are approved', async () => {
	open( p( '40' ) );
	editBlocks( p( '29' ) );
	const sent = [];
	answer = ( write, { path, data } ) => {
		sent.push( ...Object.keys( data ?? {} ) );
		const release = data ? { id: 'sale' } : [];
		return path.includes( '/releases' ) ? release : write();
	};
	const [ { changes, rows } ] = await readSections();
	const plan = { start: Math.floor( Date.now() / 1000 ) + 86400 };

	await saveToRelease( changes, new Set( rows ), { name: 'Sale', plan } );

	expect( sent.join() ).toMatch( /^name,id,content,.*publishAt/ );
} );

test.each( [
	[ true, [ '“Sale” cannot go live as it stands. Approve it.' ] ],
	[ false, [] ],
] )(
	'only a problem that holds the release is said to (%s)',
	async ( blocking, expected ) => {
		open( p( '40' ) );
		answer = () => ( {
			problems: [ { blocking, message: 'Approve it.' } ],
		} );

		await announceSaved( { id: 'sale', name: 'Sale' } );

		const warnings = select( 'core/notices' )
			.getNotices()
			.filter( ( { status } ) => status === 'warning' );
		expect( warnings.map( ( { content } ) => content ) ).toEqual(
			expected
		);
	}
);
