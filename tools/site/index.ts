/**
 * A throwaway WordPress with its own database. It lives in a temporary folder, and ends with the process that made it.
 */
import {
	copyFileSync,
	cpSync,
	existsSync,
	readdirSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { findCore, versionOf } from '../core';
import { copyCore } from '../core/copy';
import { ROOT, temporaryFolder } from '../lib/paths';
import { capture, startServer } from '../lib/processes';
import { installSqlite, startDatabase, USES_SQLITE } from './database';

type Plugin = 'link' | { zip: string } | 'none';

export interface SiteOptions {
	/** `current` or `6.8`. */
	wp?: string;
	multisite?: boolean;
	/** Whether to start a web server. Without one the site's address is http://example.org. */
	serve?: boolean;
	/** A link to the working copy (the default), the contents of a zip, or nothing. */
	plugin?: Plugin;
}

export interface Site {
	url: string;
	/** The folder with wp-config.php in it. */
	folder: string;
	version: string;
}

const NETWORK = {
	MULTISITE: true,
	SUBDOMAIN_INSTALL: false,
	PATH_CURRENT_SITE: '/',
	SITE_ID_CURRENT_SITE: 1,
	BLOG_ID_CURRENT_SITE: 1,
};

async function startWebServer( home: string, folder: string ) {
	const settings = [
		'opcache.enable_cli=1',
		'opcache.revalidate_freq=0',
		'memory_limit=512M',
		'max_execution_time=120',
		'upload_max_filesize=64M',
		'post_max_size=64M',
	].flatMap( ( setting ) => [ '-d', setting ] );
	const router = path.join( __dirname, 'router.php' );
	const [ url ] = await startServer(
		[ 'php', ...settings, '-S', '127.0.0.1:0', '-t', folder, router ],
		{
			env: { PHP_CLI_SERVER_WORKERS: '4' },
			log: path.join( home, 'server.log' ),
			ready: /http:\/\/127\.0\.0\.1:\d+(?=\) started)/,
		}
	);
	return url;
}

function addContent( folder: string, plugin: Plugin ) {
	const content = path.join( folder, 'wp-content' );
	if ( plugin === 'link' ) {
		symlinkSync( ROOT, path.join( content, 'plugins/draft-blocks' ) );
	} else if ( plugin !== 'none' ) {
		new AdmZip( plugin.zip ).extractAllTo(
			path.join( content, 'plugins' )
		);
	}
	const install = ( from: string, to: string ) =>
		plugin === 'link'
			? symlinkSync( from, path.join( content, to ) )
			: cpSync( from, path.join( content, to ), {
					recursive: true,
					dereference: true,
				} );
	for ( const kind of [ 'plugins', 'themes' ] ) {
		const fixtures = path.join( ROOT, 'tests/fixtures', kind );
		for ( const name of existsSync( fixtures )
			? readdirSync( fixtures )
			: [] ) {
			install( path.join( fixtures, name ), `${ kind }/${ name }` );
		}
	}
	copyFileSync(
		path.join( __dirname, 'offline.php' ),
		path.join( content, 'mu-plugins/offline.php' )
	);
	writeFileSync( path.join( content, 'debug.log' ), '' );
}

function writeConfig(
	folder: string,
	constants: Record< string, string | number | boolean >
) {
	const lines = [
		'<?php',
		...Object.entries( constants ).map(
			( [ name, value ] ) =>
				`define( '${ name }', ${ JSON.stringify( value ) } );`
		),
		"$table_prefix = 'wp_';",
		"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
		"require_once ABSPATH . 'wp-settings.php';\n",
	];
	writeFileSync( path.join( folder, 'wp-config.php' ), lines.join( '\n' ) );
}

export async function createSite( options: SiteOptions ): Promise< Site > {
	const { plugin = 'link' } = options;
	const core = await findCore( options.wp );
	const home = temporaryFolder( 'wp-site' );
	const folder = path.join( home, 'wordpress' );
	const database = USES_SQLITE ? '' : startDatabase( home );
	copyCore( core, folder );
	addContent( folder, plugin );
	if ( USES_SQLITE ) {
		installSqlite( folder );
	}
	const socket = await database;
	const url = options.serve
		? await startWebServer( home, folder )
		: 'http://example.org';

	const constants = {
		DB_NAME: 'wordpress',
		DB_USER: 'root',
		DB_PASSWORD: '',
		DB_HOST: `localhost:${ socket }`,
		DB_CHARSET: 'utf8mb4',
		DB_COLLATE: '',
		WP_DEBUG: true,
		WP_DEBUG_LOG: true,
		WP_DEBUG_DISPLAY: false,
		WP_DISABLE_FATAL_ERROR_HANDLER: true,
		WP_ENVIRONMENT_TYPE: 'local',
		WP_HTTP_BLOCK_EXTERNAL: true,
		DISABLE_WP_CRON: true,
		// On a busy machine an autosave would start in the middle of a test, and make the editor ignore a save.
		AUTOSAVE_INTERVAL: 3600,
		AUTOMATIC_UPDATER_DISABLED: true,
		FS_METHOD: 'direct',
		// WordPress follows links when it deletes or replaces a plugin, and would empty the working copy.
		DISALLOW_FILE_MODS: plugin === 'link',
	};
	const script = path.join( __dirname, 'install.php' );
	const install = ( step: string ) =>
		capture( [ 'php', script, step, folder, url ] );

	writeConfig( folder, constants );
	await install( options.multisite ? 'network' : 'site' );
	if ( options.multisite ) {
		const DOMAIN_CURRENT_SITE = new URL( url ).host;
		writeConfig( folder, {
			...constants,
			...NETWORK,
			DOMAIN_CURRENT_SITE,
		} );
	}
	if ( plugin !== 'none' ) {
		await install( 'plugin' );
	}
	await install( 'visit' );
	return { url, folder, version: versionOf( core ) };
}
