import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../lib/paths';

const read = ( file: string ) =>
	readFileSync( path.join( ROOT, file ), 'utf8' );

function find( file: string, pattern: RegExp ): string {
	const value = pattern.exec( read( file ) )?.[ 1 ];
	if ( ! value ) {
		throw new Error( `Nothing in ${ file } matches ${ pattern }.` );
	}
	return value;
}

const header = ( file: string, name: string ) =>
	find( file, new RegExp( `^[ *]*${ name }: +(.+)$`, 'm' ) );

/** Fails with the places that differ from the plugin's header. */
function expectAgreement( name: string, places: Record< string, string > ) {
	const expected = header( 'plugin.php', name );
	expect(
		Object.entries( places ).filter( ( [ , value ] ) => value !== expected )
	).toEqual( [] );
}

test( 'the version is the same everywhere', () => {
	const lock = JSON.parse( read( 'package-lock.json' ) );
	expectAgreement( 'Version', {
		constant: find( 'plugin.php', /const VERSION += '(.+)'/ ),
		package: JSON.parse( read( 'package.json' ) ).version,
		lock: lock.version,
		lockedPackage: lock.packages[ '' ].version,
		stableTag: header( 'readme.txt', 'Stable tag' ),
	} );
	// The next version's entry may already stand above it.
	expect( read( 'readme.txt' ) ).toContain(
		`\n= ${ header( 'plugin.php', 'Version' ) } =\n`
	);
} );

test( 'the oldest WordPress is the same everywhere', () => {
	expectAgreement( 'Requires at least', {
		readme: header( 'readme.txt', 'Requires at least' ),
		guard: find( 'plugin.php', /'wp_version'\], '([\d.]+)/ ),
		notice: find( 'plugin.php', /needs WordPress ([\d.]+)/ ),
		phpcs: find( 'phpcs.xml', /supported_wp_version" value="(.+)"/ ),
	} );
} );

test( 'the oldest PHP is the same everywhere', () => {
	expectAgreement( 'Requires PHP', {
		readme: header( 'readme.txt', 'Requires PHP' ),
		guard: find( 'plugin.php', /PHP_VERSION_ID < (\d+)00/ ).replace(
			/0(\d)$/,
			'.$1'
		),
		notice: find( 'plugin.php', /and PHP ([\d.]+)/ ),
		composer: find( 'composer.json', /"php": "\D*(\d+\.\d+)/ ),
		wpEnv: JSON.parse( read( '.wp-env.json' ) ).phpVersion,
	} );
} );

test( "readme.txt has the plugin's name, summary and licence", () => {
	expectAgreement( 'Plugin Name', {
		readme: find( 'readme.txt', /^=== (.+) ===/ ),
	} );
	expectAgreement( 'Description', {
		// The directory cuts a summary at 150 characters.
		readme: find( 'readme.txt', /^License URI: .+\n\n(.{1,150})$/m ),
	} );
	expectAgreement( 'License', {
		readme: header( 'readme.txt', 'License' ),
		package: JSON.parse( read( 'package.json' ) ).license,
	} );
} );
