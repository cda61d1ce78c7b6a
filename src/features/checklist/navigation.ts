import { store as blockEditorStore } from '@wordpress/block-editor';
import { dispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';

// The editor registers this store, but exports no handle for it.
const interfaceActions = () =>
	dispatch( 'core/interface' ) as {
		enableComplementaryArea: ( scope: string, area: string ) => void;
	};

/** Shows a sidebar, which the publish panel would cover. */
export function openSidebar( name: string ): void {
	void dispatch( editorStore ).closePublishSidebar();
	interfaceActions().enableComplementaryArea( 'core', name );
}

/** Leads to a block and its settings, or else to the post's. */
export function goToFix( clientId?: string ): void {
	// An item may pass this straight to `onClick`.
	if ( typeof clientId === 'string' ) {
		void dispatch( blockEditorStore ).selectBlock( clientId );
		openSidebar( 'edit-post/block' );
	} else {
		void dispatch( blockEditorStore ).clearSelectedBlock();
		openSidebar( 'edit-post/document' );
	}
}
