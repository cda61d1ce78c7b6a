/**
 * The `test` and `expect` of every spec: WordPress's fixtures, logged in as the administrator, and a `visitor`.
 */
import type { Page } from '@playwright/test';
import {
	test as base,
	type Editor,
} from '@wordpress/e2e-test-utils-playwright';

export { expect } from '@playwright/test';

export const test = base.extend< { visitor: Page } >( {
	visitor: async ( { browser }, provide ) => {
		const context = await browser.newContext( {
			storageState: { cookies: [], origins: [] },
		} );
		await provide( await context.newPage() );
		await context.close();
	},
} );

/** Brings one of the selected block's panels into view. For some blocks, core puts it in a second tab. */
export async function openSettings( editor: Editor, title: string ) {
	await editor.openDocumentSettingsSidebar();
	const sidebar = editor.page.getByRole( 'region', {
		name: 'Editor settings',
	} );
	await sidebar.getByRole( 'tab', { name: 'Block' } ).click();

	const tab = sidebar.getByRole( 'tab', { name: 'Settings' } );
	await tab
		.or( sidebar.getByRole( 'button', { name: title } ) )
		.first()
		.waitFor();
	if ( await tab.isVisible() ) {
		await tab.click();
	}
}
