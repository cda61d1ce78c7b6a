import { explainFailure } from './lazy-or-explain';
import { refuse } from './notices';
import type { Registry } from './stores';

/**
 * Makes a function that fetches some code and runs an action from it. That function gives the action's result; if the
 * code could not be fetched, it says so in a notice and gives nothing.
 */
export function onDemand< Code >( load: () => Promise< Code > ) {
	return async < Result >(
		registry: Registry,
		run: ( code: Code ) => Result
	) => {
		try {
			return await run( await load() );
		} catch ( error ) {
			if ( Object( error ).name !== 'ChunkLoadError' ) {
				throw error;
			}
			refuse( registry, [ explainFailure() ] );
			return undefined;
		}
	};
}
