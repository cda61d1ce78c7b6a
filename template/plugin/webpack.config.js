const { readFileSync } = require( 'node:fs' );
const path = require( 'node:path' );
const { runInNewContext } = require( 'node:vm' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );
const ts = require( 'typescript' );

/** @return {Record< string, object >} The exports of src/declarations.ts, by their `name`. */
function readDeclarations() {
	const file = path.join( __dirname, 'src/declarations.ts' );
	const exported = {};
	runInNewContext(
		ts.transpile( readFileSync( file, 'utf8' ), {
			module: ts.ModuleKind.CommonJS,
		} ),
		{
			exports: exported,
			require() {
				throw new Error( 'It may import only types.' );
			},
		}
	);
	return Object.fromEntries(
		Object.values( exported ).map( ( value ) => [ value.name, value ] )
	);
}

/**
 * Writes build/declarations.json with every build, so that PHP registers what TypeScript does.
 *
 * @param {import('webpack').Compiler} compiler The build.
 */
function emitDeclarations( compiler ) {
	const { sources, WebpackError } = compiler.webpack;
	compiler.hooks.thisCompilation.tap( 'declarations', ( compilation ) => {
		try {
			const json = JSON.stringify( readDeclarations(), null, '\t' );
			compilation.emitAsset(
				'declarations.json',
				new sources.RawSource( json )
			);
		} catch ( { message } ) {
			compilation.errors.push(
				new WebpackError( `src/declarations.ts: ${ message }` )
			);
		}
	} );
}

module.exports = {
	...defaults,
	entry: { index: './src/index.ts' },
	plugins: [ ...defaults.plugins, emitDeclarations ],
};
