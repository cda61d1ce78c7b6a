import apiFetch from '@wordpress/api-fetch';
import type { Slice } from './slice';

export const RELEASES_PATH = '/draft-blocks/v1/releases';

export type ReleaseStatus = 'open' | 'scheduled' | 'held' | 'live' | 'reverted';

/** What is known of a release without a look at its members; see docs/reference.md. The name is plain text. */
export interface ReleaseSummary {
	id: string;
	name: string;
	status: ReleaseStatus;
	publishAt: string | null;
	revertAt: string | null;
	/** The posts that it publishes as a whole. */
	posts: number[];
	/** Whether the user owns it or edits other people's posts. Anyone else can only add to it. */
	isManager: boolean;
}

type Releases = ReleaseSummary[] | null;

const receiveReleases = ( releases: ReleaseSummary[] ) =>
	( { type: 'RECEIVE_RELEASES', releases } ) as const;

type Action = ReturnType< typeof receiveReleases >;

/** Fetches the list again, and rejects if that fails. */
const fetchReleases =
	() =>
	async ( { dispatch }: { dispatch: ( action: Action ) => void } ) =>
		dispatch(
			receiveReleases(
				await apiFetch( { path: `${ RELEASES_PATH }?context=embed` } )
			)
		);

const readReleases = ( state: { releases: Releases } ) => state.releases;

/** The site's releases, newest first. The list is null until it has arrived. */
export const releasesSlice = {
	reducers: {
		releases: ( state: Releases = null, action: Action ) =>
			action.type === 'RECEIVE_RELEASES' ? action.releases : state,
	},
	actions: { receiveReleases, fetchReleases },
	selectors: {
		// Starts the request.
		getReleases: readReleases,
		// Starts none.
		getFetchedReleases: readReleases,
	},
	resolvers: { getReleases: fetchReleases },
} satisfies Slice;
