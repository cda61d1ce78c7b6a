import { lazy } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FunctionComponent } from 'react';

export function explainFailure(): string {
	return __(
		'Part of Draft Blocks could not be loaded. Check your connection, save your work and reload the page.',
		'draft-blocks'
	);
}

/** Like `lazy()`, which would crash the block around it when the network fails. */
export function lazyOrExplain< Props >(
	fetchComponent: () => Promise< FunctionComponent< Props > >
) {
	const Failure: FunctionComponent< Props > = () => (
		<p>{ explainFailure() }</p>
	);
	return lazy( async () => ( {
		default: await fetchComponent().catch( () => Failure ),
	} ) );
}
