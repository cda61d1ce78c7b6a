import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { JsxEmit, ModuleKind, transpileModule } from 'typescript';
import { expect, test } from '.';

export const SETTINGS_PAGE =
	'wp-admin/options-general.php?page=draft-blocks-settings';

/** An image with no alternative text, which needs no request. */
export const bareImage = ( attributes = '' ) =>
	`<!-- wp:image ${ attributes }--><figure class="wp-block-image"><img src="/wp-includes/images/w-logo-blue.png" alt=""/></figure><!-- /wp:image -->`;

export const row = ( page: Page, name: string ) =>
	page.locator( `[data-check$="/${ name }"]` );

export const checklistButton = ( page: Page ) =>
	page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name: 'Checklist' } );

export async function saveSettings( page: Page ) {
	await page.getByRole( 'button', { name: 'Save Changes' } ).click();
	await expect( page.getByText( 'Settings saved.' ) ).toBeVisible();
}

/** Gives the named checks a level for posts. */
export async function setLevel( page: Page, level: string, names: string[] ) {
	await page.goto( SETTINGS_PAGE );
	for ( const name of names ) {
		await page
			.locator( `select[name*="[post]"][name$="/${ name }]"]` )
			.selectOption( level );
	}
	await saveSettings( page );
}

export const requireChecks = ( page: Page, ...names: string[] ) =>
	setLevel( page, 'required', names );

/** Compiles the example item and runs it ahead of our script, with its imports taken from WordPress's globals. */
export async function loadExampleItem( page: Page ) {
	const fileName = path.join(
		__dirname,
		'../../../examples/checklist/short-title.tsx'
	);
	const { outputText } = transpileModule( readFileSync( fileName, 'utf8' ), {
		fileName,
		compilerOptions: { module: ModuleKind.CommonJS, jsx: JsxEmit.ReactJSX },
	} );
	const resolve = `( name ) => wp[ name.split( '/' )[ 1 ] ] ?? ReactJSXRuntime`;

	await page.route( '**/build/post-editor.js*', async ( route ) => {
		const ours = await ( await route.fetch() ).text();
		await route.fulfill( {
			contentType: 'text/javascript; charset=utf-8',
			body: `( ( exports, require ) => { ${ outputText } } )( {}, ${ resolve } );\n${ ours }`,
		} );
	} );
}

/** Gives every check its default level again, and forgets the items that tests have shown. */
export async function resetChecks( page: Page ) {
	await page.goto( SETTINGS_PAGE );
	await page.locator( '.draft-blocks-levels' ).evaluate( ( table ) => {
		for ( const select of table.querySelectorAll( 'select' ) ) {
			const isOff = /\/(excerpt|featured-image|category)]/;
			select.value = isOff.test( select.name ) ? 'off' : 'advisory';
		}
		table
			.querySelectorAll( 'input' )
			.forEach( ( box ) => ( box.checked = true ) );
	} );
	await saveSettings( page );
}

/** Runs a file's tests with the example PHP check active, and resets the levels after each. */
export function withExampleCheck() {
	test.beforeAll( ( { requestUtils } ) =>
		requestUtils.activatePlugin( 'checklist-example' )
	);
	test.afterEach( ( { page } ) => resetChecks( page ) );
	test.afterAll( ( { requestUtils } ) =>
		requestUtils.deactivatePlugin( 'checklist-example' )
	);
}
