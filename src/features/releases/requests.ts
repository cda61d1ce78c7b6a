/**
 * Makes and changes releases, and keeps the store's list in step. Each function rejects with the server's error.
 */
import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { store } from '../../store/handle';
import { RELEASES_PATH, type ReleaseSummary } from '../../store/releases';

/** What `PATCH /releases/{id}` takes. */
export interface ReleaseEdits {
	name?: string;
	publishAt?: string | null;
	revertAt?: string | null;
	/** In seconds. */
	postpone?: number;
	postponeDays?: number;
	/** Refuses the request if the release has another status by now. */
	ifStatus?: ReleaseSummary[ 'status' ];
	addPosts?: number[];
	removePosts?: number[];
}

export const getReleasePath = ( id: string ) =>
	`${ RELEASES_PATH }/${ encodeURIComponent( id ) }`;

/** Fetches the list again. If that fails, it gives the one from before. */
export async function refreshReleases(): Promise< ReleaseSummary[] > {
	await dispatch( store )
		.fetchReleases()
		.catch( () => {} );

	return select( store ).getFetchedReleases() ?? [];
}

export async function createRelease(
	data: ReleaseEdits
): Promise< ReleaseSummary > {
	const release = await apiFetch< ReleaseSummary >( {
		path: RELEASES_PATH,
		method: 'POST',
		data,
	} );
	const others = ( select( store ).getFetchedReleases() ?? [] ).filter(
		( { id } ) => id !== release.id
	);
	void dispatch( store ).receiveReleases( [ release, ...others ] );

	return release;
}

export async function editRelease(
	id: string,
	data: ReleaseEdits
): Promise< void > {
	await apiFetch( { path: getReleasePath( id ), method: 'PATCH', data } );
	// A post that joins one release leaves another.
	await refreshReleases();
}
