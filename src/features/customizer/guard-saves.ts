/**
 * Gives a save with drafts a status that core refuses once the plugin is off, when it would store them in the clear.
 */
import { GUARD_PREFIX } from '../../editor/config';

interface SaveRequest {
	customized?: string;
	customize_changeset_status?: string;
}

interface Customizer {
	bind: ( event: string, listener: ( request: SaveRequest ) => void ) => void;
}

export function guardChangesets(): void {
	const customizer: Customizer = Object( window ).wp.customize;
	customizer.bind( 'save-request-params', ( request ) => {
		const status = request.customize_changeset_status;
		if ( status && request.customized?.includes( 'isBlockDraft' ) ) {
			request.customize_changeset_status = GUARD_PREFIX + status;
		}
	} );
}
