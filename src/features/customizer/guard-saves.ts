/**
 * Gives a save with drafts a status that core refuses once the plugin is off, when it would store them in the clear.
 *
 * Patches core: relies on core refusing a status that it does not know.
 */
import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';
import { explainInactive, GUARD_PREFIX } from '../../editor/guard';

interface SaveRequest {
	customized?: string;
	customize_changeset_status?: string;
}

interface Customizer {
	bind: < Data >( event: string, listener: ( data: Data ) => void ) => void;
}

export function guardChangesets(): void {
	const customizer: Customizer = Object( window ).wp.customize;
	customizer.bind( 'save-request-params', ( request: SaveRequest ) => {
		const status = request.customize_changeset_status;
		if ( status && request.customized?.includes( 'isBlockDraft' ) ) {
			request.customize_changeset_status = GUARD_PREFIX + status;
		}
	} );
	customizer.bind( 'error', ( request ) => {
		const code = Object( request ).responseJSON?.data;
		if ( code === 'bad_customize_changeset_status' ) {
			void dispatch( noticesStore ).createErrorNotice(
				explainInactive(),
				{ id: 'draft-blocks/status' }
			);
		}
	} );
}
