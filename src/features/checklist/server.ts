/**
 * What an open checklist exchanges with the server.
 */
import apiFetch from '@wordpress/api-fetch';
import { debounce } from '@wordpress/compose';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import type { ChecklistItem } from '../../../types/checklist';
import type { CheckResults } from '../../store/checklist';
import { store } from '../../store/handle';
import { toRequestError } from '../../store/request-error';
import { getChecklistConfig, getChecks, ROUTE } from './config';
import { getPostId, getUnsavedFields } from './edited-post';

const PAUSE = 700;

/**
 * Keeps the results of checks in PHP in step with the unsaved post.
 *
 * @return A function that stops it.
 */
export function watchServerChecks(): () => void {
	let lastQuestion = '';
	let request: AbortController | undefined;

	async function requestResults() {
		const editor = select( editorStore );
		const hasChecks = getChecks( editor.getCurrentPostType() )?.some(
			( { origin, level } ) => origin === 'php' && level !== 'off'
		);
		if ( ! hasChecks ) {
			return;
		}
		const postId = getPostId( select );
		const data = getUnsavedFields( select );
		const modified = editor.getCurrentPostAttribute( 'modified' );
		const question = JSON.stringify( [ postId, modified, data ] );
		if ( question === lastQuestion ) {
			return;
		}

		lastQuestion = question;
		request?.abort();
		request = new AbortController();
		const { signal } = request;
		const answer = await apiFetch< CheckResults >( {
			method: 'POST',
			path: `${ ROUTE }/${ postId }`,
			data,
			signal,
		} ).catch( ( error: unknown ) => ( {
			error: toRequestError( error ),
		} ) );
		// A slow answer about older content must not replace a newer one.
		if ( ! signal.aborted ) {
			void dispatch( store ).receiveCheckResults( postId, answer );
		}
	}

	void requestResults();
	const requestAfterPause = debounce( requestResults, PAUSE );
	const stop = subscribe( requestAfterPause, coreStore );

	return () => {
		stop();
		requestAfterPause.cancel();
		request?.abort();
	};
}

const reported = new Set< string >();

/** Tells the server of items that it has not heard of, so that the settings page can offer a level for them. */
export function reportItems( items: ChecklistItem[] ): void {
	const { canManage, postTypes = {} } = getChecklistConfig();
	const known = Object.values( postTypes ).flat();
	const unknown = items.filter(
		( { name } ) =>
			! reported.has( name ) &&
			! known.some( ( check ) => check.name === name )
	);
	if ( ! canManage || ! unknown.length ) {
		return;
	}

	unknown.forEach( ( { name } ) => reported.add( name ) );
	const labels = unknown.map( ( { name, label } ) => [
		name,
		( label || name ).slice( 0, 200 ),
	] );
	apiFetch( {
		method: 'POST',
		path: `${ ROUTE }/items`,
		data: { items: Object.fromEntries( labels ) },
		// The writer loses nothing by a failure, and the next opening tries again.
	} ).catch( () =>
		unknown.forEach( ( { name } ) => reported.delete( name ) )
	);
}
