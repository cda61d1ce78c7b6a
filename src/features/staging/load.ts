/**
 * Fetches code on demand, and says so when that fails.
 */
import { explainFailure } from '../../editor/lazy-or-explain';
import { refuse } from '../../editor/notices';
import type { Registry } from '../../editor/stores';

export const load = () => import( /* webpackChunkName: "staging" */ './lazy' );

type Staging = Awaited< ReturnType< typeof load > >;

/**
 * Runs an action from the fetched code.
 *
 * @return Its result; nothing if the code could not be fetched.
 */
export async function withStaging< Result >(
	registry: Registry,
	run: ( staging: Staging ) => Result
) {
	try {
		return await run( await load() );
	} catch ( error ) {
		if ( Object( error ).name !== 'ChunkLoadError' ) {
			throw error;
		}
		refuse( registry, [ explainFailure() ] );
		return undefined;
	}
}
