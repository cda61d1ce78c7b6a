import { expect, test } from './support';
import { DELIVERY_NOTE } from './support/landing-page';
import { SCREEN, create, draft, live } from './support/overview';
import { activate, audit } from './support/quality';
import { removeSale } from './support/sale';

test.afterEach( ( { requestUtils } ) => removeSale( requestUtils ) );

test( 'a guest checks a release on a phone, and its owner gets the answer', async ( {
	newVisitor,
	page,
	problems,
	requestUtils,
} ) => {
	const post = ( path, data? ) =>
		requestUtils.rest( { method: 'POST', path, data } );
	const releases = '/draft-blocks/v1/releases';
	const { id: release } = await post( releases, { name: 'Winter sale' } );
	const patterns = await requestUtils.rest( {
		path: '/wp/v2/block-patterns/patterns',
	} );
	const pricing = patterns.find(
		( { name } ) => name === 'twentytwentyfive/pricing-3-col'
	).content;
	const content = ( price: string ) =>
		draft( 'Everything must go. '.repeat( 8 ), { release } ) +
		pricing.replace(
			/<!-- wp:heading [^>]*>\s*<h3[^>]*>20€<.*?heading -->/s,
			live( '20€', { id: 'a' } ) +
				draft( price, { replaces: 'a', release } )
		) +
		live( DELIVERY_NOTE, { removal: true, release } );
	const shop = await create( requestUtils, 'pages', {
		title: 'Flower shop',
		content: content( '12€' ),
	} );
	const { url } = await post( `${ releases }/${ release }/share-links` );

	const guest = await newVisitor( { viewport: { width: 360, height: 740 } } );
	const bar = guest.locator( '.draft-blocks-preview-bar' );
	const sheet = guest.getByRole( 'dialog' );
	const current = guest.locator( '.draft-blocks-current' );
	const button = ( name: string | RegExp ) =>
		bar.getByRole( 'button', { name } );
	await guest.goto( url );

	await test.step( 'a row leads to its place', async () => {
		await activate(
			guest.getByRole( 'button', { name: 'Skip to the changes' } )
		);
		await activate( button( 'Changes 3' ) );
		const row = sheet.getByRole( 'link', { name: /Single/ } );
		await expect( row ).toContainText( 'Single: 20€ → 12€' );
		await audit( 'changes', bar );
		await activate( row );
		await expect( current ).toHaveText( '12€' );
		await expect( current ).toBeInViewport();
		await expect( bar.getByRole( 'status' ) ).toContainText( '2 of 3' );
		await audit( 'bar', bar );
	} );

	await test.step( 'Before keeps that place, though the page above is shorter', async () => {
		const { y } = await current.boundingBox();
		await activate( button( 'Before' ), 'Shift+Tab' );
		await expect( current ).toHaveText( '20€' );
		expect( ( await current.boundingBox() ).y ).toBeCloseTo( y, -1 );
		await expect( button( 'Before' ) ).toBeFocused();
	} );

	await test.step( 'the walk shows what is removed, and goes back', async () => {
		await activate( button( 'Next change' ), 'Shift+Tab' );
		await expect( current ).toHaveText( DELIVERY_NOTE );
		await expect( current ).toBeInViewport();
		await activate( button( 'Previous change' ), 'Shift+Tab' );
		await expect( current ).toHaveText( '12€' );
		await expect( button( 'Previous change' ) ).toBeFocused();
	} );

	const note = 'Is <b>12€</b> right?';
	await test.step( 'the guest answers', async () => {
		await activate( button( 'Answer' ) );
		await sheet.getByLabel( 'Your name' ).fill( '<i>Colleague' );
		await sheet.getByLabel( 'Note' ).fill( note );
		await audit( 'answer', bar );
		await activate( button( 'Needs changes' ) );
		await expect( bar ).toContainText( 'Your answer has been sent.' );
	} );

	const history = page.locator( '.draft-blocks-release__history li' );
	await test.step( 'the owner mends the price, which outdates it, and answers too', async () => {
		await post( `/wp/v2/pages/${ shop.id }`, {
			content: content( '14€' ),
		} );
		await page.goto( `${ SCREEN }&release=${ release }` );
		await page.getByRole( 'button', { name: 'Looks good' } ).click();
		await expect( history ).toContainText( [
			/^Looks good.*Given for 3 changes\. $/,
			/^Needs changes<i>Colleague · Guest.*<b>12€<\/b>.*Out of date/,
			'Created',
		] );
		await audit( 'history', page.locator( '.draft-blocks-release' ) );

		const place = page.getByRole( 'link', { name: 'Show in place' } );
		await page.goto( await place.last().getAttribute( 'href' ) );
		await expect( page.locator( '.draft-blocks-current' ) ).toHaveText(
			DELIVERY_NOTE
		);
	} );

	await test.step( 'the guest cannot answer for a price that they have not seen', async () => {
		problems.allow( /409/ );
		await button( 'Answer' ).click();
		await button( 'Looks good' ).click();
		await button( 'Look again' ).click();
		await expect( guest.getByRole( 'main' ) ).toContainText( '14€' );
		await button( 'Answer' ).click();
		await button( 'Looks good' ).click();
		await expect( bar ).toContainText( 'Your answer has been sent.' );
	} );
} );
