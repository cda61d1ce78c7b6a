/**
 * `npm run plugin-zip`: packs the built plugin.
 */
import path from 'node:path';
import { ROOT } from './lib/paths';
import { main } from './lib/processes';
import { writeZip } from './lib/zip';

main( async () => {
	writeZip( path.join( ROOT, 'draft-blocks.zip' ) );
	console.log( 'Wrote draft-blocks.zip' );
	return 0;
} );
