/**
 * Makes an import of `@wordpress/NAME` give the script that WordPress itself ships, as the built plugin gets it.
 *
 * The npm packages are of other versions than any WordPress, and are thousands of files, which Jest loads slowly.
 * A package that WordPress has no script for, such as the icons, still comes from npm.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { TextDecoder, TextEncoder } from 'node:util';

// Browsers have these, and jsdom does not.
Object.assign( window, { TextDecoder, TextEncoder } );

const read = ( file: string ) =>
	readFileSync(
		path.join( String( process.env.JEST_WORDPRESS ), 'wp-includes', file ),
		'utf8'
	);

/** By package name: the handles of the scripts that it needs. */
const dependencies = new Map(
	[
		...read( 'assets/script-loader-packages.php' ).matchAll(
			/'([\w-]+)\.js' => array\(\s*'dependencies' => array\(([^)]*)\)/g
		),
	].map( ( [ , name = '', list = '' ] ) => [
		name,
		list.match( /[\w-]+/g ) ?? [],
	] )
);

/** React comes from npm, so that Testing Library renders with the same copy. */
const REACT: Record< string, [ global: string, module: string ] > = {
	react: [ 'React', 'react' ],
	'react-dom': [ 'ReactDOM', 'react-dom' ],
	'react-jsx-runtime': [ 'ReactJSXRuntime', 'react/jsx-runtime' ],
};

const loaded = new Set( [ 'wp-polyfill' ] );

function runScript( file: string ): void {
	const source = read( `js/dist/${ file }.min.js` );
	// The scripts add style sheets, which jsdom cannot parse and no test needs.
	document.head.appendChild = ( node ) => node;
	// eslint-disable-next-line no-eval -- A script's top-level names must become globals.
	window.eval( `${ source }\n//# sourceURL=${ file }.min.js` );
	Reflect.deleteProperty( document.head, 'appendChild' );
}

function load( handle: string ): void {
	if ( loaded.has( handle ) ) {
		return;
	}
	loaded.add( handle );
	const react = REACT[ handle ];
	const name = handle.replace( /^wp-/, '' );
	if ( react ) {
		// WordPress's `ReactDOM` includes the client, without which React warns of each `createRoot()`.
		const client = handle === 'react-dom' && require( 'react-dom/client' );
		Object.assign( window, {
			[ react[ 0 ] ]: { ...require( react[ 1 ] ), ...client },
		} );
	} else if ( name === handle ) {
		runScript( `vendor/${ name }` );
	} else {
		dependencies.get( name )?.forEach( load );
		runScript( name );
	}
}

for ( const name of dependencies.keys() ) {
	jest.doMock(
		`@wordpress/${ name }`,
		() => {
			load( `wp-${ name }` );
			return Reflect.get( window, 'wp' )[
				name.replace( /-(.)/g, ( _, next ) => next.toUpperCase() )
			];
		},
		{ virtual: true }
	);
}
