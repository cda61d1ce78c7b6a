import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/lib/chromium';

// The default is wp-env's. The WordPress test utilities read these two variables as well.
const site = new URL( ( process.env.WP_BASE_URL ??= 'http://localhost:8888' ) );
const output = path.join(
	__dirname,
	'artifacts/e2e',
	site.port || site.hostname
);
process.env.STORAGE_STATE_PATH = path.join( output, 'admin.json' );

export default defineConfig( {
	testDir: 'tests/e2e',
	testMatch: '**/*.spec.ts',
	outputDir: path.join( output, 'results' ),
	globalSetup: './tests/e2e/support/global-setup.ts',
	// The specs share one site and change its settings. `npm test` runs two sites side by side.
	workers: 1,
	forbidOnly: !! process.env.CI,
	reporter: 'list',
	reportSlowTests: null,
	timeout: 180_000,
	expect: { timeout: 20_000 },
	use: {
		baseURL: site.href.replace( /\/?$/, '/' ),
		storageState: process.env.STORAGE_STATE_PATH,
		viewport: { width: 1280, height: 800 },
		locale: 'en-US',
		contextOptions: { reducedMotion: 'reduce' },
		actionTimeout: 30_000,
		navigationTimeout: 60_000,
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			args: [
				'--disable-gpu',
				'--disable-quic',
				// A test ends before V8's costliest compiler pays off, and a larger young heap is collected less often.
				'--js-flags=--max-opt=2 --min-semi-space-size=64 --single-threaded-gc',
				// The browser can reach the site and no other host.
				'--no-proxy-server',
				`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${ site.hostname }`,
			],
		},
	},
} );
