import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { findProgram, startServer } from '../lib/processes';

/**
 * Starts an empty MariaDB with a database named `wordpress`.
 *
 * It has no port and no accounts: only the owner of the folder can reach its socket. Nothing waits for the disk.
 *
 * @param folder A private folder for its files.
 * @return The socket's path.
 */
export async function startDatabase( folder: string ): Promise< string > {
	const server = findProgram( 'mariadbd' );
	if ( ! server ) {
		throw new Error(
			'MariaDB is missing. `npm run setup` installs it or says how to.'
		);
	}
	const data = path.join( folder, 'database' );
	const socket = path.join( folder, 'database.sock' );
	mkdirSync( path.join( data, 'wordpress' ), { recursive: true } );
	await startServer(
		[
			server,
			'--no-defaults',
			...( process.getuid?.() === 0 ? [ '--user=root' ] : [] ),
			`--datadir=${ data }`,
			`--tmpdir=${ folder }`,
			`--socket=${ socket }`,
			'--skip-networking',
			'--skip-grant-tables',
			'--character-set-server=utf8mb4',
			'--max-allowed-packet=128M',
			'--debug-no-sync',
			'--innodb-flush-method=nosync',
			'--innodb-flush-log-at-trx-commit=0',
			'--innodb-doublewrite=0',
			'--innodb-file-per-table=0',
			'--innodb-stats-persistent=0',
			'--innodb-log-file-size=48M',
		],
		{
			log: path.join( folder, 'database.log' ),
			ready: /ready for connections/,
		}
	);
	return socket;
}
