import type { ChecklistItem, ChecklistStatus } from '../../types/checklist';
import type { RequestError } from './request-error';
import type { Slice } from './slice';

/** What a check that was registered in PHP found. */
export interface CheckResult {
	name: string;
	/** `error` when the check itself is broken. */
	status: ChecklistStatus | 'error';
	message: string;
	/** Text that the block concerned holds, or empty. */
	find: string;
	/** If only a draft has the fault: how many drafts start before it. */
	draft?: number;
}

export type CheckResults = { results: CheckResult[] } | { error: RequestError };

interface State {
	checklistItems: ChecklistItem[];
	checklistErrors: string[];
	checkResults: Record< string, CheckResults >;
}

const actions = {
	// Takes a valid item; other plugins use `registerItem`, which checks it.
	addChecklistItem: ( item: ChecklistItem ) =>
		( { type: 'ADD_CHECKLIST_ITEM', item } ) as const,
	addChecklistError: ( message: string ) =>
		( { type: 'ADD_CHECKLIST_ERROR', message } ) as const,
	receiveCheckResults: ( postId: number, answer: CheckResults ) =>
		( { type: 'RECEIVE_CHECK_RESULTS', postId, answer } ) as const,
};

type Action = ReturnType< ( typeof actions )[ keyof typeof actions ] >;

/** Other plugins' checklist items, the reasons why some were left out, and the results of checks in PHP. */
export const checklistSlice = {
	reducers: {
		checklistItems: ( state: ChecklistItem[] = [], action: Action ) =>
			action.type === 'ADD_CHECKLIST_ITEM'
				? [ ...state, action.item ]
				: state,
		checklistErrors: ( state: string[] = [], action: Action ) =>
			action.type === 'ADD_CHECKLIST_ERROR'
				? [ ...new Set( state ).add( action.message ) ]
				: state,
		checkResults: (
			state: State[ 'checkResults' ] = {},
			action: Action
		) =>
			action.type === 'RECEIVE_CHECK_RESULTS'
				? { ...state, [ action.postId ]: action.answer }
				: state,
	},
	actions,
	selectors: {
		getChecklistItems: ( state: State ) => state.checklistItems,
		getChecklistErrors: ( state: State ) => state.checklistErrors,
		// Undefined until the server has answered once.
		getCheckResults: ( state: State, postId: number ) =>
			state.checkResults[ postId ],
	},
} satisfies Slice;
