import { findLayerFaults, findUnguardedFiles } from '../lib/php-layers';

const SOUND = {
	'load.php': `const FOLDERS = array(
	'low'  => array(),
	'high' => array( 'low' ),
);
const STARTUP_FILES = array(
	'high/start.php',
);`,
	'low/scan.php': 'function scan(): void {}',
	'high/work.php': 'use DraftBlocks\\Low;\nfunction work(): void {}',
	'high/start.php':
		"function start(): void { load( 'high' ); Low\\scan(); work(); lazy( 'Low\\scan' ); }",
};

test( 'sound code has no faults', () => {
	expect( findLayerFaults( SOUND ) ).toEqual( [] );
} );

test.each( [
	[ 'low/up.php', 'use DraftBlocks\\High;', 'low may not use High' ],
	[ 'new/one.php', '', 'not in FOLDERS' ],
	[ 'stray.php', '', 'nothing loads it' ],
	[ 'low/Odd_2.php', '', 'names of a-z and dashes' ],
	[ 'low/old.php', "require_once __DIR__ . '/a.php';", 'use load()' ],
	[ 'high/typo.php', "lazy( 'Low\\scna' );", 'no Low\\scna()' ],
	[
		'high/start.php',
		'function start() { Low\\scan(); }',
		'scan is used before',
	],
	[
		'high/start.php',
		"function start() { load( 'low' ); work(); }",
		'work is used before',
	],
	[
		'high/start.php',
		"add_action( 'init', 'DraftBlocks\\High\\work' );",
		'work is used before',
	],
	[
		'load.php',
		SOUND[ 'load.php' ].replace( 'array(),', "array( 'high' )," ),
		'high must stand above low',
	],
	[
		'load.php',
		SOUND[ 'load.php' ].replace( 'start', 'gone' ),
		'no high/gone.php',
	],
] )( '%s with %j is a fault', ( file, php, fault ) => {
	expect( findLayerFaults( { ...SOUND, [ file ]: php } ) ).toEqual( [
		expect.stringContaining( fault ),
	] );
} );

test( 'a file needs the guard against direct access near its top', () => {
	const guard = "defined( 'ABSPATH' ) || exit;";
	expect(
		findUnguardedFiles( {
			'guarded.php': `<?php\n${ guard }\n`,
			'bare.php': `<?php\n// ${ guard }\n`,
			'late.php': `<?php${ '\n'.repeat( 50 ) }${ guard }\n`,
		} ).map( ( fault ) => fault.split( ':' )[ 0 ] )
	).toEqual( [ 'bare.php', 'late.php' ] );
} );
