import apiFetch from '@wordpress/api-fetch';
import { fetchPage } from '../../store/fetch-page';
import { toRequestError, type RequestError } from '../../store/request-error';
import { storeHandle, type Slice } from '../../store/slice';
import { DRAFTS_PATH, toBatches, toRequest } from './requests';
import type { Change, Entry, Job } from './types';

export type DraftList =
	| { drafts: Entry[]; totalItems: number; totalPages: number }
	| { error: RequestError };

interface State {
	draftLists: ReadonlyMap< string, DraftList >;
	draftsVersion: number;
	draftsJob: Job | null;
}

const receiveList = ( key: string, list: DraftList ) =>
	( { type: 'RECEIVE_DRAFT_LIST', key, list } ) as const;

const setJob = ( job: Job | null ) =>
	( { type: 'SET_DRAFTS_JOB', job } ) as const;

/** Has the lists fetched again. Call it after anything that changes drafts or releases on the server. */
export const refreshDrafts = () => ( { type: 'REFRESH_DRAFTS' } ) as const;

type Action = ReturnType<
	typeof receiveList | typeof setJob | typeof refreshDrafts
>;

interface Thunk {
	dispatch: ( action: Action ) => void;
}

async function fetchList( query: string ): Promise< DraftList > {
	try {
		const { items, ...totals } = await fetchPage< Entry >(
			`${ DRAFTS_PATH }?${ query }`
		);
		return { drafts: items, ...totals };
	} catch ( error ) {
		return { error: toRequestError( error ) };
	}
}

// Gives the blocks that could not be changed.
async function sendBatch(
	batch: Entry[],
	change: Change
): Promise< Job[ 'failures' ] > {
	try {
		const results = await apiFetch< { error: RequestError | null }[] >(
			toRequest( batch, change )
		);
		return batch.flatMap( ( entry, index ) => {
			const error = results[ index ]?.error;
			return error ? { entry, message: error.message } : [];
		} );
	} catch ( error ) {
		const { message } = toRequestError( error );
		return batch.map( ( entry ) => ( { entry, message } ) );
	}
}

/** The site's drafts, a page at a time, and the change that is being made to some of them. */
export const draftsSlice = {
	reducers: {
		draftLists(
			state: State[ 'draftLists' ] = new Map(),
			action: Action
		): State[ 'draftLists' ] {
			if ( action.type === 'RECEIVE_DRAFT_LIST' ) {
				return new Map( state ).set( action.key, action.list );
			}
			return action.type === 'REFRESH_DRAFTS' ? new Map() : state;
		},
		draftsVersion: ( state = 0, action: Action ) =>
			action.type === 'REFRESH_DRAFTS' ? state + 1 : state,
		draftsJob: ( state: Job | null = null, action: Action ) =>
			action.type === 'SET_DRAFTS_JOB' ? action.job : state,
	},
	actions: {
		refreshDrafts,
		dismissDraftsJob: () => setJob( null ),
		// One post at a time. A failure does not stop the rest.
		changeDrafts:
			( drafts: Entry[], change: Change ) =>
			async ( { dispatch }: Thunk ) => {
				const job = { kind: change.kind, total: drafts.length };
				let failures: Job[ 'failures' ] = [];
				let done = 0;
				for ( const batch of toBatches( drafts ) ) {
					dispatch( setJob( { ...job, done, failures } ) );
					failures = failures.concat(
						await sendBatch( batch, change )
					);
					done += batch.length;
				}
				dispatch( setJob( { ...job, done, failures } ) );
				dispatch( refreshDrafts() );
			},
	},
	selectors: {
		// Starts the request, and is undefined while it runs. With the version, a late answer never hides a newer one.
		getDrafts: ( state: State, query: string, version: number ) =>
			state.draftLists.get( `${ version } ${ query }` ),
		getDraftsVersion: ( state: State ) => state.draftsVersion,
		getDraftsJob: ( state: State ) => state.draftsJob,
	},
	resolvers: {
		getDrafts:
			( query: string, version: number ) =>
			async ( { dispatch }: Thunk ) =>
				dispatch(
					receiveList(
						`${ version } ${ query }`,
						await fetchList( query )
					)
				),
	},
} satisfies Slice;

export const store = storeHandle< typeof draftsSlice >();
