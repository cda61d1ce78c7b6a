/**
 * `npm run site`: keeps a test site running on the working copy.
 */
import { takeOption } from './lib/arguments';
import { main } from './lib/processes';
import { createSite } from './site';

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	if ( args.length ) {
		throw new Error( 'Usage: npm run site -- [--wp=6.8]' );
	}
	const site = await createSite( { wp, serve: true } );
	console.log( `WordPress ${ site.version }. Log in as admin, with the password "password".
WP_BASE_URL=${ site.url }
Folder: ${ site.folder }
PHP log: ${ site.folder }/wp-content/debug.log
Stop it with Ctrl+C or: kill ${ process.pid }` );
	return new Promise( () => {} );
} );
