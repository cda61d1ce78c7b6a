import apiFetch from '@wordpress/api-fetch';
import { registerBlockType } from '@wordpress/blocks';
import {
	block,
	click,
	DRAFT,
	edit,
	h,
	openPost,
} from '../../../../tests/editor';

const send = jest.fn( async () => 'Saved' );
const contents = ( text: string ) =>
	block( 'acme/contents', '', { items: [ text ] } );

async function save( path: string, data: object = {} ) {
	const result: { outcome?: string } = {};
	await edit( () => {
		apiFetch( {
			path,
			method: 'PUT',
			data: { content: 'Markup', ...data },
		} ).then(
			( answer ) => ( result.outcome = answer ),
			( { message } ) => ( result.outcome = message )
		);
	} );
	return result;
}

beforeAll( () => {
	apiFetch.setFetchHandler( ( { method } ) =>
		method === 'POST' ? send() : new Promise( () => {} )
	);
	registerBlockType( 'acme/contents', {
		apiVersion: 3,
		title: 'Contents',
		category: 'text',
		attributes: { items: { type: 'array' } },
		save: () => null,
	} );
} );

test( 'a save that would show a draft’s text waits for a decision, once', async () => {
	await openPost( contents( 'Sale' ) + h( 'Sale', DRAFT ) );
	const cancelled = await save( '/wp/v2/pages/1' );
	await click( 'Cancel' );
	expect( cancelled.outcome ).toMatch( /^Not saved/ );
	expect( send ).not.toHaveBeenCalled();

	const confirmed = await save( '/wp/v2/template-parts/theme//header' );
	expect( confirmed ).toEqual( {} );
	await click( 'Save anyway' );
	expect( confirmed.outcome ).toBe( 'Saved' );
	expect( await save( '/wp/v2/pages/1' ) ).toEqual( { outcome: 'Saved' } );
} );

test.each( [
	[ 'an autosave', 'Offer', '/wp/v2/pages/1/autosaves', {} ],
	[ 'an unpublished post', 'Offer', '/wp/v2/pages/1', { status: 'draft' } ],
	[ 'a page with no copy', 'Other', '/wp/v2/pages/1', {} ],
] )( '%s does not wait', async ( _, text, path, data ) => {
	await openPost( contents( text ) + h( 'Offer', DRAFT ) );

	expect( await save( path, data ) ).toEqual( { outcome: 'Saved' } );
} );
