import domReady from '@wordpress/dom-ready';
import { isCustomizer } from '../../editor/config';

/** Fetches the notices and the guard that only the Customizer needs. */
export function registerCustomizer(): void {
	domReady( () => {
		if ( isCustomizer() ) {
			void import( /* webpackChunkName: "customizer" */ './lazy' );
		}
	} );
}
