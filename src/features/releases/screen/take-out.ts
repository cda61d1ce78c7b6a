/**
 * Takes one change out of a release. Each function rejects with the server's error.
 */
import apiFetch from '@wordpress/api-fetch';
import { editRelease } from '../requests';
import { DRAFTS_PATH } from '../../overview/requests';
import type { Change, Release } from './types';

/** Puts it back. */
export type Undo = () => Promise< unknown >;

// A block gets a new id whenever its release changes.
const setRelease = ( draft: string, release: string | null ) =>
	apiFetch< { id: string } >( {
		path: `${ DRAFTS_PATH }/${ draft }`,
		method: 'PATCH',
		data: { release },
	} );

async function takeOutBlock( release: string, draft: string ) {
	const { id } = await setRelease( draft, null );

	return () => setRelease( id, release );
}

async function takeOutPost( release: string, source: string ) {
	const posts = [ Number( source.replace( 'post-', '' ) ) ];
	await editRelease( release, { removePosts: posts } );

	return () => editRelease( release, { addPosts: posts } );
}

/** Gives the way to take a change out, unless it is live or out of reach. */
export function getTakeOut(
	{ id, status }: Release,
	{ draft, change, source }: Change
): ( () => Promise< Undo > ) | undefined {
	if ( draft ) {
		return () => takeOutBlock( id, draft );
	}

	return change === 'post' && status !== 'live'
		? () => takeOutPost( id, source )
		: undefined;
}
