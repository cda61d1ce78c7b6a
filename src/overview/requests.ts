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
		orderby: view.sort?.field,
		order: view.sort?.direction,
		page: view.page,
		per_page: view.perPage,
	};
	return buildQueryString( parameters );
}

/**
 * Orders blocks for one change after another, whatever the table is sorted by.
 *
 * Of several changes to one live block, the last in the post wins. Discarding goes backwards, so that a draft inside
 * another is still there when its turn comes.
 */
export function inWorkingOrder( drafts: Entry[], change: Change ): Entry[] {
	const direction = change.kind === 'discard' ? -1 : 1;
	return [ ...drafts ].sort(
		( a, b ) => direction * ( a.position - b.position )
	);
}

/** Describes the request for one block's change. */
export function toRequest( entry: Entry, change: Change ) {
	const path = `${ DRAFTS_PATH }/${ entry.id }`;
	switch ( change.kind ) {
		case 'publish':
			return { path: `${ path }/publish`, method: 'POST' };
		case 'discard':
			return { path, method: 'DELETE' };
		case 'reschedule':
			return {
				path,
				method: 'PATCH',
				data: toPatch( entry, change.edits ),
			};
	}
}
