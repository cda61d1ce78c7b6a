/**
 * A template for `@wordpress/create-block` that makes a plugin which extends existing blocks. See docs/extending.md.
 * This folder is JavaScript because create-block loads it with `require()`.
 */
const { rmSync } = require( 'node:fs' );
const path = require( 'node:path' );
const { devDependencies, engines, overrides } = require( '../package.json' );
const { findObstacle, namesOf } = require( './names' );
const { stageTemplates } = require( './stage' );
const { forHeader, forQuotes } = require( './text' );

// A new plugin gets the versions with which this repository tests it.
/** @type {( keyof typeof devDependencies )[]} */
const PACKAGES = [
	'@playwright/test',
	'@types/jest',
	'@types/node',
	'@types/react',
	'@types/wordpress__block-editor',
	'@wordpress/api-fetch',
	'@wordpress/block-editor',
	'@wordpress/blocks',
	'@wordpress/components',
	'@wordpress/compose',
	'@wordpress/data',
	'@wordpress/e2e-test-utils-playwright',
	'@wordpress/element',
	'@wordpress/env',
	'@wordpress/eslint-plugin',
	'@wordpress/hooks',
	'@wordpress/i18n',
	'@wordpress/plugins',
	'@wordpress/prettier-config',
	'@wordpress/scripts',
	'@wp-playground/cli',
	'adm-zip',
	'react',
	'react-dom',
	'tsx',
	'typescript',
];

const HEADER_FIELDS = [
	'title',
	'pluginURI',
	'description',
	'version',
	'author',
	'license',
	'updateURI',
];

/**
 * Runs before create-block writes anything, which by itself would accept any name and overwrite any folder.
 *
 * @param {Record< string, string > & { slug: string, title: string, rootDirectory: string }} values What the user chose.
 * @return {Object} The values for the templates.
 */
function transformer( values ) {
	const { slug, title, rootDirectory } = values;
	const obstacle = findObstacle( slug, rootDirectory, values.textdomain );
	if ( obstacle ) {
		process.stderr.write( `${ obstacle }\n` );
		process.exit( 1 );
	}
	// create-block always writes a block.json, and this plugin has no block.
	process.on( 'exit', () =>
		rmSync( path.join( rootDirectory, 'block.json' ), { force: true } )
	);
	return {
		...values,
		...namesOf( slug ),
		quotedTitle: forQuotes( title ),
		header: Object.fromEntries(
			HEADER_FIELDS.map( ( name ) => [
				name,
				forHeader( values[ name ] ),
			] )
		),
	};
}

const stage = stageTemplates( 'sample' );

module.exports = {
	pluginTemplatesPath: stage,
	// A folder that does not exist. Without this option, create-block adds its own sample block.
	blockTemplatesPath: path.join( stage, 'no-block' ),
	variants: {
		sample: {},
		blank: {
			pluginTemplatesPath: stageTemplates( 'blank' ),
			description: 'Extends blocks.',
		},
	},
	defaultValues: {
		slug: 'my-extension',
		title: 'My Extension',
		description: 'Highlights a block as a note, a tip or a warning.',
		author: '',
		requiresPHP: '8.1',
		folderName: '.',
		transformer,
		customScripts: {
			start: 'wp-scripts start',
			build: 'wp-scripts build',
			site: 'npm run build && node --import tsx tools/serve.ts',
			env: 'wp-env',
			format: 'wp-scripts format',
			lint: 'npm run lint:js && npm run lint:css',
			'lint:js': 'wp-scripts lint-js --max-warnings=0',
			'lint:css': 'wp-scripts lint-style',
			typecheck: 'tsc',
			test: 'wp-scripts test-unit-js',
			'test:e2e': 'npm run build && node --import tsx tools/test-e2e.ts',
			'test:php': 'php vendor/bin/phpunit',
			'plugin-zip': 'npm run build && wp-scripts plugin-zip',
		},
		customPackageJSON: {
			private: true,
			main: undefined,
			engines,
			files: [ 'plugin.php', 'build', 'includes', 'languages' ],
			devDependencies: {
				...Object.fromEntries(
					PACKAGES.map( ( name ) => [
						name,
						devDependencies[ name ],
					] )
				),
				// Otherwise npm installs plain Prettier for the shared configuration, and `wp-scripts format` refuses it.
				prettier: 'npm:wp-prettier@^3.0.3',
			},
			overrides: {
				'@wordpress/components': overrides[ '@wordpress/components' ],
			},
		},
	},
};
