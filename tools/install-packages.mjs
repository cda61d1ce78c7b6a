/**
 * Installs the npm packages unless they already match the lock file.
 * It runs on a fresh clone, so it is plain JavaScript and imports only from Node.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// npm writes this last, so an interrupted install has none.
const RECORD = 'node_modules/.package-lock.json';

const packagesIn = ( file ) =>
	JSON.parse( readFileSync( file, 'utf8' ) ).packages;

function isCurrent() {
	const installed = packagesIn( RECORD );
	return Object.entries( packagesIn( 'package-lock.json' ) ).every(
		( [ name, { version, optional } ] ) =>
			name === '' || optional || installed[ name ]?.version === version
	);
}

if ( ! existsSync( RECORD ) || ! isCurrent() ) {
	console.log( 'Installing npm packages, which takes a few minutes…' );
	const command = existsSync( RECORD ) ? 'install' : 'ci';
	const { status } = spawnSync(
		`npm ${ command } --include=dev --no-audit --no-fund --loglevel=error`,
		{ shell: true, stdio: 'inherit' }
	);
	process.exit( status ?? 1 );
}
