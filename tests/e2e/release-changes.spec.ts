import { expect, test } from './support';
import { block, paragraph } from './support/draft-controls';
import { DELIVERY_NOTE, THEME_IMAGES } from './support/landing-page';
import { SCREEN, create } from './support/overview';
import { activate, audit } from './support/quality';
import { removeSale } from './support/sale';
import { button } from './support/staging';

test.afterEach( ( { requestUtils } ) => removeSale( requestUtils ) );

test( 'a release is checked on its page, as old beside new', async ( {
	logInAs,
	page,
	requestUtils,
} ) => {
	const releases = '/draft-blocks/v1/releases';
	const post = ( path, data ) =>
		requestUtils.rest( { method: 'POST', path, data } );
	const { id: release } = await post( releases, { name: 'Winter sale' } );

	const marks = ( draftBlocks ) => ( { metadata: { draftBlocks } } );
	const staged = ( replaces? ) => ( {
		isBlockDraft: true,
		...marks( { replaces, release } ),
	} );
	const image = ( name, attributes ) =>
		block(
			'image',
			`<figure class="wp-block-image"><img src="${ THEME_IMAGES }/category-${ name }.webp" alt=""/></figure>`,
			attributes
		);
	const price = ( text, attributes ) =>
		block( 'heading', `<h3>${ text }</h3>`, { level: 3, ...attributes } );
	const patterns = await requestUtils.rest( {
		path: '/wp/v2/block-patterns/patterns',
	} );
	const pricing = patterns
		.find( ( { name } ) => name === 'twentytwentyfive/pricing-3-col' )
		.content.replace(
			/<!-- wp:heading [^>]*>\s*<h3[^>]*>20€<.*?heading -->/s,
			price( '20€', marks( { id: 'a' } ) ) + price( '12€', staged( 'a' ) )
		);
	await create( requestUtils, 'pages', {
		title: 'Flower shop',
		content:
			image( 'cactus', marks( { id: 'b' } ) ) +
			image( 'sunflowers', staged( 'b' ) ) +
			paragraph( DELIVERY_NOTE, marks( { removal: true, release } ) ) +
			pricing,
	} );
	await requestUtils.rest( {
		method: 'PATCH',
		path: `${ releases }/${ release }`,
		data: {
			publishAt: '2091-01-05T09:00:00Z',
		},
	} );

	await post( `${ releases }/${ release }/values`, {
		route: '/wp/v2/settings',
		values: { description: 'All must go' },
	} );

	const screen = page.locator( '#wpbody-content > .wrap' );
	const rows = screen.locator( '.draft-blocks-release__page li' );
	const dialog = page.getByRole( 'dialog' );
	await page.goto( `${ SCREEN }&release=${ release }` );

	await test.step( 'a value is listed, and dropped after a question', async () => {
		await expect( rows.first() ).toContainText( /Tagline:.*All must go/ );
		await activate( button( screen, 'Drop “Tagline”' ) );
		await activate( button( dialog, 'Drop' ) );
		await expect( rows ).toHaveCount( 3 );
	} );

	await test.step( 'each change reads as old and new', async () => {
		await expect( rows ).toContainText( [
			/cactus.*sunflowers/,
			DELIVERY_NOTE,
			'Single: 20€ → 12€',
		] );
		await expect( rows.last().locator( 'ins' ) ).toHaveText( '12' );
		await expect( rows.first().locator( 'img' ) ).toHaveCount( 2 );
	} );

	await test.step( 'a double click takes out one, and Undo puts it back', async () => {
		const takeOut = rows.first().getByRole( 'button' );
		await takeOut.click();
		await expect( rows ).toHaveCount( 2 );
		// The second half of a slow double click meets the row that has moved up.
		await takeOut.hover();
		await page.mouse.down( { clickCount: 2 } );
		await page.mouse.up( { clickCount: 2 } );
		await audit( 'taken-out', screen );
		await activate( button( screen, 'Undo' ) );
		await expect( rows ).toHaveCount( 3 );
	} );

	await test.step( 'what an author adds waits, and is approved from its row', async () => {
		const { request } = ( await logInAs( 'author' ) ).page;
		const nonce = await request.get(
			'wp-admin/admin-ajax.php?action=rest-nonce'
		);
		await request.post( 'wp-json/wp/v2/posts', {
			headers: { 'X-WP-Nonce': await nonce.text() },
			data: {
				title: 'News',
				status: 'publish',
				content: paragraph( 'Free cake', staged() ),
			},
		} );
		await page.reload();
		const row = rows.filter( { hasText: 'Free cake' } );
		await expect( row ).toContainText( 'It has not been approved' );
		await audit( 'unapproved', screen );
		await activate( button( row, 'Approve' ) );
		await activate( button( dialog, 'Approve' ) );
		await expect( row ).not.toContainText( 'It has not been approved' );
	} );

	await test.step( 'publishing early says what becomes of the dates', async () => {
		await button( screen, 'Publish now' ).click();
		await expect( dialog ).toContainText(
			'This replaces its start on Friday, Jan 5'
		);
		await button( dialog, 'Publish' ).click();
		await button( screen, 'Revert' ).click();
		await expect( dialog ).toContainText( 'Its dates no longer apply.' );
		await button( dialog, 'Cancel' ).click();
		await expect( rows.nth( 2 ) ).toContainText( 'Single: 20€ → 12€' );
		await expect( rows.getByRole( 'button' ) ).toHaveCount( 0 );
	} );
} );
