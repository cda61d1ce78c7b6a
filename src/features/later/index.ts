/**
 * Save for later: edit as always, then say when. Nothing of it is fetched until something has been edited.
 */
import { select, subscribe } from '@wordpress/data';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import './later.scss';

export function registerSaveForLater(): void {
	const stop = subscribe( () => {
		if ( select( 'core' ).__experimentalGetDirtyEntityRecords().length ) {
			stop();
			import(
				/* webpackChunkName: "later-controls" */ './controls'
			).then(
				( { registerControls } ) => registerControls(),
				notifyLoadFailure
			);
		}
	}, 'core' );
}
