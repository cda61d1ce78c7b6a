import { BLOCK_THEME, CLASSIC_THEME, expect, test } from './support';
import { savePost } from './support/draft-controls';

const paragraph = ( text: string, attributes = '' ) =>
	`<!-- wp:paragraph ${ attributes }--><p>${ text }</p><!-- /wp:paragraph -->`;
const marker = ( id: string, number: number ) =>
	`<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;
const DRAFT = '{"isBlockDraft":true} ';
const LEAK = /okapi|draft-blocks\/sealed/i;
const PIXEL = Buffer.from(
	'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
	'base64'
);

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

test( 'what is typed or uploaded around the seal stays hidden', async ( {
	admin,
	editor,
	page,
	pageUtils,
	requestUtils,
	visitor,
} ) => {
	const post = await requestUtils.createPost( {
		status: 'publish',
		date_gmt: '2026-01-01T00:00:00',
		content: paragraph( 'Wombat' ),
	} );
	const file = await requestUtils.rest< { id: number; source_url: string } >(
		{
			method: 'POST',
			path: '/wp/v2/media',
			multipart: {
				post: post.id,
				file: {
					name: 'okapi.png',
					mimeType: 'image/png',
					buffer: PIXEL,
				},
			},
		}
	);
	const read = async ( address: string ) =>
		( await visitor.request.get( address ) ).text();
	const listed = () => read( `?rest_route=/wp/v2/media&parent=${ post.id }` );
	await admin.editPost( post.id );

	await test.step( 'marks with a comma too many outlast the code editor', async () => {
		await pageUtils.pressKeys( 'secondary+m' );
		await page
			.getByRole( 'textbox', { name: 'Type text or HTML' } )
			.fill(
				[
					paragraph( 'Wombat' ),
					paragraph( 'Okapi', '{"isBlockDraft":true,} ' ),
					`<!-- wp:image {"id":${ file.id },"isBlockDraft":true,} --><figure class="wp-block-image"><img src="${ file.source_url }" alt="" class="wp-image-${ file.id }"/></figure><!-- /wp:image -->`,
					'<!-- wp:shortcode -->[gallery]<!-- /wp:shortcode -->',
				].join( '' )
			);
		await page.getByRole( 'button', { name: 'Exit code editor' } ).click();
		await editor.canvas.getByText( 'Wombat' ).first().click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( ' typed' );
		await savePost( page );

		expect( await read( post.link ) ).toContain( 'Wombat typed' );
		expect( await read( post.link ) ).not.toMatch( LEAK );
		expect( await listed() ).toBe( '[]' );
		expect( await read( `?attachment_id=${ file.id }` ) ).not.toMatch(
			LEAK
		);
	} );

	await test.step( 'the image is in the gallery once it is live', async () => {
		await editor.selectBlocks(
			editor.canvas.locator( '[data-type="core/image"]' )
		);
		await editor.clickBlockOptionsMenuItem( 'Publish draft block' );
		await savePost( page );

		await visitor.goto( post.link );
		await expect( visitor.locator( '.gallery img' ) ).toHaveCount( 1 );
		expect( await listed() ).toMatch( LEAK );
	} );

	await requestUtils.deleteMedia( file.id );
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
