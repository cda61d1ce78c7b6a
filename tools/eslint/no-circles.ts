/**
 * An ESLint rule against circles of imports. Unlike `import/no-cycle`, it counts the imports of types too.
 */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Rule } from 'eslint';
import ts from 'typescript';

const ENDINGS = [ '.ts', '.tsx', '/index.ts', '/index.tsx' ];

const known = new Map< string, { text: string; imports: string[] } >();

function listImports( file: string, text: string ): string[] {
	const last = known.get( file );
	if ( last?.text === text ) {
		return last.imports;
	}
	const imports = ts
		.preProcessFile( text )
		.importedFiles.filter( ( { fileName } ) => fileName.startsWith( '.' ) )
		.map( ( { fileName } ) => path.resolve( file, '..', fileName ) )
		.flatMap(
			( stem ) =>
				ENDINGS.map( ( ending ) => stem + ending ).find( existsSync ) ??
				[]
		);
	known.set( file, { text, imports } );
	return imports;
}

/** Finds the shortest chain of imports that leads from a file back to it. */
function findCircle( start: string, text: string ): string[] | undefined {
	// A loop over a Map also visits what is added meanwhile.
	const chains = new Map( [ [ start, [ start ] ] ] );
	for ( const [ file, chain ] of chains ) {
		const source = file === start ? text : readFileSync( file, 'utf8' );
		for ( const next of listImports( file, source ) ) {
			if ( next === start ) {
				return [ ...chain, start ];
			}
			if ( ! chains.has( next ) ) {
				chains.set( next, [ ...chain, next ] );
			}
		}
	}
	return undefined;
}

export const noCircles: Rule.RuleModule = {
	meta: { type: 'problem', schema: [] },
	create: ( context ) => ( {
		Program( node ) {
			const { filename, sourceCode } = context;
			const names = findCircle( filename, sourceCode.text )?.map(
				( file ) => path.relative( path.dirname( filename ), file )
			);
			if ( names ) {
				context.report( {
					node,
					message: `These imports go in a circle: ${ names.join( ' > ' ) }.`,
				} );
			}
		},
	} ),
};
