import { useLayoutEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	onClose: () => void;
	children: ReactNode;
}

/** A dialog at the side of the page, which fills a phone's screen. The browser keeps the focus in it, and gives it back. */
export function Sheet( { title, onClose, children }: Props ) {
	const ref = useRef< HTMLDialogElement >( null );
	useLayoutEffect( () => ref.current?.showModal(), [] );

	return (
		<dialog
			ref={ ref }
			aria-label={ title }
			onClose={ onClose }
			{ ...{ closedby: 'any' } }
		>
			<form method="dialog">
				<h2>{ title }</h2>
				<button>{ __( 'Close', 'draft-blocks' ) }</button>
			</form>
			{ children }
		</dialog>
	);
}
