/**
 * `npm run test:e2e`: Playwright on a fresh WordPress with the plugin installed from its zip.
 * Arguments that it does not know go to Playwright.
 */
import path from 'node:path';
import { takeFlag, takeOption } from './lib/arguments';
import { temporaryFolder } from './lib/paths';
import { capture, main, run } from './lib/processes';
import { writeZip } from './lib/zip';
import { createSite } from './site';

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' ) ?? 'current';
	const build = ! takeFlag( args, 'no-build' );
	if ( build ) {
		console.log( 'Building…' );
		await capture( [ 'npm', 'run', 'build' ] );
	}
	const zip = path.join( temporaryFolder( 'wp-zip' ), 'draft-blocks.zip' );
	writeZip( zip );
	const site = await createSite( { wp, plugin: { zip }, serve: true } );
	console.log( `WordPress ${ site.version } at ${ site.url }` );
	return run( [ 'node_modules/.bin/playwright', 'test', ...args ], {
		env: {
			WP_BASE_URL: site.url,
			WP_SITE_DIR: site.folder,
			WP_RELEASE: wp,
			PLUGIN_ZIP: zip,
		},
	} );
} );
