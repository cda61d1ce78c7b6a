/**
 * Finds and works the draft controls.
 */
import { expect, type Page } from '@playwright/test';
import type { Editor } from '@wordpress/e2e-test-utils-playwright';

export const SHORTCUT = 'ControlOrMeta+Shift+Alt+d';

export function draftToggle( page: Page ) {
	return page.getByRole( 'checkbox', { name: 'Set block as draft' } );
}

/** Opens the selected block's settings, on the tab that has the Draft panel. */
export async function openDraftPanel( page: Page, editor: Editor ) {
	await editor.openDocumentSettingsSidebar();
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	const settings = page.getByRole( 'tab', { name: 'Settings' } );
	const panel = page.getByRole( 'button', { name: 'Draft', exact: true } );
	// The tabs of the block that was selected before can linger for a moment.
	await expect( async () => {
		if ( await settings.isVisible() ) {
			await settings.click( { timeout: 2000 } );
		}
		await panel.first().waitFor( { timeout: 2000 } );
	} ).toPass();
}

/** Saves a post that is already published. */
export async function savePost( page: Page ) {
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
	await page.waitForFunction( () => {
		const post = window.wp.data.select( 'core/editor' );
		return ! post.isSavingPost() && ! post.isEditedPostDirty();
	} );
}

/** Saves the widgets screen. Core shows its notice when the widgets are saved, and only then saves their areas. */
export async function saveWidgets( page: Page ) {
	const notice = page.locator( '.components-snackbar', {
		hasText: 'Widgets saved.',
	} );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/notices' ).removeAllNotices( 'snackbar' )
	);
	await notice.waitFor( { state: 'detached' } );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await notice.waitFor();
	await page.waitForFunction(
		() =>
			! window.wp.data.select( 'core/edit-widgets' ).isSavingWidgetAreas()
	);
}

/** Runs a command from the command palette. */
export async function runCommand( page: Page, name: string ) {
	await page.keyboard.press( 'ControlOrMeta+k' );
	await page.getByRole( 'combobox', { name: /^Search/ } ).fill( name );
	await page.getByRole( 'option', { name } ).click();
}

/** Writes a block as the editor would. */
export function block( name: string, html: string, attributes?: object ) {
	const opener = `<!-- wp:${ name } ${ attributes ? `${ JSON.stringify( attributes ) } ` : '' }`;
	return html
		? `${ opener }-->\n${ html }\n<!-- /wp:${ name } -->`
		: `${ opener }/-->`;
}

export function paragraph( text: string, attributes?: object ) {
	return block( 'paragraph', `<p>${ text }</p>`, attributes );
}

export function group( inner: string, attributes?: object ) {
	return block(
		'group',
		`<div class="wp-block-group">${ inner }</div>`,
		attributes
	);
}
