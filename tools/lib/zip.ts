import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { files } from '../../package.json';
import { ROOT } from './paths';

function filesIn( entry: string, root: string ): string[] {
	const full = path.join( root, entry );
	if ( ! existsSync( full ) || path.basename( entry ).startsWith( '.' ) ) {
		return [];
	}
	return statSync( full ).isDirectory()
		? readdirSync( full ).flatMap( ( name ) =>
				filesIn( `${ entry }/${ name }`, root )
			)
		: [ entry ];
}

/**
 * Packs the `files` of package.json into one folder, `draft-blocks/`.
 * `wp-scripts plugin-zip` would add package.json and the README, which a site does not run.
 *
 * @param target The zip to write.
 * @param root   The plugin's folder, already built.
 */
export function writeZip( target: string, root = ROOT ): void {
	if ( ! existsSync( path.join( root, 'build/index.asset.php' ) ) ) {
		throw new Error( 'The plugin is not built. Run `npm run build`.' );
	}
	const zip = new AdmZip();
	for ( const file of files.flatMap( ( entry ) => filesIn( entry, root ) ) ) {
		if ( ! file.endsWith( '.map' ) ) {
			zip.addFile(
				`draft-blocks/${ file }`,
				readFileSync( path.join( root, file ) )
			);
		}
	}
	zip.writeZip( target );
}
