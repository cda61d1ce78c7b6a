/**
 * `npm run test:create`: makes a plugin of each variant, runs their own checks, and uses both from their zips on a
 * WordPress without Draft Blocks. They borrow this repository's installed packages and its copy of WordPress.
 */
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findCore } from './core';
import { takeOption } from './lib/arguments';
import { ROOT, temporaryFolder } from './lib/paths';
import { capture, main, run } from './lib/processes';
import { createSite } from './site';

/** With each plugin's own npm scripts to run. tests/e2e/extension.spec.ts knows these names. */
const PLUGINS = [
	{
		slug: 'reading-aids',
		variant: 'sample',
		scripts: [
			'plugin-zip',
			'lint',
			'typecheck',
			'test',
			'test:php',
			'test:e2e',
		],
	},
	{
		slug: 'members-only',
		variant: 'blank',
		scripts: [ 'plugin-zip', 'typecheck' ],
	},
];

/** Writes the files of the example in a plugin's README: each is a code block under its path. */
function followReadme( folder: string ): void {
	const readme = readFileSync( path.join( folder, 'README.md' ), 'utf8' );
	for ( const [ , file = '', code = '' ] of readme.matchAll(
		/^`(\S+)`\n\n```\w+\n(.*?)^```/gms
	) ) {
		writeFileSync( path.join( folder, file ), code );
	}
}

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const home = temporaryFolder( 'wp-create' );
	const site = await createSite( { wp, plugin: 'none', serve: true } );
	const env = { WP_SITE_DIR: site.folder, WP_CORE_DIR: await findCore( wp ) };

	for ( const { slug, variant, scripts } of PLUGINS ) {
		const cwd = path.join( home, slug );
		await capture( [
			'npm',
			'run',
			'create',
			'--',
			cwd,
			'--variant',
			variant,
			'--no-install',
		] );
		for ( const name of [ 'node_modules', 'vendor' ] ) {
			symlinkSync( path.join( ROOT, name ), path.join( cwd, name ) );
		}
		if ( variant === 'blank' ) {
			followReadme( cwd );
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
