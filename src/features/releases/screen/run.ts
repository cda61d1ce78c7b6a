/**
 * Publishes or reverts a release, a few seconds of work for each request.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { getReleasePath } from '../requests';
import { toRequestError } from '../../../store/request-error';
import type { Release, Run, RunAction } from './types';

const MAX_ANSWERS_WITHOUT_PROGRESS = 5;

/**
 * Repeats the request until every page is written.
 *
 * @param onProgress Is called before the first request, and after each that leaves work.
 * @return How it ended. It never rejects.
 */
export async function runRelease(
	{ id, name }: Pick< Release, 'id' | 'name' >,
	action: RunAction,
	onProgress: ( run: Run ) => void
): Promise< Run > {
	const run = { action, name };
	let done = -1;
	let stalls = 0;

	onProgress( { ...run, state: 'running' } );
	try {
		while ( true ) {
			const { status, progress, problems } = await apiFetch< Release >( {
				path: `${ getReleasePath( id ) }/${ action }`,
				method: 'POST',
			} );
			// Another request would undo what somebody else, or the clock, has done meanwhile.
			if ( ( status === 'live' ) !== ( action === 'publish' ) ) {
				const error = __(
					'It was changed meanwhile, by its dates or by someone else. See its history.',
					'draft-blocks'
				);
				return { ...run, state: 'failed', error };
			}
			if ( ! progress ) {
				return { ...run, state: 'done', problems };
			}
			stalls = progress.done > done ? 0 : stalls + 1;
			done = progress.done;
			if ( stalls >= MAX_ANSWERS_WITHOUT_PROGRESS ) {
				const error = __(
					'Some of its pages have not been updated yet. Nothing is lost, and the site keeps trying.',
					'draft-blocks'
				);
				return { ...run, state: 'failed', error, problems };
			}
			onProgress( { ...run, state: 'running', progress } );
		}
	} catch ( reason ) {
		const { problems } = Object( Object( reason ).data );
		const { message } = toRequestError( reason );
		// The message of a refusal lists the problems again, after its first line.
		const error = problems ? message.replace( /\n[^]*/, '' ) : message;

		return { ...run, state: 'failed', error, problems };
	}
}
