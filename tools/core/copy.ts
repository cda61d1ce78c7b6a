import {
	copyFileSync,
	linkSync,
	mkdirSync,
	readdirSync,
	realpathSync,
	statSync,
} from 'node:fs';
import path from 'node:path';

type CopyFile = ( from: string, to: string ) => void;

function linkOrCopy( from: string, to: string ) {
	try {
		linkSync( realpathSync.native( from ), to );
	} catch {
		// Another file system, or somebody else's file.
		copyFileSync( from, to );
	}
}

function copyTree( from: string, to: string, copyFile: CopyFile ) {
	if ( ! statSync( from ).isDirectory() ) {
		copyFile( from, to );
		return;
	}
	mkdirSync( to, { recursive: true } );
	for ( const name of readdirSync( from ) ) {
		copyTree( path.join( from, name ), path.join( to, name ), copyFile );
	}
}

/**
 * Makes a site's own WordPress: core and its themes, without the source's configuration, plugins or uploads.
 * Core's files are hard links where possible, so a site must never write to them.
 *
 * @param core   A folder with WordPress in it.
 * @param target The site's folder.
 */
export function copyCore( core: string, target: string ): void {
	for ( const name of [ 'plugins', 'mu-plugins', 'uploads' ] ) {
		mkdirSync( path.join( target, 'wp-content', name ), {
			recursive: true,
		} );
	}
	const copy = ( name: string, copyFile: CopyFile ) =>
		copyTree(
			path.join( core, name ),
			path.join( target, name ),
			copyFile
		);

	copy( 'wp-admin', linkOrCopy );
	copy( 'wp-includes', linkOrCopy );
	copy( 'wp-content/themes', copyFileSync );
	readdirSync( core )
		.filter(
			( name ) => name.endsWith( '.php' ) && name !== 'wp-config.php'
		)
		.forEach( ( name ) => copy( name, copyFileSync ) );
}
