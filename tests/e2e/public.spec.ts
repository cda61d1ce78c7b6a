import { BLOCK_THEME, CLASSIC_THEME, expect, test } from './support';

const paragraph = ( text: string, attributes = '' ) =>
	`<!-- wp:paragraph ${ attributes }--><p>${ text }</p><!-- /wp:paragraph -->`;
const marker = ( id: string, number: number ) =>
	`<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;
const DRAFT = '{"isBlockDraft":true} ';
const LEAK = /okapi|draft-blocks\/sealed/i;

test( 'a draft reaches no public address @main', async ( {
	requestUtils,
	visitor,
} ) => {
	const content = [
		`<!-- wp:group ${ DRAFT }--><div class="wp-block-group">`,
		paragraph( `Okapi${ marker( 'a', 1 ) }` ),
		'<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage --></div><!-- /wp:group -->',
		paragraph( `Wombat${ marker( 'b', 2 ) }` ),
		'<!-- wp:footnotes /-->',
	].join( '\n\n' );
	const footnotes = JSON.stringify( [
		{ id: 'a', content: 'Okapi note' },
		{ id: 'b', content: 'Live note' },
	] );
	const post = await requestUtils.rest< { id: number; link: string } >( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: {
			title: 'Channels',
			status: 'publish',
			content,
			meta: { footnotes },
		},
	} );
	const read = async ( address: string ) =>
		( await visitor.request.get( address ) ).text();

	await test.step( 'the page has one footnote, numbered 1', async () => {
		await visitor.goto( post.link );
		await expect( visitor.locator( 'sup.fn' ) ).toHaveText( [ '1' ] );
		await expect( visitor.locator( '.wp-block-footnotes li' ) ).toHaveText(
			[ /Live note/ ]
		);
	} );

	await test.step( 'every channel has the live text only', async () => {
		for ( const address of [
			post.link,
			`${ post.link }embed/`,
			'?s=wombat',
			'feed/',
			'feed/atom/',
			'?s=wombat+channels&feed=rss2',
			`?rest_route=/wp/v2/posts/${ post.id }`,
		] ) {
			const body = await read( address );
			expect( body, address ).toContain( 'Wombat' );
			expect( body, address ).not.toMatch( LEAK );
		}
	} );

	await test.step( 'search finds neither the draft nor its seal', async () => {
		const search = '?rest_route=/wp/v2/search&search=channels+';
		expect( await read( `${ search }wombat` ) ).toContain( 'Channels' );
		expect( await read( `${ search }okapi` ) ).toBe( '[]' );
		expect( await read( `${ search }sealed` ) ).toBe( '[]' );
	} );

	await requestUtils.rest( {
		method: 'DELETE',
		path: `/wp/v2/posts/${ post.id }`,
		params: { force: true },
	} );
} );

test( 'a widget that has only a draft leaves no wrapper', async ( {
	requestUtils,
	visitor,
} ) => {
	await requestUtils.activateTheme( CLASSIC_THEME );
	const ids: string[] = [];
	try {
		for ( const content of [
			paragraph( 'Okapi', DRAFT ),
			paragraph( 'Wombat' ),
		] ) {
			const widget = await requestUtils.rest< { id: string } >( {
				method: 'POST',
				path: '/wp/v2/widgets',
				data: {
					id_base: 'block',
					sidebar: 'sidebar-1',
					instance: { raw: { content } },
				},
			} );
			ids.push( widget.id );
		}
		// As the widgets screen does, which saves the sidebar after its widgets.
		const path = '/wp/v2/sidebars/sidebar-1';
		const { widgets } = await requestUtils.rest< { widgets: string[] } >( {
			path,
		} );
		await requestUtils.rest( {
			method: 'PUT',
			path,
			data: { widgets: [ ...new Set( [ ...widgets, ...ids ] ) ] },
		} );

		await visitor.goto( './' );
		await expect( visitor.locator( `#${ ids[ 1 ] }` ) ).toHaveText(
			'Wombat'
		);
		await expect( visitor.locator( `#${ ids[ 0 ] }` ) ).toHaveCount( 0 );
	} finally {
		for ( const id of ids ) {
			await requestUtils.rest( {
				method: 'DELETE',
				path: `/wp/v2/widgets/${ id }`,
				params: { force: true },
			} );
		}
		await requestUtils.activateTheme( BLOCK_THEME );
	}
} );
