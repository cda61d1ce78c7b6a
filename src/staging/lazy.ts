/**
 * What is fetched when a change is first staged, scheduled or selected.
 */
export { scheduleBlock } from './schedule/dialog';
export { discardChange, stageChange } from './actions';
export { Details } from './details';
export { applyPublishing } from './apply-publishing';
export { clearSwaps, compareChange } from './review';
