/**
 * Selects the block that a link from the overview names. The code is fetched only for such a link.
 */
import { notifyLoadFailure } from '../../editor/lazy-or-notify';

export function registerSelectFromLink(): void {
	// Read now: the site editor rewrites its address.
	const parameters = new URLSearchParams( window.location.search );
	const position = parameters.get( 'draft-block' );
	if ( position && /^\d+$/.test( position ) ) {
		import( /* webpackChunkName: "select-from-link" */ './select' ).then(
			( { selectWhenLoaded } ) =>
				selectWhenLoaded(
					Number( position ),
					parameters.get( 'draft-widget' )
				),
			notifyLoadFailure
		);
	}
}
