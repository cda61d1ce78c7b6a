/**
 * The database of a test site: MariaDB, or what `DATABASE_SERVER` names.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { ROOT } from '../lib/paths';
import { capture, findProgram, startServer } from '../lib/processes';

export const USES_SQLITE = process.env.DATABASE_SERVER === 'sqlite';

/**
 * Makes the files of an empty database named `wordpress`.
 *
 * @param command The server, with the options that say where its files are.
 * @param data    The folder for them.
 * @return The options that this kind of server needs.
 */
async function prepareServer(
	command: string[],
	data: string
): Promise< string[] > {
	const version = await capture( [ ...command.slice( 0, 2 ), '--version' ] );
	if ( version.includes( 'MariaDB' ) ) {
		mkdirSync( path.join( data, 'wordpress' ), { recursive: true } );
		return [
			'--skip-grant-tables',
			'--debug-no-sync',
			'--innodb-log-file-size=48M',
		];
	}
	const script = `${ data }.sql`;
	writeFileSync( script, 'CREATE DATABASE wordpress;\n' );
	await capture( [ ...command, '--initialize-insecure' ] );
	// From 8.0 on, MySQL opens a second socket and keeps a binary log.
	return [ `--init-file=${ script }`, '--loose-mysqlx=0', '--skip-log-bin' ];
}

/**
 * Starts a server with an empty database named `wordpress`.
 *
 * It has no port and no password: only the owner of the folder can reach its socket. Nothing waits for the disk.
 *
 * @param folder A private folder for its files.
 * @return The socket's path.
 */
export async function startDatabase( folder: string ): Promise< string > {
	const server = process.env.DATABASE_SERVER || findProgram( 'mariadbd' );
	if ( ! server ) {
		throw new Error(
			'MariaDB is missing. `npm run setup` installs it or says how to.'
		);
	}
	const data = path.join( folder, 'database' );
	const socket = path.join( folder, 'database.sock' );
	const command = [
		server,
		'--no-defaults',
		...( process.getuid?.() === 0 ? [ '--user=root' ] : [] ),
		`--datadir=${ data }`,
		`--tmpdir=${ folder }`,
		`--socket=${ socket }`,
		'--skip-networking',
		'--character-set-server=utf8mb4',
		'--max-allowed-packet=128M',
		'--innodb-flush-method=nosync',
		'--innodb-flush-log-at-trx-commit=0',
		'--innodb-doublewrite=0',
		'--innodb-file-per-table=0',
		'--innodb-stats-persistent=0',
	];
	await startServer(
		[ ...command, ...( await prepareServer( command, data ) ) ],
		{
			log: path.join( folder, 'database.log' ),
			ready: /ready for connections/,
		}
	);
	return socket;
}

/**
 * Puts a site on SQLite, with the copy of the SQLite Database Integration plugin that Playground brings.
 *
 * @param site The folder with WordPress in it.
 */
export function installSqlite( site: string ): void {
	const content = path.join( site, 'wp-content' );
	new AdmZip(
		path.join(
			ROOT,
			'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
		)
	).extractAllTo( content );
	const plugin = path.join( content, 'plugin-sqlite-database-integration' );
	writeFileSync(
		path.join( content, 'db.php' ),
		readFileSync( path.join( plugin, 'db.copy' ), 'utf8' ).replace(
			'{SQLITE_IMPLEMENTATION_FOLDER_PATH}',
			plugin
		)
	);
}
