import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findObstacle, namesOf } from '../../template/names';
import { ROOT } from '../lib/paths';

let home: string;
const read = ( ...parts: string[] ) =>
	fs.readFileSync( path.resolve( home, ...parts ), 'utf8' );

const filesWith = ( folder: string, pattern: RegExp ) =>
	fs
		.readdirSync( path.resolve( home, folder ), {
			recursive: true,
			encoding: 'utf8',
		} )
		.filter( ( file ) =>
			fs.statSync( path.resolve( home, folder, file ) ).isFile()
		)
		.filter( ( file ) => pattern.test( read( folder, file ) ) );

const run = ( ...args: string[] ) =>
	spawnSync( process.execPath, args, {
		cwd: ROOT,
		env: { ...process.env, INIT_CWD: home },
		encoding: 'utf8',
	} );
const create = ( ...args: string[] ) =>
	run( '--import', 'tsx', 'tools/create.ts', ...args, '--no-install' );
const createBlock = ( slug: string, ...args: string[] ) =>
	run(
		'node_modules/.bin/wp-create-block',
		...[ slug, '--template', './template', '--no-wp-scripts', ...args ],
		`--target-dir=${ path.relative( ROOT, path.join( home, slug ) ) }`
	);

beforeEach( () => {
	home = fs.mkdtempSync( path.join( tmpdir(), 'wp-create-' ) );
} );
afterEach( () => fs.rmSync( home, { recursive: true } ) );

test.each( [ 'My-Notes', '2notes', 'a--b', 'a-', 'a_b', 'é', 'core', '' ] )(
	'"%s" cannot name a plugin',
	( slug ) => {
		expect( findObstacle( slug, home ) ).toContain( `"${ slug }"` );
	}
);

test( 'names that differ only in hyphens get different PHP namespaces', () => {
	expect( namesOf( 'side-note' ).phpNamespace ).toBe( 'Side_Note' );
	expect( namesOf( 'sidenote' ).phpNamespace ).toBe( 'Sidenote' );
} );

test.each( [
	[ 'npm run create', create ],
	[ 'create-block', createBlock ],
] )( '%s refuses a bad name and a folder with files', ( _, make ) => {
	fs.mkdirSync( path.join( home, 'notes' ) );
	fs.writeFileSync( path.join( home, 'notes/block.json' ), 'Mine' );

	expect( make( 'my notes' ) ).toMatchObject( {
		status: 1,
		stderr: expect.stringContaining( 'cannot name a plugin' ),
	} );
	expect( make( 'notes' ) ).toMatchObject( {
		status: 1,
		stderr: expect.stringContaining( 'not an empty folder' ),
	} );
	expect( fs.readdirSync( home, { recursive: true } ) ).toHaveLength( 2 );
	expect( read( 'notes/block.json' ) ).toBe( 'Mine' );
} );

test( 'a plugin takes its names from an empty folder, and its helpers from src/hoc', () => {
	const folder = path.join( home, 'side-notes' );
	fs.mkdirSync( folder );

	expect( create( 'side-notes/' ).stdout ).toContain( 'npm install' );

	const files = filesWith( folder, /^/ );
	expect( files ).toContain( '.wp-env.json' );
	expect( files ).not.toContain( 'block.json' );
	expect( filesWith( folder, /my.?extension|draft.?blocks|<%/i ) ).toEqual(
		[]
	);
	expect( read( folder, 'plugin.php' ) ).toMatch( /Name: +Side Notes\n/ );
	expect( read( folder, 'src/hoc/compose.ts' ) ).toBe(
		read( ROOT, 'src/hoc/compose.ts' )
	);
} );

test( 'a plugin asks for the Prettier that wp-scripts accepts', () => {
	createBlock( 'notes' );

	const scripts = read(
		ROOT,
		'node_modules/@wordpress/scripts/package.json'
	);
	const plugin = read( 'notes/package.json' );
	expect( JSON.parse( plugin ).devDependencies.prettier ).toBe(
		JSON.parse( scripts ).dependencies.prettier
	);
} );

test( "create-block's own options reach the plugin", () => {
	createBlock( 'notes', "--title=Q&A's", '--textdomain=words' );

	expect( read( 'notes/src/index.ts' ) ).toContain(
		"__( 'Q&A’s', 'words' )"
	);
	expect( read( 'notes/plugin.php' ) ).toMatch( /Text Domain: +words\n/ );
} );

test( 'the blank variant has nothing of the sample', () => {
	expect( create( 'notes', '--variant', 'blank' ).status ).toBe( 0 );

	expect( filesWith( 'notes', /highlight/i ) ).toEqual( [] );
	expect( filesWith( 'notes', /'notes\/main'/ ) ).toContain(
		'includes/register.php'
	);
} );

test.each( [
	[ '--variant=empty', 'sample or blank' ],
	[ '--textdomain=a b', 'cannot be a text domain' ],
	[ '--colour', 'Usage' ],
] )( '%s is refused before anything is written', ( option, message ) => {
	expect( create( 'notes', option ) ).toMatchObject( {
		status: 1,
		stderr: expect.stringContaining( message ),
	} );
	expect( fs.readdirSync( home ) ).toEqual( [] );
} );

test( 'a title and a description stay text', () => {
	const text = "a/*/b ?> <%slug%> it's\nVersion: 9 \\";
	create( 'notes', '--title', text, '--short-description', text );

	for ( const file of [ 'plugin.php', 'includes/build.php' ] ) {
		expect(
			spawnSync( 'php', [ '-l', path.join( home, 'notes', file ) ] )
				.status
		).toBe( 0 );
	}
	expect( read( 'notes/plugin.php' ) ).toContain(
		"Description:       a/*&#47;b ?&gt; &lt;%slug%&gt; it's Version: 9 \\\n"
	);
	expect( read( 'notes/src/index.ts' ) ).toContain(
		"'a/*/b ?> <%slug%> it’s Version: 9 \\\\'"
	);
	expect( JSON.parse( read( 'notes/package.json' ) ).description ).toBe(
		text
	);
} );
