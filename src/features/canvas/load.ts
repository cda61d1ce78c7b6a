/**
 * Fetches the code that puts blocks out of sight. It brings the guards for them along, so no block is ever out of
 * sight without them. Until it arrives, and if it never does, the canvas shows every version with its label.
 */
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import type * as Versions from './lazy';

let request: Promise< void > | undefined;
let versions: typeof Versions | undefined;

export function loadVersions(): void {
	request ??= import( /* webpackChunkName: "versions" */ './lazy' ).then(
		( loaded ) => {
			versions = loaded;
			loaded.install();
			waiting.forEach( ( run ) => run( loaded ) );
			waiting.clear();
		},
		notifyLoadFailure
	);
}

const waiting = new Set< ( loaded: typeof Versions ) => void >();

/**
 * Runs a function once the code is there, without asking for it.
 *
 * @return A function that cancels the wait.
 */
export function whenLoaded( run: ( loaded: typeof Versions ) => void ) {
	if ( versions ) {
		run( versions );
	} else {
		waiting.add( run );
	}
	return () => void waiting.delete( run );
}
