/**
 * `npm run test:e2e`: runs the browser tests on the site at WP_BASE_URL, or else on a new one like `npm run site`'s.
 */
import { findCore } from './core';
import { findChromium } from './lib/chromium';
import { main, run } from './lib/processes';
import { startPlayground } from './playground';

const PLAYWRIGHT = [
	process.execPath,
	require.resolve( '@playwright/test/cli' ),
];

main( async () => {
	// This downloads a browser once.
	if (
		! findChromium() &&
		( await run( [
			...PLAYWRIGHT,
			'install',
			'--only-shell',
			'chromium',
		] ) )
	) {
		throw new Error(
			'There is no browser. Install Chrome or Chromium, or name one in CHROMIUM_PATH.'
		);
	}
	const url =
		process.env.WP_BASE_URL ||
		( await startPlayground( await findCore() ) ).url;

	return run( [ ...PLAYWRIGHT, 'test', ...process.argv.slice( 2 ) ], {
		env: { WP_BASE_URL: url },
	} );
} );
