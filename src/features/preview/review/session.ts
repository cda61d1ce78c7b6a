/**
 * What a review carries from one page to the next, within one tab.
 */
import { config } from './config';
import type { Place } from './place';

interface Session {
	/** The release's, from when the review began. An answer is for that. */
	fingerprint?: string | undefined;
	/** An answer that has not been sent. */
	name?: string;
	note?: string;
	/** These two are for the next page only. `focus` is a control's ID. */
	place?: Place | undefined;
	focus?: string | undefined;
}

const KEY = `draft-blocks-review-${ config.release }`;

export const recall = (): Session =>
	JSON.parse( window.sessionStorage.getItem( KEY ) ?? '{}' );

export function remember( fields: Session ) {
	const session = { ...recall(), ...fields };
	window.sessionStorage.setItem( KEY, JSON.stringify( session ) );
}
