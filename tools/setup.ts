/**
 * `npm run setup`: gets a machine ready for the single test commands. `npm test` does this by itself.
 */
import { main } from './lib/processes';
import { installRequirements } from './lib/requirements';

main( async () => {
	await installRequirements();
	console.log( 'Ready.' );
	return 0;
} );
