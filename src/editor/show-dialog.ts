import { createRoot } from '@wordpress/element';
import type { ReactNode } from 'react';

/**
 * Shows a modal in a React root of its own. The menu or the block that asked for it may unmount meanwhile, and the
 * Customizer has no place for plugins to render in.
 *
 * @param render Gets the function that closes the modal with an answer.
 */
export function showDialog(
	render: ( close: ( isConfirmed: boolean ) => void ) => ReactNode
): Promise< boolean > {
	const root = createRoot( document.createElement( 'div' ) );

	return new Promise( ( resolve ) =>
		root.render(
			render( ( isConfirmed ) => {
				root.unmount();
				resolve( isConfirmed );
			} )
		)
	);
}
