/**
 * Asks now and then, and when the user comes back to the window, whether a release has started or ended.
 */
import { hasReleases } from '../../draft/release-name';

const LOOK_EVERY_MILLISECONDS = 15000;

function look(): void {
	if ( hasReleases() && ! document.hidden ) {
		import( /* webpackChunkName: "release-news" */ './news' ).then(
			( { tellOfReleases } ) => tellOfReleases(),
			// Nobody has asked for this, and the next look tries again.
			() => {}
		);
	}
}

export function registerReleaseWatch(): void {
	setInterval( look, LOOK_EVERY_MILLISECONDS );
	document.addEventListener( 'visibilitychange', look );
}
