/**
 * What the review asks of the preview's own address. Each function rejects with the server's error.
 */
import { __ } from '@wordpress/i18n';
import type { Answer } from '../../releases/answers';
import type { ListedChange } from '../../releases/screen/change-facts';
import { config } from './config';
import { recall, remember } from './session';

/** A change as the review walks to it. */
export interface Stop extends ListedChange {
	/** Its page in this preview. */
	href: string | null;
}

export interface StopPage {
	items: Stop[];
	total: number;
}

async function ask< Result >(
	query: Record< string, string >,
	body?: URLSearchParams
): Promise< Result > {
	const url = new URL( window.location.href );
	for ( const [ name, value ] of Object.entries( query ) ) {
		url.searchParams.set( `draft-blocks-${ name }`, value );
	}
	const headers = { Accept: 'application/json' };
	const sent = body ? { method: 'POST', body } : {};
	const result = await window
		.fetch( url, { headers, ...sent } )
		.then( ( response ) => response.json() )
		.catch( () => ( {
			code: 'fetch_error',
			message: __(
				'The site did not answer. Check your connection, and try again.',
				'draft-blocks'
			),
		} ) );

	return result.code ? Promise.reject( result ) : result;
}

const pages = new Map< number, StopPage >();

/** Both count from 0. */
export const pageOf = ( position: number ) =>
	Math.max( 0, Math.floor( position / config.perPage ) );

export async function fetchStops( page: number ): Promise< StopPage > {
	const query = { review: 'changes', page: `${ page + 1 }` };
	const stops = pages.get( page ) ?? ( await ask< StopPage >( query ) );
	stops.items.forEach( ( stop, index ) => {
		stop.position = page * config.perPage + index;
	} );
	pages.set( page, stops );

	return stops;
}

/** Finds the stop after or before a position. A page of the list is short where a link leaves changes out. */
export async function fetchNeighbour( position: number, step: 1 | -1 ) {
	for ( let page = pageOf( position + step ); page >= 0; page += step ) {
		const { items, total } = await fetchStops( page );
		const stop =
			step > 0
				? items.find( ( each ) => each.position > position )
				: items.findLast( ( each ) => each.position < position );
		if ( stop || page * config.perPage >= total ) {
			return stop;
		}
	}
	return undefined;
}

/** It takes a look at every page of the release, so it is asked for once in a review. */
export async function fetchFingerprint(): Promise< string > {
	const { fingerprint } = recall().fingerprint
		? recall()
		: await ask< { fingerprint: string } >( { review: 'fingerprint' } );
	remember( { fingerprint } );

	return String( fingerprint );
}

/** Sends it with the name and the note that have been typed. */
export async function sendAnswer( answer: Answer ) {
	const { nonce } = config;
	const { name = '', note = '' } = recall();
	const fingerprint = await fetchFingerprint();
	const fields = { answer, name, note, nonce, fingerprint };

	await ask( { review: 'answer' }, new URLSearchParams( fields ) );
}
