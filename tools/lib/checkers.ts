import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { ARTIFACTS } from './paths';

/** Builds a command for some files, or for the whole project if given none. */
type Command = ( files: string[] ) => string[];

interface Checker {
	/** The files that it checks, by their path from the project's root. */
	reads: RegExp;
	check: Command;
	fix?: Command;
}

function cache( name: string ): string {
	mkdirSync( path.join( ARTIFACTS, 'cache' ), { recursive: true } );
	return path.join( ARTIFACTS, 'cache', name );
}

const eslint: Command = ( files ) => [
	'node_modules/.bin/eslint',
	...[ '--max-warnings=0', '--cache', '--cache-location', cache( 'eslint' ) ],
	...files,
];

const stylelint: Command = ( files ) => [
	'node_modules/.bin/stylelint',
	...[
		'--allow-empty-input',
		'--cache',
		'--cache-location',
		cache( 'stylelint' ),
	],
	...( files.length
		? files
		: [ '*.scss', '{src,includes,template,tests}/**/*.{css,scss}' ] ),
];

export const CHECKERS: Record< string, Checker > = {
	phpcs: {
		reads: /\.php$/,
		check: ( files ) => [
			'vendor/bin/phpcs',
			`--cache=${ cache( 'phpcs' ) }`,
			...files,
		],
		fix: ( files ) => [ 'vendor/bin/phpcbf', ...files ],
	},
	phpstan: {
		reads: /^(template\/\w+\/)?(includes\/.+|[^/]+)\.php$/,
		check: ( files ) => [
			...[ 'vendor/bin/phpstan', 'analyse', '--no-progress' ],
			...[ '--memory-limit=2G', '--error-format=raw', ...files ],
		],
	},
	layers: {
		reads: /^includes\/.+\.php$/,
		check: () => [
			process.execPath,
			'--import=tsx',
			'tools/lint-layers.ts',
		],
	},
	stylelint: {
		reads: /\.s?css$/,
		check: stylelint,
		fix: ( files ) => [ ...stylelint( files ), '--fix' ],
	},
	eslint: {
		reads: /\.(tsx?|[cm]?js)$/,
		check: eslint,
		fix: ( files ) => [ ...eslint( files ), '--fix' ],
	},
	// Types cross files, so this one always checks all the source. It leaves the tests out.
	tsc: {
		reads: /\.tsx?$/,
		check: () => [ 'node_modules/.bin/tsc', '--pretty', 'false' ],
	},
};
