/**
 * `npm run create -- FOLDER`: makes a plugin that extends blocks, from template/. See docs/extending.md.
 */
import path from 'node:path';
import { findObstacle } from '../template/names';
import { takeFlag } from './lib/arguments';
import { ROOT } from './lib/paths';
import { capture, main, run } from './lib/processes';

const CREATE_BLOCK = path.join(
	path.dirname( require.resolve( '@wordpress/create-block/package.json' ) ),
	'index.js'
);

const SET_UP = [ 'npm install', 'npm run format', 'npm run build' ];

const forShell = ( text: string ) =>
	/^[\w./-]+$/.test( text ) ? text : `"${ text }"`;

async function setUp( cwd: string ): Promise< boolean > {
	console.log( 'Installing its packages, which takes a few minutes…' );
	const env = { npm_config_loglevel: 'error' };
	for ( const command of SET_UP ) {
		if ( await run( command.split( ' ' ), { cwd, env } ) ) {
			console.error( `\`${ command }\` failed. The files are in place.` );
			return false;
		}
	}
	return true;
}

main( async () => {
	const args = process.argv.slice( 2 );
	// npm takes the flag for its own if it comes before `--`.
	const install =
		! takeFlag( args, 'no-install' ) &&
		process.env.npm_config_install !== '';
	const [ given ] = args;
	if ( ! given || given.startsWith( '-' ) || args.length > 1 ) {
		throw new Error(
			'Usage: npm run create -- ../my-extension [--no-install]'
		);
	}
	// npm runs scripts from the top level, and names the folder where the command was typed in INIT_CWD.
	const folder = path.resolve( process.env.INIT_CWD ?? '.', given );
	const slug = path.basename( folder );
	const obstacle = findObstacle( slug, folder );
	if ( obstacle ) {
		throw new Error( obstacle );
	}

	await capture( [
		...[ process.execPath, CREATE_BLOCK, slug, '--no-wp-scripts' ],
		...[ '--template', path.join( ROOT, 'template' ) ],
		`--target-dir=${ path.relative( ROOT, folder ) }`,
	] );
	console.log( `Made ${ slug } in ${ folder }` );
	const isReady = install && ( await setUp( folder ) );

	console.log( `
Next steps:

  cd ${ forShell( given ) }${ isReady ? '' : `\n  ${ SET_UP.join( ' && ' ) }` }
  npm start            # Builds on each change. Begin with src/declarations.ts.
  npm run plugin-zip   # Makes ${ slug }.zip, to upload to a site.

To try it in WordPress, run this in ${ ROOT }:

  npm start -- --plugin=${ forShell( path.relative( ROOT, folder ) ) }

Its README lists the files and the other commands.` );
	return install && ! isReady ? 1 : 0;
} );
