import { __ } from '@wordpress/i18n';
import { getConfig } from '../editor/config';

declare module '../editor/config' {
	interface EditorConfig {
		/** The names of the site's releases, by id. */
		releaseNames: Record< string, string >;
	}
}

/** Gives the name that labels show for a release. It is called while blocks render, so it must not wait for a request. */
export function getReleaseName( id: string ): string {
	const name = getConfig().releaseNames?.[ id ];

	return typeof name === 'string' ? name : __( 'Release', 'draft-blocks' );
}
