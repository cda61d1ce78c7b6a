import apiFetch from '@wordpress/api-fetch';
import { combineReducers, createReduxStore } from '@wordpress/data';
import type { Slice } from '../../../src/store/slice';

/** Labels by slug. */
export type Badges = Record< string, string >;

interface State {
	badges: Badges | null;
}

const receiveBadges = ( badges: Badges ) =>
	( { type: 'RECEIVE_BADGES', badges } ) as const;

type Action = ReturnType< typeof receiveBadges >;

const badgesSlice = {
	reducers: {
		badges: ( state: State[ 'badges' ] = null, action: Action ) =>
			action.type === 'RECEIVE_BADGES' ? action.badges : state,
	},
	actions: {},
	selectors: {
		// Null until the list has arrived.
		getBadges: ( state: State ) => state.badges,
	},
	resolvers: {
		// Runs once, when the selector of the same name is first called.
		getBadges:
			() =>
			async ( { dispatch }: { dispatch: ( action: Action ) => void } ) =>
				dispatch(
					receiveBadges(
						await apiFetch( { path: '/block-badges/v1/badges' } )
					)
				),
	},
} satisfies Slice;

const { reducers, ...rest } = badgesSlice;

export const store = createReduxStore( 'block-badges/data', {
	reducer: combineReducers( reducers ),
	...rest,
} );
