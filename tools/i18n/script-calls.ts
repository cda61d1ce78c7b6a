import ts from 'typescript';
import { FUNCTIONS, type Call } from './message';

/** Also reads the `(0,i.__)` that webpack makes of an import. */
function nameOf( callee: ts.Expression ): string {
	if ( ts.isParenthesizedExpression( callee ) ) {
		return nameOf( callee.expression );
	}
	if ( ts.isBinaryExpression( callee ) ) {
		return nameOf( callee.right );
	}
	if ( ts.isPropertyAccessExpression( callee ) ) {
		return callee.name.text;
	}
	return ts.isIdentifier( callee ) ? callee.text : '';
}

/** Finds the calls of translation functions in TypeScript or in a built file. */
export function scriptCalls( file: string, code: string ): Call[] {
	const source = ts.createSourceFile( file, code, ts.ScriptTarget.Latest );
	// A comment belongs to the first call after it.
	const comments = [
		...code.matchAll(
			/\/\*[\s*]*translators:[^]*?\*\/|\/\/ *translators:.*/gi
		),
	];
	const calls: Call[] = [];

	const visit = ( node: ts.Node ) => {
		if (
			ts.isCallExpression( node ) &&
			FUNCTIONS.has( nameOf( node.expression ) )
		) {
			let comment = null;
			while (
				comments[ 0 ] &&
				comments[ 0 ].index < node.arguments.pos
			) {
				comment = comments.shift()?.[ 0 ] ?? null;
			}
			calls.push( {
				name: nameOf( node.expression ),
				line:
					source.getLineAndCharacterOfPosition( node.arguments.pos )
						.line + 1,
				args: node.arguments.map( ( arg ) =>
					ts.isStringLiteralLike( arg ) ? arg.text : null
				),
				comment,
			} );
		}
		ts.forEachChild( node, visit );
	};
	visit( source );
	return calls;
}
