import { store as noticesStore } from '@wordpress/notices';
import type { Registry } from '../../editor/stores';

export const NAMESPACE = 'draft-blocks/catch-up';

export const LOOK_EVERY_MILLISECONDS = 15000;

/** Shows the server's notice, if it has one, that a start which had been called off did not run. */
export function tellCancelled( registry: Registry, notice: string ): void {
	if ( notice ) {
		void registry
			.dispatch( noticesStore )
			.createWarningNotice( notice, { id: 'draft-blocks/restored' } );
	}
}
