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
	const wp = takeOption( args, 'wp' );
	const build = ! takeFlag( args, 'no-build' );
	const playwright = [ 'node_modules/.bin/playwright', 'test', ...args ];
	if ( process.env.WP_BASE_URL ) {
		return run( playwright );
	}

	if ( build ) {
		console.log( 'Building…' );
		await capture( [ 'npm', 'run', 'build' ] );
	}
	const zip = path.join( temporaryFolder( 'wp-zip' ), 'draft-blocks.zip' );
	writeZip( zip );
	const site = await createSite( { wp, zip, serve: true } );
	console.log( `WordPress ${ site.version } at ${ site.url }` );
	return run( playwright, {
		env: {
			WP_BASE_URL: site.url,
			WP_SITE_DIR: site.folder,
			PLUGIN_ZIP: zip,
		},
	} );
} );
