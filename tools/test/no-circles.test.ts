import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
// eslint-disable-next-line import/no-extraneous-dependencies -- It comes with @wordpress/scripts.
import { Linter } from 'eslint';
import { noCircles } from '../eslint/no-circles';

const folder = mkdtempSync( path.join( tmpdir(), 'circles-' ) );
afterAll( () => rmSync( folder, { recursive: true } ) );

function lint( lastFile: string ) {
	const files = {
		'a.ts': "import './b';",
		'b.tsx': "import './c';",
		'c.ts': lastFile,
	};
	for ( const [ name, code ] of Object.entries( files ) ) {
		writeFileSync( path.join( folder, name ), code );
	}
	const config = {
		files: [ '**/*.ts' ],
		plugins: { own: { rules: { noCircles } } },
		rules: { 'own/noCircles': 2 },
	};
	return new Linter( { cwd: folder } )
		.verify( files[ 'a.ts' ], config, path.join( folder, 'a.ts' ) )
		.map( ( { message } ) => message );
}

it.each( [
	"import './a';",
	"import type { A } from './a';",
	"void import( './a' );",
	"export * from './a';",
] )( 'names the circle that ends in %s', ( code ) =>
	expect( lint( code ) ).toEqual( [
		'These imports go in a circle: a.ts > b.tsx > c.ts > a.ts.',
	] )
);

it( 'leaves a circle further on to the files in it', () => {
	expect( lint( "import './b';" ) ).toEqual( [] );
} );
