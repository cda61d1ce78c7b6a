import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';

/** The working copy. */
export const ROOT = path.resolve( __dirname, '../..' );

/** Reports, logs and the checkers' caches. Ignored by git. */
export const ARTIFACTS = path.join( ROOT, 'artifacts' );

/** Downloads, shared by every clone of this user. */
export const CACHE = path.join(
	process.env.XDG_CACHE_HOME || path.join( homedir(), '.cache' ),
	'draft-blocks'
);

/**
 * Makes a folder that only this user can enter, and removes it when the process ends.
 *
 * @param prefix The start of the folder's name.
 * @param parent Where to make it.
 */
export function temporaryFolder( prefix: string, parent = tmpdir() ): string {
	const folder = mkdtempSync( path.join( parent, `${ prefix }-` ) );
	process.setMaxListeners( process.getMaxListeners() + 1 );
	process.on( 'exit', () =>
		rmSync( folder, { recursive: true, force: true, maxRetries: 5 } )
	);
	return folder;
}
