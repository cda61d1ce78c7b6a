import { Button, Flex } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import type { FormEvent, ReactNode } from 'react';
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
			<Flex justify="flex-end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ closeModal }
				>
					{ __( 'Cancel', 'draft-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					type="submit"
					isDestructive={ change?.kind === 'discard' }
					accessibleWhenDisabled
					disabled={ ! change }
				>
					{ submitLabel }
				</Button>
			</Flex>
		</form>
	);
}
