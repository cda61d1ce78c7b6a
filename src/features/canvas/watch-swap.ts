/**
 * A block that a release has published or hidden has only the id of a swap. The catch-up fetches the swaps.
 */
import type { Registry } from '../../editor/stores';
import { store } from '../../store/handle';
import type { Swap } from '../../store/swaps';

/**
 * Calls a listener with a block's swap: at once, and when it arrives.
 *
 * @return A function that stops it.
 */
export function watchSwap(
	registry: Registry,

	id: string,
	listener: ( swap: Swap | undefined ) => void
): () => void {
	const update = () => listener( registry.select( store ).getSwap( id ) );
	update();

	return registry.subscribe( update, store );
}
