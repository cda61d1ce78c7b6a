/**
 * `npm run lint`: runs the static checks, on the whole project or on the given files and folders.
 */
import { readdirSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { takeFlag, takeOption } from './lib/arguments';
import { CHECKERS } from './lib/checkers';
import { ROOT } from './lib/paths';
import { main, run } from './lib/processes';

main( async () => {
	const paths = process.argv.slice( 2 );
	const fix = takeFlag( paths, 'fix' );
	const names = Object.keys( CHECKERS );
	const only = takeOption( paths, 'only' )?.split( ',' ) ?? names;
	const failed = [];
	for ( const name of only ) {
		const checker = CHECKERS[ name ];
		if ( ! checker ) {
			throw new Error(
				`--only takes ${ names.join( ', ' ) }; not "${ name }".`
			);
		}
		const files = paths
			.flatMap( ( p ) =>
				statSync( p ).isDirectory() ? filesUnder( p ) : p
			)
			.map( ( file ) => path.relative( ROOT, file ) )
			.filter( ( file ) => ! file.split( path.sep ).includes( 'build' ) )
			.filter( ( file ) => checker.reads.test( file ) );
		if ( paths.length && ! files.length ) {
			continue;
		}
		console.log( `# ${ name }` );
		if ( fix && checker.fix ) {
			await run( checker.fix( files ), { log: devNull } );
		}
		if ( ( await run( checker.check( files ) ) ) !== 0 ) {
			failed.push( name );
		}
	}
	console.log(
		failed.length ? `Failed: ${ failed.join( ', ' ) }` : 'All clean.'
	);
	return failed.length ? 1 : 0;
} );

function filesUnder( folder: string ): string[] {
	return readdirSync( folder, { recursive: true, encoding: 'utf8' } ).map(
		( name ) => path.join( folder, name )
	);
}
