/**
 * What the tests need beyond npm's packages.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findCore } from '../core';
import { findChromium } from './chromium';
import { ROOT } from './paths';
import { capture, findProgram, run } from './processes';

/** PHP's extensions, and the Debian package of each. */
const EXTENSIONS = {
	curl: 'php-curl',
	dom: 'php-xml',
	gd: 'php-gd',
	mbstring: 'php-mbstring',
	mysqli: 'php-mysql',
	zip: 'php-zip',
};

/** Lists what this machine lacks, as Debian packages. */
async function missingPackages(): Promise< string[] > {
	const php = findProgram( 'php' );
	const loaded = php ? ( await capture( [ php, '-m' ] ) ).split( /\s+/ ) : [];
	const present = {
		'php-cli': php,
		composer: findProgram( 'composer' ),
		// The server alone, without the package that would start it as a service.
		'mariadb-server-core': findProgram( 'mariadbd' ),
		// Any Chromium serves, but this one has no windows to draw, and the tests take less time.
		'chromium-headless-shell': findChromium(),
		...Object.fromEntries(
			Object.entries( EXTENSIONS ).map( ( [ extension, name ] ) => [
				name,
				loaded.includes( extension ),
			] )
		),
	};
	return Object.entries( present ).flatMap( ( [ name, found ] ) =>
		found ? [] : name
	);
}

async function installSystemPackages() {
	let missing = await missingPackages();
	if (
		missing.length &&
		process.getuid?.() === 0 &&
		findProgram( 'apt-get' )
	) {
		console.log( `Installing ${ missing.join( ', ' ) }…` );
		// This fails if any one source is unreachable; the next command shows whether that matters.
		await run( [ 'apt-get', '-qq', 'update' ] );
		await run(
			[
				'apt-get',
				'-qq',
				'install',
				'--no-install-recommends',
				...missing,
			],
			{
				env: { DEBIAN_FRONTEND: 'noninteractive' },
			}
		);
		missing = await missingPackages();
	}
	if ( missing.length ) {
		throw new Error( `The tests need software that is missing here. On Debian:
  sudo apt-get install ${ missing.join( ' ' ) }
Elsewhere, install the equivalents. CHROMIUM_PATH names a browser that is not on PATH.` );
	}
}

/** Installs system packages where it may, Composer's packages, and both versions of WordPress. */
export async function installRequirements(): Promise< void > {
	await installSystemPackages();
	console.log( 'Checking Composer packages and WordPress…' );
	await Promise.all( [
		installComposerPackages(),
		findCore( 'current' ),
		findCore( '6.8' ),
	] );
}

/** There is no lock file, so a copy of composer.json records what was last installed. */
async function installComposerPackages() {
	const wanted = readFileSync( path.join( ROOT, 'composer.json' ), 'utf8' );
	const record = path.join( ROOT, 'vendor/installed-from.json' );
	if ( ! existsSync( record ) || readFileSync( record, 'utf8' ) !== wanted ) {
		await capture( [
			'composer',
			'update',
			'--no-interaction',
			'--no-plugins',
			'--no-audit',
		] );
		writeFileSync( record, wanted );
	}
}
