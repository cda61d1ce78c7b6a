/**
 * Works with real times, as it is the server's clock that counts.
 */
import type { Page } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

/** Gives a date so many seconds from now. */
export const inSeconds = ( seconds: number ) =>
	new Date( Date.now() + seconds * 1000 )
		.toISOString()
		.replace( /\.\d+/, '' );

export const waitUntil = ( page: Page, date: string ) =>
	page.waitForTimeout( Math.max( 0, Date.parse( date ) - Date.now() ) );

/** Comes back to the editor's tab, which a headless browser never leaves. */
export const comeBack = ( page: Page ) =>
	page.evaluate( () =>
		document.dispatchEvent( new Event( 'visibilitychange' ) )
	);

/** Gives the route of the first entry of a list, as the overview would use it. */
export async function findEntry( requestUtils: RequestUtils, params: object ) {
	const path = '/draft-blocks/v1/drafts';
	const [ { id } ] = await requestUtils.rest( { path, params } );
	return `${ path }/${ id }`;
}

/** Moves a draft's start to the next moment, and waits for that. */
export async function startSoon(
	page: Page,
	requestUtils: RequestUtils,
	params: object
) {
	const path = await findEntry( requestUtils, params );
	const publishAt = inSeconds( 2 );
	await requestUtils.rest( { path, method: 'PATCH', data: { publishAt } } );
	await waitUntil( page, publishAt );
}
