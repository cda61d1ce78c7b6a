/**
 * `npm run create -- FOLDER`: makes a plugin that extends blocks, from template/. See docs/extending.md.
 */
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findObstacle } from '../template/names';
import { ROOT } from './lib/paths';
import { capture, main, messageOf, run } from './lib/processes';

const CREATE_BLOCK = path.join(
	path.dirname( require.resolve( '@wordpress/create-block/package.json' ) ),
	'index.js'
);

const USAGE = `Usage: npm run create -- ../my-extension [--variant blank] [--no-install]
       [--title TEXT] [--short-description TEXT] [--textdomain NAME]`;

// All but the first go to create-block.
const OPTIONS = {
	'no-install': { type: 'boolean' },
	variant: { type: 'string' },
	title: { type: 'string' },
	'short-description': { type: 'string' },
	textdomain: { type: 'string' },
} as const;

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

function readArguments() {
	try {
		return parseArgs( { options: OPTIONS, allowPositionals: true } );
	} catch ( error ) {
		throw new Error( `${ messageOf( error ) }\n${ USAGE }` );
	}
}

main( async () => {
	const { values, positionals } = readArguments();
	const { 'no-install': skipsInstall, ...options } = values;
	// npm takes an option for its own if it comes before `--`.
	const install = ! skipsInstall && process.env.npm_config_install !== '';
	const [ given ] = positionals;
	if ( ! given || positionals.length > 1 || process.env.npm_config_variant ) {
		throw new Error( USAGE );
	}
	// npm runs scripts from the top level, and names the folder where the command was typed in INIT_CWD.
	const folder = path.resolve( process.env.INIT_CWD ?? '.', given );
	const slug = path.basename( folder );
	const obstacle = findObstacle( slug, folder, options.textdomain );
	if ( ! [ undefined, 'sample', 'blank' ].includes( options.variant ) ) {
		throw new Error(
			`--variant is sample or blank, not "${ options.variant }".`
		);
	}
	if ( obstacle ) {
		throw new Error( obstacle );
	}

	await capture( [
		...[ process.execPath, CREATE_BLOCK, slug, '--no-wp-scripts' ],
		...[ '--template', path.join( ROOT, 'template' ) ],
		`--target-dir=${ path.relative( ROOT, folder ) }`,
		...Object.entries( options ).map(
			( [ name, value ] ) => `--${ name }=${ value }`
		),
	] );
	console.log( `Made ${ slug } in ${ folder }` );
	const isReady = install && ( await setUp( folder ) );

	console.log( `
Next steps:

  cd ${ forShell( given ) }${ isReady ? '' : `\n  ${ SET_UP.join( ' && ' ) }` }
  npm run site         # Serves WordPress with the plugin.
  npm start            # Builds on each change. Begin with src/declarations.ts.
  npm run plugin-zip   # Makes ${ slug }.zip, to upload to a site.

Its README lists the files and the other commands.` );
	return install && ! isReady ? 1 : 0;
} );
