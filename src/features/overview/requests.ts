/**
 * Turns what the screen shows and does into REST requests. Pure: it knows no store.
 */
import type { View } from '@wordpress/dataviews/wp';
import { buildQueryString } from '@wordpress/url';
import { toPatch } from './entry-plan';
import type { Change, Entry } from './types';

export const DRAFTS_PATH = '/draft-blocks/v1/drafts';

/** Writes the query string for a view. The ids of sortable fields are the route's `orderby` values. */
export function toQuery( view: View ): string {
	const chosen = ( ...fields: string[] ) => {
		const values = ( view.filters ?? [] )
			.filter( ( { field } ) => fields.includes( field ) )
			.flatMap( ( { value } ): unknown => value ?? [] );
		return values.join() || undefined;
	};
	const parameters = {
		search: view.search || undefined,
		post: chosen( 'post' ),
		type: chosen( 'title', 'block' ),
		state: chosen( 'state' ),
		release: chosen( 'release' ),
		orderby: view.sort?.field,
		order: view.sort?.direction,
		page: view.page,
		per_page: view.perPage,
	};
	return buildQueryString( parameters );
}

/**
 * Sorts blocks into one batch for each post or widget, so that each gets one update and progress can be shown.
 *
 * Whatever the table is sorted by, a batch goes down its post: of several changes to one live block, the last wins.
 */
export function toBatches( entries: Entry[] ): Entry[][] {
	const placeOf = ( { post, widget }: Entry ) => post ?? widget;

	return [ ...new Set( entries.map( placeOf ) ) ].map( ( place ) =>
		entries
			.filter( ( entry ) => placeOf( entry ) === place )
			.sort( ( a, b ) => a.position - b.position )
	);
}

// To the route, a block's release is one more thing that rescheduling sets.
function toFields( entry: Entry, change: Change ) {
	switch ( change.kind ) {
		case 'reschedule':
			return { action: 'reschedule', ...toPatch( entry, change.edits ) };
		case 'join':
			return { action: 'reschedule', release: change.release };
		case 'leave':
			return { action: 'reschedule', release: null };
		default:
			return { action: change.kind };
	}
}

/** Describes the request for one batch. */
export function toRequest( batch: Entry[], change: Change ) {
	const changes = batch.map( ( entry ) => ( {
		id: entry.id,
		...toFields( entry, change ),
	} ) );

	return {
		path: `${ DRAFTS_PATH }/batch`,
		method: 'POST',
		data: { changes },
	};
}
