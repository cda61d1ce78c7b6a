import { useDispatch } from '@wordpress/data';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import type { FormEvent, ReactNode } from 'react';
import { ConfirmButtons } from '../../editor/confirm-buttons';
import { store } from './store';
import type { Change, Entry } from './types';

export type ModalProps = RenderModalProps< Entry >;

interface Props extends ModalProps {
	/** Null while the form does not describe one. */
	change: Change | null;
	submitLabel: string;
	children: ReactNode;
}

// The body of an action's dialog. It closes at once; the screen shows the progress.
export function ChangeForm( props: Props ) {
	const { items, closeModal, change, submitLabel, children } = props;
	const { changeDrafts } = useDispatch( store );
	const submit = ( event: FormEvent ) => {
		event.preventDefault();
		if ( change ) {
			closeModal?.();
			changeDrafts( items, change );
		}
	};

	return (
		<form className="draft-blocks-overview__form" onSubmit={ submit }>
			{ children }
			<ConfirmButtons
				label={ submitLabel }
				canConfirm={ !! change }
				isDestructive={ change?.kind === 'discard' }
				onCancel={ closeModal }
			/>
		</form>
	);
}
