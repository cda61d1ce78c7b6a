/**
 * `npm run test:create`: makes two plugins from the template, runs the first one's own checks, and uses both from their
 * zips on a WordPress without Draft Blocks. They borrow this repository's installed packages.
 */
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { takeOption } from './lib/arguments';
import { ROOT, temporaryFolder } from './lib/paths';
import { capture, main, run } from './lib/processes';
import { createSite } from './site';

/** Each plugin's own npm scripts to run. tests/e2e/extension.spec.ts knows these names. */
const PLUGINS = {
	'reading-aids': [ 'plugin-zip', 'lint', 'typecheck', 'test', 'test:php' ],
	margins: [ 'plugin-zip' ],
};

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const home = temporaryFolder( 'wp-create' );
	const site = await createSite( { wp, plugin: 'none', serve: true } );
	const env = { WP_SITE_DIR: site.folder };

	for ( const [ slug, scripts ] of Object.entries( PLUGINS ) ) {
		const cwd = path.join( home, slug );
		await capture( [ 'npm', 'run', 'create', '--', cwd, '--no-install' ] );
		for ( const name of [ 'node_modules', 'vendor' ] ) {
			symlinkSync( path.join( ROOT, name ), path.join( cwd, name ) );
		}
		for ( const script of scripts ) {
			await capture( [ 'npm', 'run', script ], { cwd, env } );
			console.log( `${ slug }: npm run ${ script } passed` );
		}
	}

	return run(
		[ 'node_modules/.bin/playwright', 'test', 'extension.spec', ...args ],
		{ env: { ...env, WP_BASE_URL: site.url, MADE_PLUGINS: home } }
	);
} );
