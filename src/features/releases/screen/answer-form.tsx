import { Button, Flex, Notice, TextareaControl } from '@wordpress/components';
import apiFetch from '@wordpress/api-fetch';
import { useDispatch } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { toRequestError } from '../../../store/request-error';
import { store } from '../../overview/store';
import {
	ANSWER_HELP,
	ANSWER_LABELS,
	ANSWER_SENT,
	ANSWERS,
	type Answer,
} from '../answers';
import { getReleasePath } from '../requests';
import type { Release } from './types';

interface Outcome {
	status: 'success' | 'error';
	children: string;
}

/** Answers for the release as the page shows it. */
export function AnswerForm( { release }: { release: Release } ) {
	const { refreshDrafts } = useDispatch( store );
	const [ note, setNote ] = useState( '' );
	const [ sending, setSending ] = useState< Answer >();
	const [ outcome, setOutcome ] = useState< Outcome >();
	const path = `${ getReleasePath( release.id ) }/answers`;

	// It takes a look at every page of the release, so the screen does not wait for it.
	const fingerprint = useRef< string >();
	useEffect( () => {
		const controller = new AbortController();
		fingerprint.current = undefined;
		if ( ! release.progress ) {
			apiFetch< { fingerprint: string } >( {
				path,
				signal: controller.signal,
			} ).then(
				( result ) => ( fingerprint.current = result.fingerprint ),
				// An answer is then for the release as it stands.
				() => {}
			);
		}
		return () => controller.abort();
	}, [ path, release ] );

	async function send( answer: Answer ) {
		setSending( answer );
		setOutcome( undefined );
		try {
			await apiFetch( {
				path,
				method: 'POST',
				data: { answer, note, fingerprint: fingerprint.current },
			} );
			setNote( '' );
			setOutcome( { status: 'success', children: ANSWER_SENT } );
		} catch ( reason ) {
			const { message } = toRequestError( reason );
			setOutcome( { status: 'error', children: message } );
		}
		setSending( undefined );
		refreshDrafts();
	}

	return (
		<section className="draft-blocks-release__answer">
			<h3>{ __( 'Your answer', 'draft-blocks' ) }</h3>
			<Flex direction="column" gap={ 3 } expanded={ false }>
				<TextareaControl
					__nextHasNoMarginBottom
					label={ __( 'Note (optional)', 'draft-blocks' ) }
					help={ ANSWER_HELP }
					rows={ 2 }
					value={ note }
					onChange={ setNote }
				/>
				<Flex justify="start" wrap>
					{ ANSWERS.map( ( answer ) => (
						<Button
							key={ answer }
							size="compact"
							variant="secondary"
							accessibleWhenDisabled
							disabled={ !! sending }
							isBusy={ sending === answer }
							onClick={ () => void send( answer ) }
						>
							{ ANSWER_LABELS[ answer ] }
						</Button>
					) ) }
				</Flex>
				{ outcome && <Notice { ...outcome } isDismissible={ false } /> }
			</Flex>
		</section>
	);
}
