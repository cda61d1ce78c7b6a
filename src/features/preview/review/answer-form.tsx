import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { toRequestError } from '../../../store/request-error';
import {
	ANSWER_HELP,
	ANSWER_LABELS,
	ANSWERS,
	type Answer,
} from '../../releases/answers';
import { config } from './config';
import { sendAnswer } from './requests';
import { recall, remember } from './session';

/** What is typed stays while the reviewer goes on to other pages, until it has been sent. */
export function AnswerForm( { onSent }: { onSent: () => void } ) {
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const [ isStale, setIsStale ] = useState( false );

	async function send( form: HTMLFormElement | null, answer: Answer ) {
		if ( isBusy || ! form?.reportValidity() ) {
			return;
		}
		setIsBusy( true );
		setError( '' );
		try {
			await sendAnswer( answer );
			remember( { note: '' } );
			form.closest( 'dialog' )?.close();
			onSent();
		} catch ( reason ) {
			const { code, message } = toRequestError( reason );
			setError( message );
			setIsStale( code === 'draft_blocks_release_changed' );
			setIsBusy( false );
		}
	}

	function lookAgain() {
		remember( { fingerprint: undefined } );
		window.location.reload();
	}

	return (
		// No button submits it, so Enter after a name gives no answer by accident.
		<form
			className="draft-blocks-review__answer"
			onSubmit={ ( event: FormEvent ) => event.preventDefault() }
		>
			{ config.isGuest && (
				<>
					<label htmlFor="draft-blocks-name">
						{ __( 'Your name', 'draft-blocks' ) }
					</label>
					<input
						id="draft-blocks-name"
						autoComplete="name"
						required
						maxLength={ config.maxNameLength }
						defaultValue={ recall().name }
						onChange={ ( { target } ) =>
							remember( { name: target.value } )
						}
					/>
				</>
			) }
			<label htmlFor="draft-blocks-note">
				{ __( 'Note (optional)', 'draft-blocks' ) }
			</label>
			<textarea
				id="draft-blocks-note"
				rows={ 4 }
				maxLength={ config.maxNoteLength }
				defaultValue={ recall().note }
				onChange={ ( { target } ) =>
					remember( { note: target.value } )
				}
			/>
			<p>{ ANSWER_HELP }</p>
			{ error && <p role="alert">{ error }</p> }
			<div className="draft-blocks-review__buttons">
				{ isStale && (
					<button type="button" onClick={ lookAgain }>
						{ __( 'Look again', 'draft-blocks' ) }
					</button>
				) }
				{ ANSWERS.map( ( answer ) => (
					<button
						key={ answer }
						type="button"
						aria-disabled={ isBusy }
						onClick={ ( { currentTarget } ) =>
							void send( currentTarget.form, answer )
						}
					>
						{ ANSWER_LABELS[ answer ] }
					</button>
				) ) }
			</div>
		</form>
	);
}
