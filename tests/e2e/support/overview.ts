import type { Page } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

export const SCREEN = 'wp-admin/tools.php?page=draft-blocks';

function paragraph( text: string, attributes: object ) {
	return `<!-- wp:paragraph ${ JSON.stringify( attributes ) } --><p>${ text }</p><!-- /wp:paragraph -->`;
}

export const live = ( text: string, draftBlocks?: object ) =>
	paragraph( text, { metadata: draftBlocks && { draftBlocks } } );

export const draft = ( text: string, draftBlocks?: object ) =>
	paragraph( text, {
		isBlockDraft: true,
		metadata: draftBlocks && { draftBlocks },
	} );

export const create = (
	requestUtils: RequestUtils,
	route: string,
	data: object
) =>
	requestUtils.rest< { id: number | string; link: string } >( {
		method: 'POST',
		path: `/wp/v2/${ route }`,
		data: { status: 'publish', ...data },
	} );

export const rows = ( page: Page, hasText?: string ) =>
	page.locator( '.dataviews-view-table tbody tr', { hasText } );

export async function chooseAction( page: Page, text: string, name: string ) {
	await rows( page, text ).getByRole( 'button', { name: 'Actions' } ).click();
	await page.getByRole( 'menuitem', { name } ).click();
}

/** Chooses from the menu beside the screen's heading, by keyboard. */
export async function chooseMaintenance( page: Page, name: string ) {
	await page.getByRole( 'button', { name: 'Maintenance' } ).press( 'Enter' );
	await page.getByRole( 'menuitem', { name } ).press( 'Enter' );
}
