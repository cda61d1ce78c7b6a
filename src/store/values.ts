import type { Slice } from './slice';

/** Something other than a block that a release holds, such as a title or a color. All text is plain. */
export interface Value {
	/** The same for the same route and path in any release. */
	id: string;
	/** Null for one that has only been compared. */
	release: string | null;
	/** Null once its release has been deleted. The value then waits for another. */
	releaseName: string | null;
	/** Core's route for where it is, such as `/wp/v2/pages/12`. */
	route: string;
	/** `post-12` or `site`. */
	source: string;
	title: string;
	/** Keys into the route's body. See model/values.ts. */
	path: string[];
	label: string;
	type: 'text' | 'image' | 'color' | 'other';
	/** As the route takes it. Null stands for none. */
	value: unknown;
	before: string | null;
	after: string | null;
	beforeMedia: string | null;
	afterMedia: string | null;
	/** Whether its release has published it. */
	isLive: boolean;
}

const receiveValues = ( values: Value[] ) =>
	( { type: 'RECEIVE_VALUES', values } ) as const;

/** The staged values of the open post, the site and Styles. */
export const valuesSlice = {
	reducers: {
		values: (
			state: Value[] = [],
			action: ReturnType< typeof receiveValues >
		) => ( action.type === 'RECEIVE_VALUES' ? action.values : state ),
	},
	actions: { receiveValues },
	selectors: { getValues: ( state: { values: Value[] } ) => state.values },
} satisfies Slice;
