/**
 * What is fetched when a change is first staged, scheduled or selected.
 */
export { discardChange, discardRemovals, stageRemovals } from './actions';
export { compareChange } from './compare-change';
export { Details } from './details';
export { scheduleBlocks } from './schedule/dialog';
export { stageAnotherChange, stageChanges } from './stage-changes';
