/**
 * Checks the layers, the loading and the guards of the PHP in includes/.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './lib/paths';
import { findLayerFaults, findUnguardedFiles } from './lib/php-layers';

const folder = path.join( ROOT, 'includes' );
const sources = Object.fromEntries(
	readdirSync( folder, { recursive: true, encoding: 'utf8' } )
		.filter( ( file ) => file.endsWith( '.php' ) )
		.map( ( file ) => [
			file.split( path.sep ).join( '/' ),
			readFileSync( path.join( folder, file ), 'utf8' ),
		] )
);
const faults = [
	...findLayerFaults( sources ),
	...findUnguardedFiles( sources ),
];
console.log( faults.join( '\n' ) || 'The PHP layers are in order.' );
process.exitCode = faults.length ? 1 : 0;
