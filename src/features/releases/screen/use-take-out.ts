import { useDispatch } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { toRequestError } from '../../../store/request-error';
import { store } from '../../overview/store';
import type { Undo } from './take-out';

/** What has become of the last request. */
export interface Outcome {
	message: string;
	undo?: () => void;
}

/** Takes changes out and puts them back, one request at a time. */
export function useTakeOut() {
	const { refreshDrafts } = useDispatch( store );
	const [ outcome, setOutcome ] = useState< Outcome >();
	const isBusyRef = useRef( false );

	async function run( request: () => Promise< Outcome > ) {
		if ( isBusyRef.current ) {
			return;
		}
		isBusyRef.current = true;
		setOutcome( undefined );
		setOutcome( await request().catch( toRequestError ) );
		isBusyRef.current = false;
		refreshDrafts();
	}

	const putBack = ( name: string, undo: Undo ) =>
		run( async () => {
			await undo();
			return {
				message: sprintf(
					/* translators: %s: the start of a block's text, or a post's title. */
					__( '“%s” is back in the release.', 'draft-blocks' ),
					name
				),
			};
		} );

	const takeOut = ( name: string, request: () => Promise< Undo > ) =>
		run( async () => {
			const undo = await request();
			return {
				message: sprintf(
					/* translators: %s: the start of a block's text, or a post's title. */
					__( '“%s” was taken out of the release.', 'draft-blocks' ),
					name
				),
				undo: () => putBack( name, undo ),
			};
		} );

	return { outcome, takeOut, dismiss: () => setOutcome( undefined ) };
}
