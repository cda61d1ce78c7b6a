/**
 * What is fetched when a change is first staged, scheduled, selected or due.
 */
export {
	discardChange,
	discardRemovals,
	stageChanges,
	stageRemovals,
} from './actions';
export { catchUp } from './catch-up';
export { Details } from './details';
export { chooseRelease } from '../releases/editor/dialog';
export { joinLastRelease, leaveRelease } from '../releases/editor/membership';
export { confirmSwaps, compareChange } from './review';
export { scheduleBlocks } from './schedule/dialog';
