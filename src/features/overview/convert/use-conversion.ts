import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import {
	toRequestError,
	type RequestError,
} from '../../../store/request-error';

/** A block, or a whole post, that was left as it was. All text is plain. */
export interface Kept {
	source: string;
	title: string;
	reason: string;
	message: string;
	block: string;
	excerpt: string;
}

export interface Plan {
	dryRun: boolean;
	dropSchedules: boolean;
}

interface Batch {
	converted: number;
	kept: Kept[];
	/** Null at the end. */
	position: number | null;
	lastPosition: number;
}

export interface Conversion extends Batch {
	error: RequestError | null;
}

const START: Conversion = {
	converted: 0,
	kept: [],
	position: 0,
	lastPosition: 0,
	error: null,
};

/**
 * Works through the site a batch at a time, from mounting until the end, an error or unmounting.
 *
 * @param plan What to do. It must not change while the component is mounted.
 */
export function useConversion(
	plan: Plan
): Conversion & { retry: () => void } {
	const { dryRun, dropSchedules } = plan;
	const [ state, setState ] = useState( START );

	useEffect( () => {
		if ( state.position === null || state.error !== null ) {
			return;
		}
		apiFetch< Batch >( {
			path: '/draft-blocks/v1/convert',
			method: 'POST',
			data: { dryRun, dropSchedules, position: state.position },
		} ).then(
			( batch ) =>
				setState( {
					...batch,
					converted: state.converted + batch.converted,
					kept: [ ...state.kept, ...batch.kept ],
					error: null,
				} ),
			( error: unknown ) =>
				setState( { ...state, error: toRequestError( error ) } )
		);
	}, [ state, dryRun, dropSchedules ] );

	return { ...state, retry: () => setState( { ...state, error: null } ) };
}
