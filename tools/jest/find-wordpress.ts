import { findCore } from '../core';

/** Jest's global set-up: finds the WordPress whose scripts the tests run. `WP_RELEASE=6.8` chooses the older one. */
export default async function findWordPress(): Promise< void > {
	process.env.JEST_WORDPRESS = await findCore( process.env.WP_RELEASE );
}
