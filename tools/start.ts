/**
 * `npm start`: a demo site on the working copy, rebuilt on change.
 */
import { findCore, versionOf } from './core';
import { takeFlag, takeOption } from './lib/arguments';
import { capture, main, run } from './lib/processes';
import { startPlayground } from './playground';

const WEBPACK = [
	process.execPath,
	require.resolve( 'webpack/bin/webpack.js' ),
];

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const port = takeOption( args, 'port' );
	const build = ! takeFlag( args, 'no-build' );
	if ( args.length || ! /^[1-9]\d{0,4}$/.test( port ?? '9400' ) ) {
		throw new Error(
			'Usage: npm start -- [--port=9400] [--wp=6.8] [--no-build]'
		);
	}

	const core = await findCore( wp );
	console.log(
		`${ build ? 'Building the plugin and starting' : 'Starting' } WordPress ${ versionOf( core ) }…`
	);
	const [ site ] = await Promise.all( [
		startPlayground( core, port ? Number( port ) : undefined ),
		build && capture( WEBPACK ),
	] );

	console.log( `
Draft Blocks is running.

  Demo page   ${ site.url }/
  Edit it     ${ site.url }/wp-admin/post.php?post=${ site.demoPageId }&action=edit
  Log in      admin / password
  PHP log     ${ site.log }

Ctrl+C stops it. The site is thrown away then, with anything that you wrote in it.
` );
	if ( ! build ) {
		return new Promise( () => {} );
	}
	console.log( 'Watching for changes. Reload the browser to see one.' );
	return run( [ ...WEBPACK, '--watch' ] );
} );
