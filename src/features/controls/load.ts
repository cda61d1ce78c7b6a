export const loadControls = () =>
	import( /* webpackChunkName: "controls" */ './lazy' );
