import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../lib/paths';

const PAGES = readdirSync( path.join( ROOT, 'docs' ) )
	.filter( ( name ) => name.endsWith( '.md' ) )
	.map( ( name ) => `docs/${ name }` );

const prose = ( file: string ) =>
	readFileSync( path.join( ROOT, file ), 'utf8' ).replace(
		/```.*?```/gs,
		''
	);

/** A page's relative links, as paths from the top level. */
function linksIn( page: string ) {
	return [ ...prose( page ).matchAll( /\]\(([^):#]*)(?:#([^)]+))?\)/g ) ].map(
		( [ , to, anchor ] ) => ( {
			file: to ? path.join( path.dirname( page ), to ) : page,
			anchor,
		} )
	);
}

/** The anchors that GitHub gives a page's headings. */
function anchorsIn( page: string ) {
	return ( prose( page ).match( /(?<=^#+ ).+/gm ) ?? [] ).map( ( heading ) =>
		heading
			.toLowerCase()
			.replace( /[^\w -]/g, '' )
			.replace( / /g, '-' )
	);
}

test( 'the README links to every page', () => {
	expect( linksIn( 'README.md' ).map( ( { file } ) => file ) ).toEqual(
		expect.arrayContaining( PAGES )
	);
} );

test.each( [ 'README.md', ...PAGES ] )( '%s has no broken link', ( page ) => {
	const broken = linksIn( page ).filter(
		( { file, anchor } ) =>
			! existsSync( path.join( ROOT, file ) ) ||
			( anchor && ! anchorsIn( file ).includes( anchor ) )
	);
	expect( broken ).toEqual( [] );
} );

test( 'every picture is on a page', () => {
	const linked = PAGES.flatMap( linksIn ).map( ( { file } ) => file );
	const pictures = readdirSync( path.join( ROOT, 'docs/images' ) ).map(
		( name ) => `docs/images/${ name }`
	);
	expect( linked ).toEqual( expect.arrayContaining( pictures ) );
} );

test( 'the source names only pages that exist', () => {
	const named = [ 'includes', 'src', 'template', 'tests', 'tools' ]
		.flatMap( ( folder ) =>
			readdirSync( path.join( ROOT, folder ), {
				recursive: true,
				encoding: 'utf8',
			} ).map( ( name ) => path.join( ROOT, folder, name ) )
		)
		.filter( ( file ) => /\.(php|tsx?|js|md)$/.test( file ) )
		.flatMap(
			( file ) =>
				readFileSync( file, 'utf8' ).match( /docs\/[\w-]+\.md/g ) ?? []
		);
	expect( named ).toContain( 'docs/reference.md' );
	expect( named.filter( ( page ) => ! PAGES.includes( page ) ) ).toEqual(
		[]
	);
} );
