/**
 * `npm start`: a demo site on the working copy, rebuilt on change.
 */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { findCore, versionOf } from './core';
import { takeFlag, takeOption } from './lib/arguments';
import { main } from './lib/processes';
import { PLUGIN, startPlayground } from './playground';
import { watchSource } from './playground/watch';

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const port = takeOption( args, 'port' );
	const plugin = takeOption( args, 'plugin' );
	const build = ! takeFlag( args, 'no-build' );
	if ( args.length || ! /^[1-9]\d{0,4}$/.test( port ?? '9400' ) ) {
		throw new Error(
			'Usage: npm start -- [--port=9400] [--wp=6.8] [--plugin=FOLDER] [--no-build]'
		);
	}
	const extension =
		plugin === undefined
			? undefined
			: path.resolve( process.env.INIT_CWD ?? '.', plugin );
	if ( extension && ! existsSync( path.join( extension, 'plugin.php' ) ) ) {
		throw new Error( `There is no plugin.php in ${ extension }.` );
	}

	const serve = async () => {
		const core = await findCore( wp );
		console.log(
			`${ build ? 'Building the plugin and starting' : 'Starting' } WordPress ${ versionOf( core ) }…`
		);
		const site = await startPlayground( core, {
			port: port ? Number( port ) : undefined,
			extension,
		} );
		const demo = await site.playground.run( {
			code: `<?php require '/wordpress/wp-load.php'; require '${ PLUGIN }/tools/demo/create.php';`,
		} );
		return { ...site, demoPageId: Number( demo.text ) };
	};
	const [ site ] = await Promise.all( [ serve(), build && watchSource() ] );

	console.log( `
Draft Blocks is running.

  Demo page   ${ site.url }/
  Edit it     ${ site.url }/wp-admin/post.php?post=${ site.demoPageId }&action=edit
  Log in      admin / password
  PHP log     ${ site.log }

Ctrl+C stops it. The site is thrown away then, with anything that you wrote in it.
` );
	if ( build ) {
		console.log( 'Watching for changes. Reload the browser to see one.' );
	}
	return new Promise( () => {} );
} );
