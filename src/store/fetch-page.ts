import apiFetch from '@wordpress/api-fetch';

export interface Page< Item > {
	items: Item[];
	totalItems: number;
	totalPages: number;
}

/** Fetches one page of a list, with the totals from its headers. It rejects as `apiFetch` usually does. */
export async function fetchPage< Item >(
	path: string
): Promise< Page< Item > > {
	try {
		const response = await apiFetch( { path, parse: false } );
		return {
			items: await response.json(),
			totalItems: Number( response.headers.get( 'X-WP-Total' ) ),
			totalPages: Number( response.headers.get( 'X-WP-TotalPages' ) ),
		};
	} catch ( error ) {
		// Without `parse`, a refusal arrives as the response itself.
		throw error instanceof Response
			? await error.json().catch( () => null )
			: error;
	}
}
