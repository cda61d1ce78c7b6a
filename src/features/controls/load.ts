import { loadVersions } from '../canvas/load';

export function loadControls() {
	// Ahead of the first change, or the canvas would show both versions for a moment and scroll past the first.
	loadVersions();
	return import( /* webpackChunkName: "controls" */ './lazy' );
}
