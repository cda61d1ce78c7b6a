/**
 * Checks the layers and the loading of the PHP in includes/.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './lib/paths';
import { findLayerFaults } from './lib/php-layers';

const folder = path.join( ROOT, 'includes' );
const faults = findLayerFaults(
	Object.fromEntries(
		readdirSync( folder, { recursive: true, encoding: 'utf8' } )
			.filter( ( file ) => file.endsWith( '.php' ) )
			.map( ( file ) => [
				file.split( path.sep ).join( '/' ),
				readFileSync( path.join( folder, file ), 'utf8' ),
			] )
	)
);
console.log( faults.join( '\n' ) || 'The PHP layers are in order.' );
process.exitCode = faults.length ? 1 : 0;
