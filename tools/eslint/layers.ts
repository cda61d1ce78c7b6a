/**
 * An ESLint rule that holds the direction of imports between the folders of src/.
 */
import path from 'node:path';
import type { Rule } from 'eslint';

/**
 * From the lowest up. A folder may import from lower layers, but not from the other folders of its own layer. A folder
 * inside another is a part of it, unless it is listed.
 */
const LAYERS = [
	[ 'hoc', 'model', 'types' ],
	[ 'editor', 'store' ],
	[ 'features/draft', 'features/guards', 'features/share' ],
	[ 'features/releases' ],
	[ 'features/staging' ],
	[ 'features/canvas', 'features/overview', 'features/values' ],
	[ 'features/releases/screen' ],
	[
		'features/catch-up',
		'features/checklist',
		'features/classic-editor',
		'features/code-editor',
		'features/controls',
		'features/copies',
		'features/customizer',
		'features/drafts-panel',
		'features/overview/page',
		'features/preview',
		'features/sealed',
		'features/select-from-link',
		'features/site-option',
	],
	[ 'features/later' ],
];

/** The model is pure, so these are the only packages that it may use. */
const MODEL_PACKAGES = [ '@wordpress/date', '@wordpress/i18n' ];

const SOURCE = path.resolve( __dirname, '../../src' );

// Every way to name a module: static, dynamic and type imports, exports, `declare module` and `require()`.
const MODULE_NAMES = [
	':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source',
	'TSImportType > Literal',
	'TSImportType > TSLiteralType > Literal',
	':matches(TSModuleDeclaration, TSExternalModuleReference) > Literal',
	'CallExpression[callee.name="require"] > Literal',
].join();

const layerOf = ( folder: string ) =>
	LAYERS.findIndex( ( folders ) => folders.includes( folder ) );

/** Gives the innermost listed folder that holds a path, or else the folder that would have to be listed. */
function folderOf( file: string ): string {
	const parts = path.relative( SOURCE, file ).split( path.sep );
	const folders = parts.map( ( _, i ) =>
		parts.slice( 0, i + 1 ).join( '/' )
	);

	return (
		folders.findLast( ( folder ) => layerOf( folder ) >= 0 ) ??
		folders.find( ( folder ) => folder !== 'features' ) ??
		'features'
	);
}

function findFault( file: string, name: string ): string | undefined {
	const own = folderOf( file );
	if ( ! name.startsWith( '.' ) ) {
		return own === 'model' && ! MODEL_PACKAGES.includes( name )
			? `src/model/ is pure, and must not use ${ name }.`
			: undefined;
	}
	const other = folderOf( path.resolve( file, '..', name ) );
	const isLower = layerOf( other ) >= 0 && layerOf( other ) < layerOf( own );

	return other === own || other === '..' || isLower
		? undefined
		: `src/${ own }/ may only import from lower layers, and src/${ other } is not in one.`;
}

export const layers: Rule.RuleModule = {
	meta: { type: 'problem', schema: [] },
	create( context ) {
		// The entry points, directly in src/, join all the layers.
		if ( path.dirname( context.filename ) === SOURCE ) {
			return {};
		}
		const folder = folderOf( context.filename );
		if ( layerOf( folder ) < 0 ) {
			const message = `Give src/${ folder }/ a layer in tools/eslint/layers.ts.`;
			return { Program: ( node ) => context.report( { node, message } ) };
		}
		return {
			[ MODULE_NAMES ]( node: Rule.Node & { value: string } ) {
				const message = findFault( context.filename, node.value );
				if ( message ) {
					context.report( { node, message } );
				}
			},
		};
	},
};
