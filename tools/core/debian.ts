/**
 * WordPress from Debian's packages, for machines that cannot reach wordpress.org.
 * apt checks the signatures. It works in a folder of its own, so this needs no root and installs nothing.
 */
import {
	chmodSync,
	mkdirSync,
	readdirSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../lib/paths';
import { capture, findProgram } from '../lib/processes';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfive',
	// Debian replaces the libraries that WordPress bundles with links into these.
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'php-getid3',
];

/** The Debian mirror in this machine's sources, which apt can name even while its lists are empty. */
async function findMirror(): Promise< string > {
	const sources = await capture( [
		'apt-get',
		'indextargets',
		'--no-release-info',
		'--format',
		'$(REPO_URI) $(RELEASE) $(COMPONENT)',
	] );
	const debian =
		/^(\S+) (?:bullseye|bookworm|trixie|forky|sid|(?:old|un)?stable|testing) main$/gm;
	const mirrors = [ ...sources.matchAll( debian ) ].map( ( m ) => m[ 1 ] );
	return (
		mirrors.find( ( uri ) => uri?.endsWith( '/debian/' ) ) ??
		mirrors[ 0 ] ??
		'http://deb.debian.org/debian/'
	);
}

export async function fetchFromDebian( suite: string, target: string ) {
	if ( ! findProgram( 'apt-get' ) ) {
		throw new Error( 'this machine has no apt' );
	}
	const cwd = temporaryFolder( 'wp-debian' );
	chmodSync( cwd, 0o755 ); // Under root, apt checks signatures as a user of its own.
	for ( const folder of [ 'lists/partial', 'archives/partial', 'empty' ] ) {
		mkdirSync( path.join( cwd, folder ), { recursive: true } );
	}
	writeFileSync(
		path.join( cwd, 'sources.list' ),
		`deb [signed-by=${ KEYRING }] ${ await findMirror() } ${ suite } main\n`
	);
	const apt = [
		'apt-get',
		'-qq',
		...[
			`Dir::Etc::SourceList=${ cwd }/sources.list`,
			`Dir::Etc::SourceParts=${ cwd }/empty`,
			`Dir::State::Lists=${ cwd }/lists`,
			`Dir::Cache=${ cwd }`,
			'Acquire::Languages=none',
			'Acquire::Retries=3',
		].flatMap( ( option ) => [ '-o', option ] ),
	];
	await capture( [ ...apt, 'update' ], { cwd } );
	await capture(
		[ ...apt, 'download', ...PACKAGES.map( ( p ) => `${ p }/${ suite }` ) ],
		{ cwd }
	);
	for ( const file of readdirSync( cwd ) ) {
		if ( file.endsWith( '.deb' ) ) {
			await capture( [ 'dpkg-deb', '-x', file, 'root' ], { cwd } );
		}
	}

	const unpacked = path.join( cwd, 'root/usr/share/wordpress' );
	// These two lead to Debian's configuration in /etc.
	for ( const file of [ '.htaccess', 'wp-config.php' ] ) {
		rmSync( path.join( unpacked, file ), { force: true } );
	}
	await capture( [ 'cp', '-rL', unpacked, target ] );
}
