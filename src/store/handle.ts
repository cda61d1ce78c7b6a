import type { checklistSlice } from './checklist';
import type { optionsSlice } from './options';
import type { releasesSlice } from './releases';
import { storeHandle } from './slice';
import type { swapsSlice } from './swaps';
import type { valuesSlice } from './values';

/** The store with its built-in slices. Any bundle may import this; it holds nothing but the name. */
export const store = storeHandle<
	typeof optionsSlice &
		typeof checklistSlice &
		typeof releasesSlice &
		typeof swapsSlice &
		typeof valuesSlice
>();
