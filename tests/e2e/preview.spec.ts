import type { Page } from '@playwright/test';
import { expect, test } from './support';

const paragraph = ( text: string, attributes?: object ) =>
	`<!-- wp:paragraph ${ attributes ? JSON.stringify( attributes ) + ' ' : '' }-->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
const draft = ( text: string, draftBlocks?: object ) =>
	paragraph( text, {
		isBlockDraft: true,
		...( draftBlocks && { metadata: { draftBlocks } } ),
	} );

const POST = {
	title: 'Opening hours',
	status: 'publish',
	content: [
		paragraph( 'Find us at the harbour, next to the ferry.' ),
		paragraph( 'We are open from 9 to 5.', {
			metadata: { draftBlocks: { id: 'hours' } },
		} ),
		draft( 'We are open from 8 to 6.', { replaces: 'hours' } ),
		draft( 'We are closed for New Year.', {
			publishAt: '2090-01-01T00:00:00Z',
		} ),
	].join( '\n\n' ),
};

const content = ( page: Page ) => page.locator( '.entry-content' ).first();
const bar = ( page: Page ) =>
	page.getByRole( 'region', { name: 'Preview with drafts' } );

async function choose( page: Page, item: string, menu = 'View' ) {
	await page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name: menu, exact: true } )
		.click();
	await page.getByRole( 'menuitem', { name: item } ).click();
}

async function openPreview( page: Page, menu?: string ) {
	const opened = page.context().waitForEvent( 'page' );
	await choose( page, 'Preview with drafts', menu );
	const tab = await opened;
	await expect( bar( tab ) ).toBeVisible();
	return tab;
}

let post: { id: number; link: string };
test.beforeEach( async ( { requestUtils } ) => {
	post = await requestUtils.rest( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: POST,
	} );
} );
test.afterEach( async ( { requestUtils } ) => {
	await requestUtils.rest( {
		method: 'DELETE',
		path: `/wp/v2/posts/${ post.id }`,
		params: { force: true },
	} );
} );

test( 'previews and shares from the editor @main', async ( {
	admin,
	editor,
	page,
	visitor,
} ) => {
	await admin.editPost( post.id );
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Dogs are welcome.', isBlockDraft: true },
	} );

	await test.step( 'the preview has drafts and unsaved edits', async () => {
		const tab = await openPreview( page );
		await expect( tab.locator( '.draft-blocks-changed' ) ).toHaveText( [
			/8 to 6/,
			/New Year/,
			/Dogs/,
		] );
		await expect(
			tab.locator( '.draft-blocks-changed' ).first()
		).toHaveCSS( 'outline-style', 'dashed' );
		await expect( content( tab ) ).not.toContainText( '9 to 5' );

		await bar( tab ).getByLabel( 'As of' ).fill( '2090-01-02T09:00' );
		await bar( tab ).getByRole( 'button', { name: 'Show' } ).click();
		await expect( tab.locator( '.draft-blocks-changed' ) ).toHaveText( [
			/New Year/,
		] );
		await expect( content( tab ) ).toContainText( '9 to 5' );

		await bar( tab ).getByRole( 'link', { name: 'Exit preview' } ).click();
		await expect( bar( tab ) ).toBeHidden();
		await expect( content( tab ) ).not.toContainText(
			/8 to 6|New Year|Dogs/
		);
		await tab.close();
	} );

	const dialog = page.getByRole( 'dialog', { name: 'Share drafts' } );
	const address = dialog.getByLabel( 'Link', { exact: true } );
	await test.step( 'a link shows the saved drafts to a guest', async () => {
		await choose( page, 'Share drafts…' );
		await dialog.getByLabel( 'Name' ).fill( 'For the owner' );
		await dialog.getByRole( 'button', { name: 'Create link' } ).click();
		const url = await address.inputValue();
		await expect( dialog ).toContainText( /For the owner.*Expires on/ );

		const response = await visitor.goto( url );
		expect( response?.headers() ).toMatchObject( {
			'cache-control': expect.stringContaining( 'no-store' ),
			'x-robots-tag': expect.stringContaining( 'noindex' ),
			'referrer-policy': 'no-referrer',
		} );
		await expect( content( visitor ) ).toContainText( '8 to 6' );
		await expect( content( visitor ) ).not.toContainText( 'Dogs' );
		await expect( bar( visitor ) ).toContainText( 'This link expires on' );
		const readable = await visitor.evaluate(
			() =>
				location.href +
				document.cookie +
				document.documentElement.outerHTML
		);
		expect( readable ).not.toContain( url.slice( -40 ) );
	} );

	await test.step( 'a full address of the page keeps the link, and no other does', async () => {
		const follow = async ( href: string ) => {
			await content( visitor ).evaluate(
				( element, to ) =>
					element.insertAdjacentHTML(
						'afterbegin',
						`<a href="${ to }">Follow</a>`
					),
				href
			);
			await visitor.getByRole( 'link', { name: 'Follow' } ).click();
		};
		await follow( `${ post.link }#respond` );
		await expect( visitor ).toHaveURL( /draft-blocks-share=.*#respond/ );
		await visitor.reload();
		await follow( '/sample-page/' );
		await expect( visitor ).toHaveURL( /sample-page\/$/ );
		await visitor.goBack();
	} );

	await test.step( 'on a phone the bar folds', async () => {
		await visitor.setViewportSize( { width: 375, height: 667 } );
		await expect( bar( visitor ).getByLabel( 'As of' ) ).toBeHidden();
		await bar( visitor ).locator( 'summary' ).click();
		await expect( bar( visitor ).getByLabel( 'As of' ) ).toBeVisible();
	} );

	await test.step( 'revoking closes it', async () => {
		await dialog.getByRole( 'button', { name: 'Revoke' } ).click();
		await expect( address ).toBeHidden();
		await expect(
			dialog.getByRole( 'button', { name: 'Create link' } )
		).toBeFocused();
		const response = await visitor.request.get( visitor.url() );
		expect( response.status() ).toBe( 404 );
		expect( await response.text() ).toContain( 'no longer valid' );
	} );

	await test.step( 'a phone has it in the Options menu', async () => {
		await page.keyboard.press( 'Escape' );
		await page.setViewportSize( { width: 375, height: 667 } );
		await choose( page, 'Share drafts…', 'Options' );
		await expect( dialog ).toBeVisible();
	} );
} );

