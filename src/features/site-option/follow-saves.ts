import { dispatch, select, subscribe } from '@wordpress/data';
import { store } from '../../store/handle';

interface CoreSelectors {
	isSavingEntityRecord: ( kind: string, name: string ) => boolean;
}

/** Fetches the values again whenever this editor has saved the site's settings, such as the tagline. */
export function followSavedSettings(): void {
	let wasSaving = false;
	subscribe( () => {
		const core = select( 'core' ) as unknown as CoreSelectors | undefined;
		const isSaving = !! core?.isSavingEntityRecord( 'root', 'site' );
		const hasSaved = wasSaving && ! isSaving;
		wasSaving = isSaving;
		if ( hasSaved ) {
			void dispatch( store ).invalidateResolutionForStoreSelector(
				'getOption'
			);
		}
	}, 'core' );
}
