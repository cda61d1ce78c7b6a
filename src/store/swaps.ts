import type { Slice } from './slice';

/** What a live release has done to one block, which has the swap's `id` as its own. */
export interface Swap {
	id: string;
	release: string;
	change: 'add' | 'replace' | 'remove';
}

const receiveSwaps = ( swaps: Swap[] ) =>
	( { type: 'RECEIVE_SWAPS', swaps } ) as const;

/** The swaps of the posts, templates, parts, patterns and menus that the editor has shown. */
export const swapsSlice = {
	reducers: {
		swaps: (
			state: Swap[] = [],
			action: ReturnType< typeof receiveSwaps >
		) =>
			action.type === 'RECEIVE_SWAPS'
				? [ ...state, ...action.swaps ]
				: state,
	},
	actions: { receiveSwaps },
	selectors: {
		getSwap: ( state: { swaps: Swap[] }, id: string ) =>
			state.swaps.find( ( swap ) => swap.id === id ),
	},
} satisfies Slice;
