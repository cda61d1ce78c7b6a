/**
 * Fetches code on demand where there is no room to explain a failure, so a notice does.
 */
import { dispatch } from '@wordpress/data';
import { lazy, Suspense } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import type { FunctionComponent } from 'react';
import { explainFailure } from './lazy-or-explain';

/** For the `catch()` of a dynamic import. */
export function notifyLoadFailure(): void {
	void dispatch( noticesStore ).createErrorNotice( explainFailure(), {
		id: 'draft-blocks/status',
	} );
}

/** Makes a component that renders nothing until its code has arrived. */
export function lazyOrNotify< Props extends object >(
	fetchComponent: () => Promise< FunctionComponent< Props > >
): FunctionComponent< Props > {
	const Lazy = lazy( async () => ( {
		default: await fetchComponent().catch( () => {
			notifyLoadFailure();
			return () => null;
		} ),
	} ) ) as FunctionComponent< Props >;

	return function WhenLoaded( props ) {
		return (
			<Suspense>
				<Lazy { ...props } />
			</Suspense>
		);
	};
}
