import apiFetch from '@wordpress/api-fetch';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { toRequestError } from '../../store/request-error';
import { store } from './store';
import type { IndexStatus, ScreenConfig } from './types';

const PATH = '/draft-blocks/v1/index';
const POLL_MILLISECONDS = 5000;

export interface Index {
	status: IndexStatus;
	isWorking: boolean;
	/** Whether a rebuild has finished while the screen was open. */
	wasRebuilt: boolean;
	error: string | null;
	rebuild: () => void;
}

/**
 * Follows an unfinished index to its end. An administrator's browser drives the work; for others cron does.
 *
 * @param config What the server said when the page loaded.
 */
export function useIndex( config: ScreenConfig ): Index {
	const { canRebuild, index: initial } = config;
	const { refreshDrafts } = useDispatch( store );
	const [ status, setStatus ] = useState<
		IndexStatus & { restart?: boolean }
	>( initial );
	const [ error, setError ] = useState< string | null >( null );

	useEffect( () => {
		if ( status.complete ) {
			return;
		}
		const step = async () => {
			try {
				const data = { restart: status.restart };
				const next = await apiFetch< IndexStatus >(
					canRebuild
						? { path: PATH, method: 'POST', data }
						: { path: PATH }
				);
				setStatus( next );
				if ( next.complete ) {
					refreshDrafts();
				}
			} catch ( reason ) {
				setError( toRequestError( reason ).message );
			}
		};
		const timer = setTimeout( step, canRebuild ? 0 : POLL_MILLISECONDS );
		return () => clearTimeout( timer );
	}, [ status, canRebuild, refreshDrafts ] );

	return {
		status,
		isWorking: ! status.complete && error === null,
		wasRebuilt: status.complete && status !== initial,
		error,
		rebuild() {
			setError( null );
			setStatus( { complete: false, done: 0, total: 0, restart: true } );
		},
	};
}
