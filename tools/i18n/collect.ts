/**
 * Gathers every translatable text of the built plugin.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { FUNCTIONS, merge, readCall, type Call, type Message } from './message';
import { scriptCalls } from './script-calls';

const read = ( root: string, file: string ) =>
	readFileSync( path.join( root, file ), 'utf8' );

function list( root: string, folder: string, pattern: RegExp ): string[] {
	return readdirSync( path.join( root, folder ), { recursive: true } )
		.map( ( name ) => `${ folder }/${ name }` )
		.filter(
			( file ) => pattern.test( file ) && ! file.includes( '/test/' )
		)
		.sort();
}

function fromHeader( root: string ): Message[] {
	const headers = read( root, 'plugin.php' ).matchAll(
		/^ \* (Plugin Name|Description|Author): +(.+)$/gm
	);
	return [ ...headers ].map( ( [ , name, text = '' ] ) => ( {
		text,
		comments: [ `${ name } of the plugin` ],
		files: [ 'plugin.php' ],
	} ) );
}

// The contexts are those with which WordPress translates a block's metadata.
function fromBlockJson( root: string ): Message[] {
	const block: { title: string; description: string; keywords: string[] } =
		JSON.parse( read( root, 'block.json' ) );
	return Object.entries( {
		'block title': [ block.title ],
		'block description': [ block.description ],
		'block keyword': block.keywords,
	} ).flatMap( ( [ context, texts ] ) =>
		texts.map( ( text ) => ( {
			text,
			context,
			comments: [],
			files: [ 'block.json' ],
		} ) )
	);
}

function fromPhp( root: string ): Message[] {
	const files = [
		...readdirSync( root ).filter( ( name ) => name.endsWith( '.php' ) ),
		...list( root, 'includes', /\.php$/ ),
	];
	const script = path.join( __dirname, 'php-calls.php' );
	const names = [ ...FUNCTIONS.keys() ].join( ',' );
	const calls: Call[][] = JSON.parse(
		execFileSync( 'php', [ script, names, ...files ], {
			cwd: root,
			encoding: 'utf8',
		} )
	);
	return files.flatMap( ( file, index ) =>
		( calls[ index ] ?? [] ).flatMap( ( call ) => readCall( call, file ) )
	);
}

function fromScripts( root: string, folder: string ): Message[] {
	return list( root, folder, /\.(js|tsx?)$/ ).flatMap( ( file ) =>
		scriptCalls( file, read( root, file ) ).flatMap( ( call ) =>
			readCall( call, file )
		)
	);
}

/**
 * WordPress finds a script's translations by the path of the built file, so each text names the built files that hold
 * it. Its comments come from the source, since minifying moves and drops them.
 *
 * @param root The plugin's folder, already built.
 */
export function collectMessages( root: string ): Message[] {
	return merge( [
		...fromHeader( root ),
		...fromBlockJson( root ),
		...fromPhp( root ),
		...fromScripts( root, 'src' ),
		...fromScripts( root, 'build' ).map( ( message ) => ( {
			...message,
			comments: [],
		} ) ),
	] );
}
