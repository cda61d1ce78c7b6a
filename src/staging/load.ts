/**
 * Fetches code on demand, and says so when that fails.
 */
import type { Registry } from '../block-editor';
import { refuse } from '../draft/notices';
import { explainFailure } from './lazy-or-explain';

export const load = () => import( /* webpackChunkName: "staging" */ './lazy' );

type Staging = Awaited< ReturnType< typeof load > >;

/**
 * Runs an action from the fetched code.
 *
 * @param registry From `useRegistry()`.
 * @param run      Picks and calls the action.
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