test( 'previews from the admin bar', async ( { page, logInAs, visitor } ) => {
	await page.goto( post.link );
	await expect( content( page ) ).toContainText( '9 to 5' );
	await page
		.locator( '#wpadminbar' )
		.getByText( 'Preview with drafts' )
		.click();
	await expect( content( page ) ).toContainText( '8 to 6' );
	const address = page.url();

	await test.step( 'outlines can be turned off, and links keep the preview', async () => {
		await bar( page )
			.getByRole( 'link', { name: 'Hide outlines' } )
			.click();
		await expect(
			bar( page ).getByRole( 'link', { name: 'Show outlines' } )
		).toBeVisible();
		await page.locator( 'header .wp-block-site-title a' ).click();
		await expect( page.locator( 'body.home main' ) ).toContainText(
			'8 to 6'
		);
		await expect( page.locator( '.draft-blocks-changed' ) ).toHaveCount(
			0
		);
	} );

	await test.step( 'the address shows others nothing', async () => {
		for ( const other of [ visitor, ( await logInAs( 'author' ) ).page ] ) {
			await other.goto( address );
			await expect( content( other ) ).toContainText( '9 to 5' );
			await expect( content( other ) ).not.toContainText( '8 to 6' );
		}
	} );
} );

test( 'previews unsaved edits of a template part', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.visitSiteEditor( {
		postType: 'wp_template_part',
		postId: 'twentytwentyfive//footer',
		canvas: 'edit',
	} );
	await expect(
		editor.canvas.locator( '[data-type="core/group"]' ).first()
	).toBeVisible();
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'A new footer line', isBlockDraft: true },
	} );

	const tab = await openPreview( page, 'Options' );
	await expect( tab.locator( 'footer .draft-blocks-changed' ) ).toHaveText(
		'A new footer line'
	);
} );

test( 'a guest walks through a release', async ( {
	requestUtils,
	visitor,
} ) => {
	const send = ( method: string, path: string, data?: object ) =>
		requestUtils.rest( { method, path, data } );
	const { id: release } = await send( 'POST', '/draft-blocks/v1/releases', {
		name: 'Winter sale',
	} );
	const route = `/draft-blocks/v1/releases/${ release }`;
	const offers = await send( 'POST', '/wp/v2/pages', {
		title: 'Winter bargains',
		status: 'draft',
		content:
			paragraph( 'Everything is half price.' ) +
			'<!-- wp:search {"label":"Search","buttonText":"Search"} /-->',
	} );
	const cover = {
		align: 'full',
		minHeight: 2000,
		isBlockDraft: true,
		metadata: { draftBlocks: { release } },
	};
	await send( 'POST', `/wp/v2/posts/${ post.id }`, {
		content: [
			`<!-- wp:cover ${ JSON.stringify( cover ) } --><div class="wp-block-cover alignfull" style="min-height:2000px"><div class="wp-block-cover__inner-container">`,
			paragraph( '<a href="/winter-bargains/">See the offers</a>' ),
			'</div></div><!-- /wp:cover -->',
			POST.content,
		].join( '' ),
	} );
	await send( 'PATCH', route, { posts: [ offers.id ] } );
	const { url } = await send( 'POST', `${ route }/share-links` );

	await test.step( 'a tall cover keeps its label in view', async () => {
		await visitor.goto( url );
		await visitor.getByRole( 'link', { name: POST.title } ).first().click();
		await expect( bar( visitor ) ).toContainText( 'Winter sale' );
		await expect( content( visitor ) ).not.toContainText( '8 to 6' );
		await visitor.evaluate( () => scrollTo( 0, 1200 ) );
		await expect(
			visitor.locator( '.draft-blocks-labels' ).getByText( 'New' )
		).toBeInViewport( { ratio: 1 } );
	} );

	await test.step( 'links and searches reach the unpublished page', async () => {
		await visitor.getByRole( 'link', { name: 'See the offers' } ).click();
		await expect( content( visitor ) ).toContainText( 'half price' );
		await visitor.getByRole( 'searchbox' ).fill( 'half' );
		await visitor.keyboard.press( 'Enter' );
		await expect( visitor ).toHaveURL( /s=half/ );
		await expect( visitor.locator( 'main' ) ).toContainText(
			'Winter bargains'
		);
		const plain = await visitor.request.get( '/winter-bargains/' );
		expect( plain.status() ).toBe( 404 );
	} );

	await send( 'DELETE', route );
	await send( 'DELETE', `/wp/v2/pages/${ offers.id }`, { force: true } );
	expect( ( await visitor.request.get( url ) ).status() ).toBe( 404 );
} );
