const path = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

// Each becomes build/NAME.js, with NAME.asset.php and, if it imports styles, NAME.css and NAME-rtl.css.
const ENTRIES = {
	index: './src/index.ts',
	'post-editor': './src/post-editor.ts',
	'classic-editor': './src/classic-editor/index.ts',
	overview: './src/overview/index.tsx',
};

// `ENTRIES=index,post-editor` builds only those.
const only = process.env.ENTRIES?.split( ',' );

module.exports = {
	...defaults,
	entry: Object.fromEntries(
		Object.entries( ENTRIES ).filter(
			( [ name ] ) => ! only || only.includes( name )
		)
	),
	output: {
		...defaults.output,
		path: path.join( __dirname, 'build' ),
		clean: ! only,
	},
	cache: {
		type: 'filesystem',
		cacheDirectory: path.join( __dirname, 'artifacts/cache/webpack' ),
		name: [ 'build', defaults.mode, ...( only ?? [] ) ].join( '-' ),
		buildDependencies: { config: [ __filename ] },
	},
	devtool: false,
	performance: false,
	stats: 'minimal',
};
