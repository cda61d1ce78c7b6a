import { rmSync } from 'node:fs';
import type { FullConfig } from '@playwright/test';
import { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

/** Logs in once, for every test. */
export default async function globalSetup( config: FullConfig ) {
	const storageStatePath = String( process.env.STORAGE_STATE_PATH );
	rmSync( storageStatePath, { force: true } );
	const requestUtils = await RequestUtils.setup( {
		baseURL: config.projects[ 0 ]?.use.baseURL,
		storageStatePath,
	} );
	await requestUtils.setupRest();
	await requestUtils.request.dispose();
}
