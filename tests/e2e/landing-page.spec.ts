import type { Locator } from '@playwright/test';
import { expect, test, waitForEditor } from './support';
import { savePost } from './support/draft-controls';
import {
	DELIVERY_NOTE,
	THEME_IMAGES,
	editLandingPage,
} from './support/landing-page';
import { button } from './support/staging';

const measure = ( blocks: Locator ) =>
	blocks.evaluateAll( ( all ) =>
		all.map( ( each ) => {
			const { x, y, width, height } = each.getBoundingClientRect();
			return [ x, y + window.scrollY, width, height ].map( Math.round );
		} )
	);

test( 'a sale is staged on a page of patterns, which keeps its layout', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	await page.setViewportSize( { width: 1600, height: 800 } );
	const post = await editLandingPage( { admin, page, requestUtils } );
	const { canvas } = editor;
	const toolbar = page.getByRole( 'toolbar', { name: 'Block tools' } );
	const hero = canvas.locator( '.wp-block-cover' );
	const price = canvas.locator( 'h3', { hasText: '€' } ).last();
	const images = canvas.locator( '.wp-block-gallery .wp-block-image' );
	const layout = () =>
		measure( hero.or( images ).or( canvas.locator( '.wp-block-column' ) ) );
	const picture = ( name: string ) =>
		process.env.SCREENSHOTS &&
		page.screenshot( { path: `artifacts/landing-page/${ name }.png` } );

	// Only a pattern's blocks have the Status menu while they are live, and only since WordPress 7.0.
	const choose = async ( name: string ) => {
		await editor.showBlockToolbar();
		await toolbar
			.getByRole( 'button', { name: /^Status|^Options$/ } )
			.first()
			.click();
		await page.getByRole( 'menuitem', { name } ).click();
	};
	const chooseView = async ( name: string ) => {
		await button( page, 'View' ).click();
		await page.getByRole( 'menuitemradio', { name } ).click();
		await picture( `view-${ name }` );
		await page.keyboard.press( 'Escape' );
	};

	await price.click();
	await expect( images.last().locator( 'img' ) ).toHaveJSProperty(
		'complete',
		true
	);
	const before = await layout();

	await test.step( 'a price is changed without entering its pattern', async () => {
		await choose( 'Draft a change' );
		await expect( price ).toHaveAccessibleDescription( 'Staged change' );
		await price.click();
		await page.keyboard.press( 'Home' );
		await page.keyboard.press( 'Delete' );
		await page.keyboard.press( 'Delete' );
		await page.keyboard.type( '29' );
		await expect( canvas.locator( 'h3', { hasText: '€' } ) ).toHaveText( [
			'0€',
			'20€',
			'29€',
		] );
		await editor.showBlockToolbar();
		await picture( 'price' );
	} );

	await test.step( 'the switch works by keyboard, and keeps the focus', async () => {
		await button( toolbar, 'Live' ).press( 'Enter' );
		await expect( price ).toHaveText( '40€' );
		await expect( button( toolbar, 'Live' ) ).toBeFocused();
		await picture( 'price-live' );
		await page.keyboard.press( 'ArrowRight' );
		await page.keyboard.press( 'Space' );
		await expect( price ).toHaveText( '29€' );
		await expect( button( toolbar, 'Change' ) ).toBeFocused();
		await page.keyboard.press( 'Escape' );
		await page.keyboard.type( '~' );
		await expect( price ).toHaveText( '~29€' );
		await page.keyboard.press( 'Backspace' );
	} );

	await test.step( 'a toolbar below the block leaves room for the label', async () => {
		await editor.showBlockToolbar();
		await price.evaluate( ( heading ) => heading.scrollIntoView() );
		// Core chooses the toolbar's side when another block is selected.
		await button( toolbar, 'Live' ).click();
		await expect
			.poll( async () => {
				const [ block, tools ] = await Promise.all( [
					price.boundingBox(),
					toolbar.boundingBox(),
				] );
				return block && tools && tools.y - block.y - block.height;
			} )
			.toBeGreaterThan( 13 );
		await picture( 'toolbar-below' );
		await button( toolbar, 'Change' ).click();
		await expect( price ).toHaveText( '29€' );
	} );

	await test.step( 'an image, the hero and the note are staged, and nothing moves', async () => {
		await editor.selectBlocks( images.first() );
		await choose( 'Draft a change' );
		await expect( images.first() ).toContainClass( 'draft-block' );
		await canvas.getByText( DELIVERY_NOTE ).click();
		await choose( 'Stage removal' );
		await picture( 'gallery' );

		await editor.selectBlocks( hero );
		await choose( 'Draft a change' );
		await expect( hero ).toContainClass( 'draft-block' );
		// The media library is core's, so its result stands in for it.
		await page.evaluate( ( url ) => {
			const { dispatch, select } = window.wp.data;
			dispatch( 'core/block-editor' ).updateBlockAttributes(
				select( 'core/block-editor' ).getSelectedBlockClientId(),
				{ url }
			);
		}, `${ THEME_IMAGES }/botany-flowers.webp` );
		await picture( 'hero-top' );
		expect( await layout() ).toEqual( before );
	} );

	await test.step( 'inside the hero, the toolbar says which version it is', async () => {
		await hero.getByText( 'Tell your story' ).click();
		await editor.showBlockToolbar();
		await expect( button( toolbar, 'Change' ) ).toHaveAttribute(
			'aria-pressed',
			'true'
		);
		await picture( 'hero-inside' );
	} );

	await test.step( 'switching the hero does not scroll to its top', async () => {
		const top = () =>
			hero.evaluate( ( cover ) => cover.getBoundingClientRect().top );
		await editor.selectBlocks( hero );
		await hero.evaluate( ( cover ) =>
			cover.scrollIntoView( { block: 'end' } )
		);
		const start = await top();
		expect( start ).toBeLessThan( -50 );
		await button( toolbar, 'Live' ).click();
		await expect( hero ).toHaveAccessibleDescription( 'Live version' );
		await waitForEditor( page );
		expect( await top() ).toBe( start );
	} );

	await test.step( 'the View menu changes what is shown, and not the page', async () => {
		await savePost( page );
		await chooseView( 'Live page' );
		await expect( price ).toHaveText( '40€' );
		await expect( canvas.locator( '.draft-block' ) ).toHaveCount( 0 );
		expect( await layout() ).toEqual( before );
		await chooseView( 'Both' );
		await expect( hero ).toHaveCount( 2 );
		await chooseView( 'Changes' );
		await expect( button( page, 'Save' ) ).toBeDisabled();
	} );

	await test.step( 'List View names the versions, and shows the one that is chosen', async () => {
		await price.click();
		await button( page, 'Document Overview' ).click();
		const row = ( name: RegExp ) =>
			page.getByRole( 'treegrid' ).getByRole( 'link', { name } );
		await expect( row( /29€\s*Change/ ) ).toBeVisible();
		await row( /40€\s*Live/ ).click();
		await expect( price ).toHaveText( '40€' );
		await picture( 'list-view' );
		await row( /29€/ ).click();
		await button( page, 'Document Overview' ).click();
	} );

	await test.step( 'visitors get the price once it is published', async () => {
		const visit = async () =>
			( await visitor.request.get( post.link ) ).text();
		expect( await visit() ).toMatch( /^(?!.*29€).*40€/s );
		await price.click();
		await choose( 'Publish change' );
		await expect( price ).toHaveAccessibleDescription( '' );
		await savePost( page );
		expect( await visit() ).toMatch( /^(?!.*40€).*29€/s );
	} );

	await test.step( 'the preview frames the hero above its image', async () => {
		await page.goto( `${ post.link }?draft-blocks-preview=1` );
		const frame = await page
			.locator( '.wp-block-cover' )
			.evaluate(
				( cover ) => getComputedStyle( cover, '::after' ).borderTopStyle
			);
		expect( frame ).toBe( 'solid' );
		await picture( 'preview' );
	} );
} );
