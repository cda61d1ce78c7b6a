/**
 * A browser that is logged in to a new site with the demo on it, for the scripts that take the docs' pictures.
 */
import path from 'node:path';
import { chromium, type Locator, type Page } from '@playwright/test';
import { quietPreferences } from '../../tests/e2e/support/preferences';
import { findChromium } from '../lib/chromium';
import { ROOT } from '../lib/paths';
import { capture, main } from '../lib/processes';
import { createSite } from '../site';

/** Saves a picture as docs/images/NAME.png. */
export async function shoot( target: Page | Locator, name: string ) {
	await target.screenshot( {
		path: path.join( ROOT, 'docs/images', `${ name }.png` ),
		animations: 'disabled',
	} );
}

/**
 * Runs a script, and then ends the site and the process.
 *
 * @param run Gets the page, and the ID of the demo's front page.
 */
export function withDemo( run: ( page: Page, id: number ) => Promise< void > ) {
	main( async () => {
		const { url, folder } = await createSite( { serve: true } );
		const meta = quietPreferences();
		meta.persisted_preferences[ 'core/edit-post' ].fullscreenMode = true;
		const id = await capture( [
			'php',
			'-r',
			`require $argv[1] . '/wp-load.php';
			update_option( 'timezone_string', 'Europe/Zurich' );
			require $argv[2];
			update_user_meta( 1, 'wp_persisted_preferences', json_decode( $argv[3], true ) );`,
			folder,
			path.join( ROOT, 'tools/demo/create.php' ),
			JSON.stringify( meta.persisted_preferences ),
		] );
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
			// tsx wraps named functions in a helper that the page does not have.
			await page.addInitScript( 'window.__name = ( fn ) => fn;' );
			await page.request.get( '/wp-login.php' );
			await page.request.post( '/wp-login.php', {
				form: { log: 'admin', pwd: 'password' },
			} );
			await run( page, Number( id ) );
			return 0;
		} finally {
			await browser.close();
		}
	} );
}
