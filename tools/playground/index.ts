/**
 * A throwaway WordPress that needs only Node: PHP in WebAssembly, on SQLite.
 */
import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runCLI } from '@wp-playground/cli';
import { copyCore } from '../core/copy';
import { ROOT, temporaryFolder } from '../lib/paths';
import { listenOnLoopbackOnly } from './loopback';

const PLUGINS = '/wordpress/wp-content/plugins';

/** Where the site has the working copy. */
export const PLUGIN = `${ PLUGINS }/draft-blocks`;

interface Options {
	/** By default 9400, or a free one if that is taken. */
	port?: number;
	/** The folder of another plugin to activate. */
	extension?: string;
}

/**
 * Serves the working copy, activated.
 *
 * @param core A folder with WordPress in it.
 */
export async function startPlayground(
	core: string,
	{ port, extension }: Options = {}
) {
	const home = temporaryFolder( 'wp-playground' );
	const folder = path.join( home, 'wordpress' );
	copyCore( core, folder );
	for ( const file of [ 'site/offline.php', 'playground/sockets.php' ] ) {
		copyFileSync(
			path.join( ROOT, 'tools', file ),
			path.join( folder, 'wp-content/mu-plugins', path.basename( file ) )
		);
	}
	// So that Playground's own temporary files go with ours.
	process.env.TMPDIR = home;

	const plugins = [ { hostPath: ROOT, vfsPath: PLUGIN } ];
	if ( extension && extension !== ROOT ) {
		plugins.push( {
			hostPath: extension,
			vfsPath: `${ PLUGINS }/${ path.basename( extension ) }`,
		} );
	}

	listenOnLoopbackOnly();
	const { playground, server, serverUrl } = await runCLI( {
		command: 'server',
		port,
		php: '8.3',
		verbosity: 'quiet',
		workers: 6,
		wordpressInstallMode: 'install-from-existing-files-if-needed',
		'mount-before-install': [ { hostPath: folder, vfsPath: '/wordpress' } ],
		mount: plugins,
		'define-bool': {
			WP_DEBUG: true,
			WP_DEBUG_LOG: true,
			WP_DEBUG_DISPLAY: false,
			WP_HTTP_BLOCK_EXTERNAL: true,
			// Deleting the plugin from the dashboard would delete the working copy.
			DISALLOW_FILE_MODS: true,
		},
		blueprint: {
			steps: plugins.map( ( { vfsPath } ) => ( {
				step: 'activatePlugin',
				pluginPath: `${ vfsPath }/plugin.php`,
			} ) ),
		},
	} );

	const address = server.address();
	if ( typeof address !== 'object' || address?.address !== '127.0.0.1' ) {
		throw new Error(
			'Playground is listening beyond 127.0.0.1, so it was stopped.'
		);
	}
	// Debian's installer logs warnings of its own.
	const log = path.join( folder, 'wp-content/debug.log' );
	writeFileSync( log, '' );
	return { url: serverUrl, log, playground };
}
