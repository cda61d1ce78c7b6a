/**
 * Turns what the screen shows and does into REST requests. Pure: it knows no store.
 */
import type { View } from '@wordpress/dataviews/wp';
import { buildQueryString } from '@wordpress/url';
import type { Change, Draft } from './types';

export const DRAFTS_PATH = '/draft-blocks/v1/drafts';

/**
 * Writes the query string for a view. The ids of sortable fields are the route's `orderby` values.
 *
 * @param view What the table is set to show.
 */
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
 *
 * @param drafts The chosen blocks.
 * @param change What is done to them.
 */
export function inWorkingOrder( drafts: Draft[], change: Change ): Draft[] {
	const direction = change.kind === 'discard' ? -1 : 1;
	return [ ...drafts ].sort(
		( a, b ) => direction * ( a.position - b.position )
	);
}

/**
 * Describes the request for one block's change.
 *
 * @param draft  The block.
 * @param change What is done to it.
 */
export function toRequest( draft: Draft, change: Change ) {
	const path = `${ DRAFTS_PATH }/${ draft.id }`;
	switch ( change.kind ) {
		case 'publish':
			return { path: `${ path }/publish`, method: 'POST' };
		case 'discard':
			return { path, method: 'DELETE' };
		case 'reschedule':
			// A live block has no date to go live. If that is the only change, the server says so.
			return {
				path,
				method: 'PATCH',
				data:
					draft.state === 'ending' && 'unpublishAt' in change.dates
						? { unpublishAt: change.dates.unpublishAt }
						: change.dates,
			};
	}
}
