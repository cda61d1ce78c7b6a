export const load = () => import( /* webpackChunkName: "later" */ './lazy' );
