import { onDemand } from '../../../editor/on-demand';

// It shares a chunk with the schedule dialog, which shows the same form.
export const withMembership = onDemand(
	() => import( /* webpackChunkName: "staging" */ './lazy' )
);
