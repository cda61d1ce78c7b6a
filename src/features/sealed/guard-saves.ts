/**
 * Words each request that holds drafts so that core refuses it once the plugin is off, when it would store them in the clear.
 *
 * Patches core: relies on core refusing a method that it does not know.
 */
import apiFetch, { type APIFetchMiddleware } from '@wordpress/api-fetch';
import { explainInactive, GUARD_PREFIX } from '../../editor/guard';

const guardSave: APIFetchMiddleware = async ( options, next ) => {
	const { method = 'GET', path = '', data } = options;
	const isOfCore = /^\/?(wp\/v2|batch)\//.test( path );
	if ( ! isOfCore || ! JSON.stringify( data )?.includes( 'isBlockDraft' ) ) {
		return next( options );
	}
	const headers = {
		...options.headers,
		'X-HTTP-Method-Override': GUARD_PREFIX + method,
	};
	try {
		return await next( { ...options, method: 'POST', headers } );
	} catch ( error ) {
		throw Object( error ).code === 'rest_no_route'
			? { code: 'draft_blocks_inactive', message: explainInactive() }
			: error;
	}
};

/** The middleware that is added first runs last, so the others see the real method. */
export const guardSaves = () => apiFetch.use( guardSave );
