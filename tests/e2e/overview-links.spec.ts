import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';
import {
	BLOCK_THEME,
	CLASSIC_THEME,
	expect,
	test,
	waitForEditor,
} from './support';
import { create, draft, live, rows, SCREEN } from './support/overview';

const SELECTED = '.wp-block.is-selected';
const newWord = () => randomUUID().slice( 0, 8 );

// The wanted draft is nested, and comes after an ending block and another draft.
const around = ( word: string ) =>
	`<!-- wp:group --><div class="wp-block-group">${
		live( 'Offer', { unpublishAt: '2040-01-01T00:00:00Z' } ) +
		draft( 'Before' ) +
		draft( word ) +
		draft( 'After' )
	}</div><!-- /wp:group -->`;

async function followLink(
	page: Page,
	requestUtils: RequestUtils,
	search: string
) {
	const [ found ] = await requestUtils.rest< { editUrl: string }[] >( {
		path: '/draft-blocks/v1/drafts',
		params: { search },
	} );
	await page.goto( found?.editUrl ?? '' );
	await waitForEditor( page );
}

test( 'a link selects its block far down a page, past a pattern with drafts of its own', async ( {
	editor,
	page,
	requestUtils,
} ) => {
	const word = newWord();
	const pattern = await create( requestUtils, 'blocks', {
		title: word,
		content: draft( 'In pattern' ),
	} );
	await create( requestUtils, 'pages', {
		content: `<!-- wp:block {"ref":${ pattern.id }} /-->${ live( 'Filler' ).repeat( 40 ) }${ around( word ) }`,
	} );
	await followLink( page, requestUtils, word );

	await expect( editor.canvas.locator( SELECTED ) ).toHaveText( word );
	await expect( editor.canvas.locator( SELECTED ) ).toBeInViewport();
} );

test( 'a link selects its block in a template part and in a menu', async ( {
	editor,
	page,
	requestUtils,
} ) => {
	const [ inPart, inMenu ] = [ newWord(), newWord() ];
	const part = await create( requestUtils, 'template-parts', {
		slug: `part-${ newWord() }`,
		content: around( inPart ),
	} );
	const menu = await create( requestUtils, 'navigation', {
		title: 'Menu',
		content: `<!-- wp:navigation-link {"label":"Home","url":"/"} /--><!-- wp:navigation-link {"label":"${ inMenu }","url":"/","isBlockDraft":true} /-->`,
	} );
	try {
		for ( const word of [ inPart, inMenu ] ) {
			await followLink( page, requestUtils, word );
			await expect( editor.canvas.locator( SELECTED ) ).toContainText(
				word
			);
			await expect( editor.canvas.locator( SELECTED ) ).toContainClass(
				'draft-block'
			);
		}
	} finally {
		for ( const path of [
			`template-parts/${ part.id }`,
			`navigation/${ menu.id }`,
		] ) {
			await requestUtils.rest( {
				method: 'DELETE',
				path: `/wp/v2/${ path }`,
				params: { force: true },
			} );
		}
	}
} );

test( 'a link selects its block in a closed widget area', async ( {
	page,
	requestUtils,
} ) => {
	const word = newWord();
	await requestUtils.activateTheme( CLASSIC_THEME );
	try {
		await requestUtils.addWidgetBlock(
			draft( 'Another widget' ),
			'sidebar-1'
		);
		await requestUtils.addWidgetBlock(
			around( word ),
			'wp_inactive_widgets'
		);
		await followLink( page, requestUtils, word );

		await expect( page.locator( SELECTED ) ).toHaveText( word );
		await expect( page.locator( SELECTED ) ).toBeVisible();
	} finally {
		await requestUtils.deleteAllWidgets();
		await requestUtils.activateTheme( BLOCK_THEME );
	}
} );

test( 'Back from the editor leads to the same search and page', async ( {
	page,
	requestUtils,
} ) => {
	const word = newWord();
	await create( requestUtils, 'pages', {
		content:
			draft( `It’s ${ word }` ).repeat( 20 ) +
			draft( `It’s last ${ word }` ),
	} );
	const search = page.getByRole( 'searchbox', { name: 'Search draft text' } );
	await page.goto( SCREEN );
	await search.fill( `it's ${ word }` );
	await expect( page ).toHaveURL( new RegExp( word ) );
	await page.getByRole( 'button', { name: 'Next page' } ).click();
	await rows( page, 'It’s last' ).getByRole( 'link' ).first().click();
	await page.waitForURL( /post\.php/ );
	await page.goBack();

	await expect( search ).toHaveValue( `it's ${ word }` );
	await expect( rows( page ) ).toHaveText( [ /It’s last/ ] );
} );
