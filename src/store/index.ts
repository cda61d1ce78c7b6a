import { combineReducers, registerStore } from '@wordpress/data';
import { checklistSlice } from './checklist';
import { optionsSlice } from './options';
import { releasesSlice } from './releases';
import { STORE_NAME, type Slice } from './slice';
import { swapsSlice } from './swaps';
import { valuesSlice } from './values';

/**
 * Registers `draft-blocks/data`. One entry point on a screen calls this; all other code imports `./handle`.
 *
 * @param extraSlices Slices that only this screen needs.
 */
export function registerDataStore( ...extraSlices: Slice[] ): void {
	const slices: Slice[] = [
		optionsSlice,
		checklistSlice,
		releasesSlice,
		swapsSlice,
		valuesSlice,
		...extraSlices,
	];
	const merge = ( part: keyof Slice ) =>
		Object.fromEntries(
			slices.flatMap( ( slice ) => Object.entries( slice[ part ] ?? {} ) )
		);

	registerStore( STORE_NAME, {
		reducer: combineReducers( merge( 'reducers' ) ),
		actions: merge( 'actions' ),
		selectors: merge( 'selectors' ),
		resolvers: merge( 'resolvers' ),
	} );
}
