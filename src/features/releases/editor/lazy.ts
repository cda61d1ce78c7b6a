/**
 * What is fetched when a block first joins or leaves a release, or a release is dated.
 */
export { chooseDates } from './dates';
export { chooseRelease } from './dialog';
export { joinLastRelease, leaveRelease } from './membership';
