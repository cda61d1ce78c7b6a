/**
 * Tells a live block that it has a staged change, with no store subscription and no walk through the blocks:
 * each change signs in here for as long as it is on the canvas.
 */
import { useEffect, useState } from '@wordpress/element';

/** The action that tells the canvas that a block is about to make way for its new change. */
export const STAGING_ACTION = 'draftBlocks.staging.draftChange';

const counts = new Map< string, number >();
const listeners = new Set< () => void >();

function count( id: string, step: number ): void {
	counts.set( id, ( counts.get( id ) ?? 0 ) + step );
	listeners.forEach( ( listener ) => listener() );
}

function isReplaced( id: string | undefined ): boolean {
	return id !== undefined && !! counts.get( id );
}

export function useRegisterChange( replaces: string | undefined ): void {
	useEffect( () => {
		if ( replaces === undefined ) {
			return undefined;
		}
		count( replaces, 1 );
		return () => count( replaces, -1 );
	}, [ replaces ] );
}

// This runs in every block. `useSyncExternalStore` would schedule an effect in each render, also of a block with no id.
export function useHasChange( id: string | undefined ): boolean {
	const [ hasChange, setHasChange ] = useState( () => isReplaced( id ) );
	useEffect( () => {
		if ( id === undefined ) {
			return undefined;
		}
		const update = () => setHasChange( isReplaced( id ) );
		update();
		listeners.add( update );
		return () => void listeners.delete( update );
	}, [ id ] );
	return id !== undefined && hasChange;
}
