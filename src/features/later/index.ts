/**
 * Save for later: edit as always, then say when. Nothing of it is fetched until something has been edited.
 */
import apiFetch from '@wordpress/api-fetch';
import { select, subscribe } from '@wordpress/data';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import './later.scss';

export function registerSaveForLater(): void {
	const stop = subscribe( () => {
		if ( select( 'core' ).__experimentalGetDirtyEntityRecords().length ) {
			stop();
			const loading = import(
				/* webpackChunkName: "later-controls" */ './controls'
			).then(
				( { registerControls } ) => registerControls(),
				notifyLoadFailure
			);
			// A save that comes at once waits for the code that may hold it.
			apiFetch.use( async ( options, next ) => {
				const hold = options.data && ( await loading );
				return hold ? hold( options, next ) : next( options );
			} );
		}
	}, 'core' );
}
