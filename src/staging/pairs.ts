/**
 * Tells a live block that it has a staged change, with no store subscription and no walk through the blocks:
 * each change signs in here for as long as it is on the canvas.
 */
import { useEffect, useSyncExternalStore } from '@wordpress/element';

const counts = new Map< string | undefined, number >();
const listeners = new Set< () => void >();

function count( id: string, step: number ): void {
	counts.set( id, ( counts.get( id ) ?? 0 ) + step );
	listeners.forEach( ( listener ) => listener() );
}

function subscribe( listener: () => void ) {
	listeners.add( listener );
	return () => listeners.delete( listener );
}

const ignore = () => () => {};

export function useSignIn( replaces: string | undefined ): void {
	useEffect( () => {
		if ( replaces === undefined ) {
			return undefined;
		}
		count( replaces, 1 );
		return () => count( replaces, -1 );
	}, [ replaces ] );
}

export function useHasChange( id: string | undefined ): boolean {
	return useSyncExternalStore(
		id === undefined ? ignore : subscribe,
		() => !! counts.get( id )
	);
}
