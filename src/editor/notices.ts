import { store as noticesStore } from '@wordpress/notices';
import type { Registry } from './stores';

/** One id for every outcome, so that the latest replaces the one before. */
const id = 'draft-blocks/status';

export function announce( registry: Registry, message: string ): void {
	void registry
		.dispatch( noticesStore )
		.createSuccessNotice( message, { id, type: 'snackbar' } );
}

export function warn( registry: Registry, message: string ): void {
	void registry
		.dispatch( noticesStore )
		.createWarningNotice( message, { id } );
}

export function refuse( registry: Registry, reasons: readonly string[] ): void {
	void registry
		.dispatch( noticesStore )
		.createErrorNotice( [ ...new Set( reasons ) ].join( ' ' ), { id } );
}
