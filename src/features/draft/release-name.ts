import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { getConfig } from '../../editor/config';
import { store } from '../../store/handle';

declare module '../../editor/config' {
	interface EditorConfig {
		/** The names of the releases that the site had when the editor loaded, by id. */
		releaseNames: Record< string, string >;
	}
}

/** Gives the name that labels show for a release. It is called while blocks render, so it must not wait for a request. */
export function getReleaseName( id: string ): string {
	const name =
		select( store )
			.getFetchedReleases()
			?.find( ( release ) => release.id === id )?.name ??
		getConfig().releaseNames?.[ id ];

	return typeof name === 'string' ? name : __( 'Release', 'draft-blocks' );
}

/** Tells whether the site is known to have a release. An editor on a site with none makes no request about them. */
export function hasReleases(): boolean {
	return !! (
		select( store ).getFetchedReleases() ??
		Object.keys( getConfig().releaseNames ?? {} )
	).length;
}
