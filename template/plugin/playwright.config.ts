import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/lib/chromium';

// `npm run test:e2e` sets the address. WordPress's test utilities read both variables.
const site = ( process.env.WP_BASE_URL ??= 'http://localhost:8888' );
process.env.STORAGE_STATE_PATH = path.join( __dirname, 'artifacts/admin.json' );

export default defineConfig( {
	testDir: 'tests/e2e',
	outputDir: 'artifacts/results',
	globalSetup: './tests/e2e/support/global-setup.ts',
	// The tests share one site.
	workers: 1,
	reporter: 'list',
	timeout: 180_000,
	expect: { timeout: 20_000 },
	use: {
		baseURL: site.replace( /\/?$/, '/' ),
		storageState: process.env.STORAGE_STATE_PATH,
		contextOptions: { reducedMotion: 'reduce' },
		screenshot: 'only-on-failure',
		launchOptions: { executablePath: findChromium() },
	},
} );
