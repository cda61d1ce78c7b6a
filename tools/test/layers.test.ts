import path from 'node:path';
/* eslint-disable import/no-extraneous-dependencies -- They come with @wordpress/scripts, which picks their versions. */
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
/* eslint-enable import/no-extraneous-dependencies */
import { layers } from '../eslint/layers';

const ROOT = path.resolve( __dirname, '../..' );

const lint = ( file: string, code: string ) =>
	new Linter( { cwd: ROOT } )
		.verify(
			code,
			{
				files: [ '**/*.ts' ],
				languageOptions: { parser },
				plugins: { own: { rules: { layers } } },
				rules: { 'own/layers': 'error' },
			},
			path.join( ROOT, 'src', file )
		)
		.map( ( { message } ) => message );

describe.each( [
	"import { a } from 'NAME';",
	"import type { A } from 'NAME';",
	"import 'NAME';",
	"export * from 'NAME';",
	"export { a } from 'NAME';",
	"void import( 'NAME' );",
	"type A = import( 'NAME' ).A;",
	"declare module 'NAME' {}",
	"require( 'NAME' );",
] )( '%s', ( code ) => {
	const inDraft = ( name: string ) =>
		lint( 'features/draft/a.ts', code.replace( 'NAME', name ) );

	it.each( [
		'./b',
		'../../model/b',
		'../../hoc',
		'../../../block.json',
		'react',
	] )( 'lets src/features/draft/ use %s', ( name ) =>
		expect( inDraft( name ) ).toEqual( [] )
	);

	it.each( [
		'../staging/b',
		'../guards',
		'../new/b',
		'../../index',
		'..',
		'../..',
	] )( 'keeps src/features/draft/ from using %s', ( name ) =>
		expect( inDraft( name ) ).toEqual( [
			expect.stringContaining( 'may only import from lower layers' ),
		] )
	);
} );

it( 'asks for the layer of a new folder', () => {
	expect( lint( 'features/new/a.ts', '' ) ).toEqual( [
		'Give src/features/new/ a layer in tools/eslint/layers.ts.',
	] );
} );

it( 'gives a listed folder inside another its own layer', () => {
	const code = "import '../../overview/store';";
	expect( lint( 'features/releases/screen/a.ts', code ) ).toEqual( [] );
	expect( lint( 'features/releases/editor/a.ts', code ) ).toHaveLength( 1 );
} );

it( 'keeps stores out of the model', () => {
	expect( lint( 'model/a.ts', "import '@wordpress/data';" ) ).toEqual( [
		'src/model/ is pure, and must not use @wordpress/data.',
	] );
} );
