import apiFetch from '@wordpress/api-fetch';
import { createReduxStore } from '@wordpress/data';

/** The name of each kind of highlight, from `labels()` in includes/highlight.php. */
export type Labels = Record< string, string >;

interface State {
	labels: Labels | null;
}

interface Action {
	type: 'RECEIVE_LABELS';
	labels: Labels;
}

export const store = createReduxStore( 'my-extension/data', {
	reducer: ( state: State = { labels: null }, action: Action ): State =>
		action.type === 'RECEIVE_LABELS'
			? { ...state, labels: action.labels }
			: state,
	selectors: {
		// Null until the labels have arrived.
		getLabels: ( state: State ) => state.labels,
	},
	resolvers: {
		// Runs once, when the selector of the same name is first called.
		getLabels:
			() =>
			async ( {
				dispatch,
			}: {
				dispatch: ( action: Action ) => void;
			} ) => {
				const labels = await apiFetch< Labels >( {
					path: '/my-extension/v1/labels',
				} );
				dispatch( { type: 'RECEIVE_LABELS', labels } );
			},
	},
} );
