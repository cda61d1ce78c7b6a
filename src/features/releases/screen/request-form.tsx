import { Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import type { FormEvent, ReactNode } from 'react';
import { ConfirmButtons } from '../../../editor/confirm-buttons';
import { toRequestError } from '../../../store/request-error';
import { store } from '../../overview/store';
import type { Release } from './types';

export interface DialogProps {
	release: Release;
	onClose: () => void;
}

interface Props {
	submitLabel: string;
	/** Missing while the form does not describe a request. */
	request: ( () => Promise< unknown > ) | undefined;
	/** Why what has been entered cannot be sent. */
	refusal?: string | undefined;
	isDestructive?: boolean;
	onClose: () => void;
	children: ReactNode;
}

// The body of a dialog that makes one short request. If that fails, it stays open with what was typed.
export function RequestForm( props: Props ) {
	const { submitLabel, request, refusal, isDestructive, onClose } = props;
	const { refreshDrafts } = useDispatch( store );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const message = refusal ?? error;

	async function submit( event: FormEvent ) {
		event.preventDefault();
		if ( ! request || refusal || isBusy ) {
			return;
		}
		setIsBusy( true );
		setError( '' );
		try {
			await request();
			onClose();
		} catch ( reason ) {
			setError( toRequestError( reason ).message );
			setIsBusy( false );
		}
		refreshDrafts();
	}

	return (
		<form className="draft-blocks-overview__form" onSubmit={ submit }>
			{ props.children }
			{ message && (
				<Notice status="error" isDismissible={ false }>
					{ message }
				</Notice>
			) }
			<ConfirmButtons
				label={ submitLabel }
				canConfirm={ !! request && ! refusal }
				isBusy={ isBusy }
				isDestructive={ isDestructive }
				onCancel={ onClose }
			/>
		</form>
	);
}
