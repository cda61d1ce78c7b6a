/**
 * `npm run build && npx tsx tools/screenshots/guide.ts`: takes the pictures of the guide, the overview and the README.
 */
import path from 'node:path';
import { chromium } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { quietPreferences } from '../../tests/e2e/support/preferences';
import { button, panelButton } from '../../tests/e2e/support/staging';
import { findChromium } from '../lib/chromium';
import { ROOT } from '../lib/paths';
import { main } from '../lib/processes';
import { createSite } from '../site';
import { CAFE } from './cafe';

async function shoot( target: Page | Locator, name: string ) {
	await target.screenshot( {
		path: path.join( ROOT, 'docs/images', `${ name }.png` ),
		animations: 'disabled',
	} );
}

async function shootAll( page: Page ) {
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	const dialog = page.locator( '.draft-blocks-dialog' );
	const panel = ( selector: string ) =>
		page.locator( '.components-panel__body', {
			has: page.locator( selector ),
		} );
	const list = panel( '.draft-blocks-drafts li' );

	await canvas.getByText( 'every day' ).waitFor();
	await button( page, 'Drafts' ).click();
	await list.waitFor();
	await page.mouse.move( 900, 60 );
	await page.setViewportSize( { width: 1280, height: 660 } );
	await list.evaluate( ( element ) => element.scrollIntoView() );
	await button( page, 'Drafts' ).blur();
	await shoot( page, 'editor' );
	await shoot( list, 'drafts-panel' );
	await page.setViewportSize( { width: 1280, height: 900 } );

	await list.getByText( 'every day' ).click();
	await page.getByText( 'This is a staged change.' ).waitFor();
	await shoot( panel( '.draft-blocks-staging' ), 'staged-change' );

	await panelButton( page, 'Compare' ).click();
	await shoot( dialog, 'compare' );
	await button( dialog, 'Cancel' ).click();

	await panelButton( page, 'Schedule block' ).click();
	for ( const name of [ 'Publish at', 'Return to draft at' ] ) {
		await dialog.getByRole( 'checkbox', { name } ).check();
	}
	await shoot( dialog, 'schedule' );

	await page.setViewportSize( { width: 1440, height: 540 } );
	await page.goto( '/wp-admin/tools.php?page=draft-blocks' );
	await page.getByText( 'Live music' ).waitFor();
	await shoot( page.locator( '#wpbody-content' ), 'overview' );
}

main( async () => {
	const { url } = await createSite( { serve: true } );
	const browser = await chromium.launch( {
		executablePath: findChromium(),
		args: [
			'--no-proxy-server',
			'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
		],
	} );
	try {
		const page = await browser.newPage( {
			baseURL: url,
			viewport: { width: 1280, height: 900 },
			reducedMotion: 'reduce',
		} );
		await page.request.get( '/wp-login.php' );
		await page.request.post( '/wp-login.php', {
			form: { log: 'admin', pwd: 'password' },
		} );
		const nonce = await page.request.get(
			'/wp-admin/admin-ajax.php?action=rest-nonce'
		);
		const headers = { 'X-WP-Nonce': await nonce.text() };
		const post = ( route: string, data: object ) =>
			page.request.post( `/wp-json/wp/v2/${ route }`, {
				headers,
				data,
				failOnStatusCode: true,
			} );

		const meta = quietPreferences();
		meta.persisted_preferences[ 'core/edit-post' ].fullscreenMode = true;
		await post( 'users/me', { meta } );
		await post( 'settings', { timezone: 'Europe/Zurich' } );
		const { id } = await ( await post( 'pages', CAFE ) ).json();
		await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
		await shootAll( page );
		return 0;
	} finally {
		await browser.close();
	}
} );
