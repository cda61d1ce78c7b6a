import apiFetch from '@wordpress/api-fetch';
import { getReleasePath, refreshReleases } from '../requests';
import { fetchPage, type Page } from '../../../store/fetch-page';
import { RELEASES_PATH } from '../../../store/releases';
import {
	toRequestError,
	type RequestError,
} from '../../../store/request-error';
import { storeHandle, type Slice } from '../../../store/slice';
import { refreshDrafts } from '../../overview/store';
import { runRelease } from './run';
import type { Change, Release, Run, RunAction } from './types';

/** The latest answer. It stays while the next is fetched, so that the screen neither flickers nor loses the focus. */
export interface Answer< Value = unknown > {
	version: number;
	value?: Value;
	error?: RequestError;
}

interface State {
	releaseAnswers: ReadonlyMap< string, Answer >;
	releasesVersion: number;
	releaseRun: Run | null;
}

const receiveAnswer = ( path: string, answer: Answer ) =>
	( { type: 'RECEIVE_RELEASE_ANSWER', path, answer } ) as const;

const setRun = ( run: Run | null ) =>
	( { type: 'SET_RELEASE_RUN', run } ) as const;

type Action = ReturnType<
	typeof receiveAnswer | typeof setRun | typeof refreshDrafts
>;

interface Thunk {
	dispatch: ( action: Action ) => void;
}

// The list of changes stands in for its `pages`, so the fewest are asked for.
const releasePath = ( id: string ) => `${ getReleasePath( id ) }?per_page=1`;

export const CHANGES_PER_PAGE = 50;

const changesPath = ( id: string, page: number ) =>
	`${ getReleasePath( id ) }/changes?page=${ page }&per_page=${ CHANGES_PER_PAGE }`;

const fetchAnswer =
	(
		path: string,
		version: number,
		request: ( path: string ) => Promise< unknown >
	) =>
	async ( { dispatch }: Thunk ) => {
		const answer = await request( path ).then(
			( value ) => ( { value } ),
			( error: unknown ) => ( { error: toRequestError( error ) } )
		);
		dispatch( receiveAnswer( path, { version, ...answer } ) );
	};

/** The releases with their changes and problems, and the one that is being published or reverted. */
export const releaseScreenSlice = {
	reducers: {
		releaseAnswers(
			state: State[ 'releaseAnswers' ] = new Map(),
			action: Action
		): State[ 'releaseAnswers' ] {
			if ( action.type !== 'RECEIVE_RELEASE_ANSWER' ) {
				return state;
			}
			const { path, answer } = action;
			const earlier = state.get( path );
			// A request that fails must not close a dialog that is open, unless the release is gone.
			const isGone =
				answer.error?.code === 'draft_blocks_release_not_found';
			const value = isGone ? undefined : earlier?.value;

			return earlier && earlier.version > answer.version
				? state
				: new Map( state ).set( path, { value, ...answer } );
		},
		// Whatever changes drafts can change a release, and the other way round.
		releasesVersion: ( state = 0, action: Action ) =>
			action.type === 'REFRESH_DRAFTS' ? state + 1 : state,
		releaseRun: ( state: Run | null = null, action: Action ) =>
			action.type === 'SET_RELEASE_RUN' ? action.run : state,
	},
	actions: {
		dismissReleaseRun: () => setRun( null ),
		startReleaseRun:
			( release: Release, action: RunAction ) =>
			async ( { dispatch }: Thunk ) => {
				let steps = 0;
				const show = ( run: Run ) => {
					dispatch( setRun( run ) );
					// The release has its new status from the first answer on.
					if ( run.progress && ++steps === 1 ) {
						dispatch( refreshDrafts() );
					}
				};
				show( await runRelease( release, action, show ) );
				dispatch( refreshDrafts() );
				await refreshReleases();
			},
	},
	selectors: {
		// Each starts a request for each new version, and is undefined until the first answer.
		/* eslint-disable @typescript-eslint/no-unused-vars -- Only the resolvers read the version. */
		getReleaseList: ( state: State, query: string, _version: number ) =>
			state.releaseAnswers.get( RELEASES_PATH + query ) as
				Answer< Page< Release > > | undefined,
		getRelease: ( state: State, id: string, _version: number ) =>
			state.releaseAnswers.get( releasePath( id ) ) as
				Answer< Release > | undefined,
		getChanges: (
			state: State,
			id: string,
			page: number,
			_version: number
		) =>
			state.releaseAnswers.get( changesPath( id, page ) ) as
				Answer< Page< Change > > | undefined,
		/* eslint-enable @typescript-eslint/no-unused-vars */
		getReleasesVersion: ( state: State ) => state.releasesVersion,
		getReleaseRun: ( state: State ) => state.releaseRun,
	},
	resolvers: {
		getReleaseList: ( query: string, version: number ) =>
			fetchAnswer( RELEASES_PATH + query, version, fetchPage ),
		getRelease: ( id: string, version: number ) =>
			fetchAnswer( releasePath( id ), version, ( path ) =>
				apiFetch( { path } )
			),
		getChanges: ( id: string, page: number, version: number ) =>
			fetchAnswer( changesPath( id, page ), version, fetchPage ),
	},
} satisfies Slice;

export const releaseStore = storeHandle< typeof releaseScreenSlice >();
