/**
 * Fetches the check of hand-typed markup when the code editor is first opened.
 */
import { select, subscribe } from '@wordpress/data';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { selectPost } from '../../editor/stores';

export function registerCodeEditor(): void {
	const stop = subscribe( () => {
		if ( selectPost( select )?.getEditorMode() === 'text' ) {
			stop();
			import( /* webpackChunkName: "code-editor" */ './hold' ).catch(
				notifyLoadFailure
			);
		}
	} );
}
