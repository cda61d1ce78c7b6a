import type { ReduxStoreConfig, StoreDescriptor } from '@wordpress/data';

export const STORE_NAME = 'draft-blocks/data';

type Functions = Record< string, ( ...args: never[] ) => unknown >;

/**
 * One feature's part of the store. All slices share one namespace, and selectors get the whole state, in which each
 * reducer keeps the key that it has in `reducers`. Declare a slice with `satisfies Slice`, which keeps its types.
 */
export interface Slice {
	reducers: Functions;
	actions: Functions;
	selectors: Functions;
	resolvers?: Functions;
}

export type StoreHandle< S extends Slice > = StoreDescriptor<
	ReduxStoreConfig< unknown, S[ 'actions' ], S[ 'selectors' ] >
>;

/**
 * Gives a handle for `select()`, `dispatch()` and their hooks that is typed for the given slices.
 *
 * A registry looks a store up by its name alone, so a handle registers nothing and brings no slice's code into a
 * bundle: `storeHandle< typeof draftsSlice >()` needs only an `import type`.
 */
export function storeHandle< S extends Slice >(): StoreHandle< S > {
	return { name: STORE_NAME } as StoreHandle< S >;
}
