import { renameSync } from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';

/**
 * Downloads and unpacks a release from wordpress.org.
 *
 * @param url    The zip's address.
 * @param target A folder to create, inside one that may be used for unpacking.
 */
export async function fetchRelease( url: string, target: string ) {
	const response = await fetch( url );
	if ( ! response.ok ) {
		throw new Error( `${ url } answered ${ response.status }` );
	}
	const parent = path.dirname( target );
	new AdmZip( Buffer.from( await response.arrayBuffer() ) ).extractAllTo(
		parent
	);
	renameSync( path.join( parent, 'wordpress' ), target );
}
