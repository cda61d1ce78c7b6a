/**
 * What is fetched when a block first joins or leaves a release.
 */
export { chooseRelease } from './dialog';
export { joinLastRelease, leaveRelease } from './membership';
