const path = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

// Each becomes build/NAME.js, with NAME.asset.php and, if it imports styles, NAME.css and NAME-rtl.css.
const ENTRIES = {
	index: './src/index.ts',
	'post-editor': './src/post-editor.ts',
	overview: './src/overview/index.tsx',
};

// `ENTRIES=index,post-editor` builds only those, and `ENTRIES=example` only the example.
const only = process.env.ENTRIES?.split( ',' );
const isWanted = ( name ) => ! only || only.includes( name );

const configure = ( folder, entry ) => ( {
	...defaults,
	entry,
	output: {
		...defaults.output,
		path: path.join( __dirname, folder ),
		clean: ! only,
	},
	cache: {
		type: 'filesystem',
		cacheDirectory: path.join( __dirname, 'artifacts/cache/webpack' ),
		name: [ folder, defaults.mode, ...( only ?? [] ) ].join( '-' ),
		buildDependencies: { config: [ __filename ] },
	},
	devtool: false,
	performance: false,
	stats: 'minimal',
} );

module.exports = [
	configure(
		'build',
		Object.fromEntries(
			Object.entries( ENTRIES ).filter( ( [ name ] ) => isWanted( name ) )
		)
	),
	// A plugin of its own, which is not in the zip. See docs/extending.md.
	isWanted( 'example' ) &&
		configure( 'examples/extension/build', {
			index: './examples/extension/src/index.ts',
		} ),
].filter( Boolean );
