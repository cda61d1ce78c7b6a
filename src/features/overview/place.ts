/**
 * Keeps the open tab and release in the address, so that links, reloading and the Back button work.
 */
import { useEffect, useSyncExternalStore } from '@wordpress/element';
import { addQueryArgs, removeQueryArgs } from '@wordpress/url';

export interface Place {
	tab: 'drafts' | 'releases';
	releaseId?: string;
}

export function getAddress( { tab, releaseId }: Place ): string {
	const screen = removeQueryArgs( window.location.href, 'tab', 'release' );
	if ( releaseId ) {
		return addQueryArgs( screen, { release: releaseId } );
	}
	return tab === 'drafts' ? screen : addQueryArgs( screen, { tab } );
}

export function goTo( place: Place ): void {
	const address = getAddress( place );
	if ( address !== window.location.href ) {
		window.history.pushState( null, '', address );
		window.dispatchEvent( new PopStateEvent( 'popstate' ) );
	}
}

function subscribe( onChange: () => void ) {
	window.addEventListener( 'popstate', onChange );
	return () => window.removeEventListener( 'popstate', onChange );
}

/** Calls a function, if there is one, when the user goes to another tab or release. */
export function useOnLeave( onLeave: ( () => void ) | undefined ): void {
	useEffect( () => onLeave && subscribe( onLeave ), [ onLeave ] );
}

export function usePlace(): Place {
	const query = new URLSearchParams(
		useSyncExternalStore( subscribe, () => window.location.search )
	);
	const releaseId = query.get( 'release' ) || undefined;

	return releaseId || query.get( 'tab' ) === 'releases'
		? { tab: 'releases', releaseId }
		: { tab: 'drafts' };
}
