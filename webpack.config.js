const path = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

// Each becomes build/NAME.js, with NAME.asset.php and, if it imports styles, NAME.css and NAME-rtl.css.
const ENTRIES = {
	index: './src/index.ts',
	// It is always loaded after `index`, so it and its chunks use that bundle's modules and do not repeat them.
	'post-editor': { import: './src/post-editor.ts', dependOn: 'index' },
	'classic-editor': './src/features/classic-editor/index.ts',
	preview: './src/features/preview/page/index.ts',
	review: './src/features/preview/review/index.tsx',
	overview: './src/features/overview/page/index.tsx',
};

// `ENTRIES=index,post-editor` builds only those. `post-editor` cannot be built without `index`.
const only = process.env.ENTRIES?.split( ',' );

/**
 * Lists in index.asset.php only the scripts that `index` itself uses. WordPress's webpack plugin adds those of an entry
 * that depends on it, and the widgets editors must not load `wp-editor`.
 *
 * @param {import('webpack').Compiler} compiler The compiler.
 */
function trimIndexDependencies( compiler ) {
	const { hooks, webpack } = compiler;
	const name = 'trimIndexDependencies';
	const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;

	hooks.thisCompilation.tap( name, ( compilation ) =>
		compilation.hooks.processAssets.tap( { name, stage }, ( assets ) => {
			const chunk = compilation.namedChunks.get( 'index' );
			if ( ! chunk ) {
				return;
			}
			const used = compilation.chunkGraph
				.getChunkModules( chunk )
				.flatMap( ( module ) => module.modules ?? module )
				.map( ( { userRequest } ) => userRequest );
			const php = String( assets[ 'index.asset.php' ].source() ).replace(
				/, 'wp-(?!polyfill)([\w-]+)'/g,
				( listed, script ) =>
					used.includes( `@wordpress/${ script }` ) ? listed : ''
			);
			compilation.updateAsset(
				'index.asset.php',
				new webpack.sources.RawSource( php )
			);
		} )
	);
}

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
	plugins: [ ...defaults.plugins, trimIndexDependencies ],
	devtool: false,
	performance: false,
	stats: 'minimal',
};
