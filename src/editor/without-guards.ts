import { addFilter, hasFilter, removeFilter } from '@wordpress/hooks';

// The flag is a hook, so that a bundle that shares no modules with the guards can set it too.
const HOOK = 'draftBlocks.guards.deliberateEdit';
const NAMESPACE = 'draft-blocks/guards';

export function areGuardsOff(): boolean {
	return hasFilter( HOOK, NAMESPACE );
}

/**
 * Runs block editor actions exactly as given, for an action whose purpose is to publish, discard or link a draft.
 *
 * Any bundle may import this file.
 *
 * @param edit Dispatches the actions. Only its synchronous part is exempt.
 */
export function withoutGuards< Result >( edit: () => Result ): Result {
	if ( areGuardsOff() ) {
		return edit();
	}
	addFilter( HOOK, NAMESPACE, () => true );
	try {
		return edit();
	} finally {
		removeFilter( HOOK, NAMESPACE );
	}
}
