import { spawn } from 'node:child_process';
import { ROOT } from '../lib/paths';

/**
 * Builds the plugin, and builds it again whenever its source changes, until this process ends.
 * Resolves after the first build. One with errors counts too: they are printed, and saving the correction builds again.
 */
export function watchSource(): Promise< void > {
	const webpack = spawn(
		process.execPath,
		[ require.resolve( 'webpack/bin/webpack.js' ), '--watch' ],
		{ cwd: ROOT, stdio: [ 'ignore', 'pipe', 'inherit' ] }
	);
	process.on( 'exit', () => webpack.kill() );
	webpack.stdout.pipe( process.stdout );

	return new Promise( ( resolve, reject ) => {
		webpack.stdout.on( 'data', ( chunk ) => {
			if ( String( chunk ).includes( ' compiled ' ) ) {
				resolve();
			}
		} );
		webpack.on( 'close', () =>
			reject( new Error( 'webpack stopped before it built the plugin.' ) )
		);
	} );
}
