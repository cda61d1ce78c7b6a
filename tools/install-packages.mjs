/**
 * Installs the npm packages unless they already match the lock file.
 * It runs on a fresh clone, so it is plain JavaScript and imports only from Node.
 */
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';

// npm writes this last, so an interrupted install has none.
const RECORD = 'node_modules/.package-lock.json';
const STAGE = 'artifacts/install';

const read = ( /** @type {string} */ file ) =>
	JSON.parse( fs.readFileSync( file, 'utf8' ) );

const remove = ( /** @type {string} */ folder ) =>
	fs.rmSync( folder, { recursive: true, force: true } );

function isCurrent() {
	const installed = read( RECORD ).packages;
	return Object.entries( read( 'package-lock.json' ).packages ).every(
		( [ name, { version, optional } ] ) =>
			name === '' || optional || installed[ name ]?.version === version
	);
}

// No package needs its install script, and ours would build the plugin, which each caller does in its own way.
function npm( /** @type {string} */ command, cwd = '.' ) {
	const options =
		'--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
	const { status } = spawnSync( `npm ${ command } ${ options }`, {
		cwd,
		shell: true,
		stdio: 'inherit',
	} );
	return status === 0;
}

// The lock file names no registry, so that it works with any. npm then downloads the list of every version of each
// package only to learn the address of one. A copy of the lock file with this machine's addresses spares it that.
function lockWithAddresses() {
	const registry = execSync( 'npm config get registry', { encoding: 'utf8' } )
		.trim()
		.replace( /\/?$/, '/' );
	const lock = read( 'package-lock.json' );
	for ( const [ folder, entry ] of Object.entries( lock.packages ) ) {
		if ( entry.integrity ) {
			const name = entry.name ?? folder.split( 'node_modules/' ).pop();
			const file = `${ name.split( '/' ).pop() }-${ entry.version }.tgz`;
			entry.resolved ??= `${ registry }${ name }/-/${ file }`;
		}
	}
	return JSON.stringify( lock );
}

function installWithAddresses() {
	remove( STAGE );
	fs.mkdirSync( STAGE, { recursive: true } );
	fs.copyFileSync( 'package.json', `${ STAGE }/package.json` );
	fs.copyFileSync( '.npmrc', `${ STAGE }/.npmrc` );
	fs.writeFileSync( `${ STAGE }/package-lock.json`, lockWithAddresses() );
	const isInstalled = npm( 'ci', STAGE );
	if ( isInstalled ) {
		remove( 'node_modules' );
		fs.renameSync( `${ STAGE }/node_modules`, 'node_modules' );
	} else {
		console.log( 'Trying again, with addresses from the registry…' );
	}
	remove( STAGE );
	return isInstalled;
}

const isFirst = ! fs.existsSync( RECORD );
if ( isFirst || ! isCurrent() ) {
	console.log( 'Installing npm packages, which takes a minute or two…' );
	const isInstalled = isFirst
		? installWithAddresses() || npm( 'ci' )
		: npm( 'install' );
	process.exit( isInstalled ? 0 : 1 );
}
