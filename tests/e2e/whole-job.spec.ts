import type { Locator } from '@playwright/test';
import { expect, test, waitForEditor } from './support';
import { block, paragraph } from './support/draft-controls';
import { DELIVERY_NOTE, editLandingPage } from './support/landing-page';
import { create } from './support/overview';
import { activate, audit } from './support/quality';
import { removeSale } from './support/sale';
import { button } from './support/staging';
import { comeBack } from './support/timeline';

const DAY = 86400000;
const USUAL = [
	'>0€',
	'>20€',
	'>40€',
	'>Flower shop</h1>',
	'Open every day',
	'accent-1: #FFEE58',
	DELIVERY_NOTE,
];
const SALE = [
	'>Free!',
	'>15€',
	'>29€',
	'Winter sale',
	'>Flowers on offer</h1>',
	'Free delivery',
	'accent-1: #cc0044',
];

async function pickDay( field: Locator, day: Date ) {
	await field.getByRole( 'checkbox' ).click();
	const name = day.toLocaleDateString( 'en-US', {
		dateStyle: 'long',
		timeZone: 'UTC',
	} );
	const cell = field.getByRole( 'button', { name } );
	if ( ! ( await cell.count() ) ) {
		await button( field, 'View next month' ).click();
	}
	await cell.click();
}

test.beforeEach( ( { requestUtils } ) => removeSale( requestUtils ) );
test.afterEach( ( { requestUtils } ) => removeSale( requestUtils ) );

test( 'a whole sale is saved for Friday to Monday with ten more clicks at most', async ( {
	admin,
	context,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	test.slow();
	await create( requestUtils, 'template-parts/twentytwentyfive//header', {
		content:
			paragraph( 'Open every day' ) +
			block( 'site-title', '', { level: 0 } ),
	} );
	const shop = await editLandingPage( { admin, page, requestUtils } );
	await create( requestUtils, `pages/${ shop.id }`, { template: '' } );
	await admin.visitSiteEditor( {
		postId: shop.id,
		postType: 'page',
		canvas: 'edit',
	} );
	const { canvas } = editor;
	const dialog = page.getByRole( 'dialog', { name: 'Save for later' } );
	const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );
	const title = canvas.locator( 'h1.wp-block-post-title' );
	const shown = async () => {
		const html = await ( await visitor.request.get( shop.link ) ).text();
		return [ ...USUAL, ...SALE ].filter( ( part ) =>
			html.includes( part )
		);
	};

	await test.step( 'the page, the header and a color are edited as always', async () => {
		await title.fill( 'Flowers on offer' );
		await canvas.locator( '.wp-block-cover h2' ).fill( 'Winter sale' );
		for ( const [ index, text ] of [ 'Free!', '15€', '29€' ].entries() ) {
			await canvas
				.locator( 'h3', { hasText: /€|!/ } )
				.nth( index )
				.fill( text );
		}
		await editor.selectBlocks( canvas.getByText( DELIVERY_NOTE ) );
		await editor.clickBlockOptionsMenuItem( 'Delete' );

		await button( topBar, 'View' ).click();
		await page
			.getByRole( 'menuitemcheckbox', { name: 'Show template' } )
			.click();
		await page.keyboard.press( 'Escape' );
		await waitForEditor( page );
		await canvas.locator( 'header' ).click( { position: { x: 5, y: 5 } } );
		await button( page, 'Edit original' ).click();
		await expect( title ).toBeHidden();
		await waitForEditor( page );
		await canvas.getByText( 'Open every day' ).fill( 'Free delivery' );
		await button( topBar, 'Back' ).click();
		await expect( title ).toBeVisible();

		await button( topBar, 'Styles' ).click();
		await button( page, 'Colors' ).click();
		await page.getByRole( 'button', { name: 'Edit palette' } ).click();
		await page.getByRole( 'option', { name: 'Accent 1' } ).click();
		await page
			.getByRole( 'textbox', { name: 'Hex color' } )
			.fill( 'cc0044' );
		// Core passes the color on after a pause.
		await expect(
			page.getByRole( 'option', { name: 'Accent 1' } )
		).toHaveCSS( 'color', 'rgb(204, 0, 68)' );
		await page.keyboard.press( 'Escape' );
	} );

	await test.step( 'all of it is saved for later, once', async () => {
		const friday = new Date( Date.now() + DAY );
		friday.setUTCDate(
			friday.getUTCDate() + ( ( 12 - friday.getUTCDay() ) % 7 )
		);
		const monday = new Date( friday.getTime() + 3 * DAY );
		const counter = await page.evaluateHandle( () => {
			const state = { clicks: 0 };
			window.addEventListener( 'mousedown', () => state.clicks++, true );
			return state;
		} );

		await button( topBar, 'Save for later' ).click();
		await expect( dialog.getByRole( 'listitem' ) ).toHaveText( [
			/Heading changed.*Tell your story.*Winter sale/,
			/0€.*Free!/,
			/20€.*15€/,
			/40€.*29€/,
			/Paragraph removed.*Delivery takes/,
			/Title.*Flower shop.*Flowers on offer/,
			/Open every day.*Free delivery/,
			/Accent 1.*#FFEE58.*#cc0044/,
		] );
		await pickDay(
			dialog.getByRole( 'group', { name: 'Go live at a set time' } ),
			friday
		);
		await pickDay(
			dialog.getByRole( 'group', { name: 'Revert at a set time' } ),
			monday
		);
		await audit( 'later', dialog );
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toBeHidden();

		// A plain Save takes one click at least.
		const extraClicks = ( await counter.jsonValue() ).clicks - 1;
		expect( extraClicks ).toBeLessThanOrEqual( 10 );
		await expect( button( topBar, 'Save' ) ).toBeDisabled();
		await expect( title ).toHaveText( 'Flower shop' );
		expect( await shown() ).toEqual( USUAL );
	} );

	const address = await page
		.getByRole( 'link', { name: 'View release' } )
		.evaluate( ( link: HTMLAnchorElement ) => link.href );
	const tab = await context.newPage();
	const screen = tab.locator( '#wpbody-content > .wrap' );
	const run = async ( action: string, confirmation: string ) => {
		await tab.bringToFront();
		await activate( button( screen, action ) );
		await activate( button( tab.getByRole( 'dialog' ), confirmation ) );
		await page.bringToFront();
	};

	await test.step( 'the release shows all of it, also in the open editor', async () => {
		await tab.goto( address );
		await expect( screen ).toContainText( /Friday, .*Monday, / );
		await run( 'Publish now', 'Publish' );
		await expect( button( screen, 'Revert' ) ).toBeVisible();
		expect( await shown() ).toEqual( SALE );
		await comeBack( page );
		await expect( title ).toHaveText( 'Flowers on offer' );
		await expect(
			page.getByRole( 'option', { name: 'Accent 1' } )
		).toHaveCSS( 'color', 'rgb(204, 0, 68)' );
	} );

	await test.step( 'after its end, the site is as it was', async () => {
		await run( 'Revert', 'Revert' );
		await expect( button( screen, 'Publish now' ) ).toBeVisible();
		expect( await shown() ).toEqual( USUAL );
		await comeBack( page );
		await expect( title ).toHaveText( 'Flower shop' );
		await expect( button( topBar, 'Save' ) ).toBeDisabled();
	} );
} );
