import { onDemand } from '../../editor/on-demand';

export const load = () => import( /* webpackChunkName: "staging" */ './lazy' );

export const withStaging = onDemand( load );
