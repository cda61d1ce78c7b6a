import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { getCanvasDocument } from '../../../editor/canvas-document';
import { goToFix } from '../navigation';
import type { Row } from '../rows';

const CATEGORY_PANEL = 'taxonomy-panel-category';

// Patches core: it has no action for these, so its controls are found by their classes. Without a match the sidebar still opens.
const CONTROLS: Record< string, string > = {
	'draft-blocks/title': '.editor-post-title__input, .wp-block-post-title',
	'draft-blocks/excerpt':
		'.editor-post-excerpt__dropdown button, .editor-post-excerpt textarea',
	'draft-blocks/featured-image': '.editor-post-featured-image button',
	'draft-blocks/category':
		'.editor-post-taxonomies__hierarchical-terms-list input',
};

function focusControl( selector: string, triesLeft = 10 ): void {
	setTimeout( () => {
		const control =
			getCanvasDocument().querySelector< HTMLElement >( selector ) ??
			document.querySelector< HTMLElement >( selector );
		if ( control ) {
			control.focus();
		} else if ( triesLeft ) {
			focusControl( selector, triesLeft - 1 );
		}
	}, 100 );
}

/** Leads to the first block that a row names, or to its field. */
export function fixRow( { name, places }: Row ): void {
	goToFix( places?.[ 0 ]?.clientId );

	if (
		name === 'draft-blocks/category' &&
		! select( editorStore ).isEditorPanelOpened( CATEGORY_PANEL )
	) {
		void dispatch( editorStore ).toggleEditorPanelOpened( CATEGORY_PANEL );
	}
	if ( CONTROLS[ name ] ) {
		focusControl( CONTROLS[ name ] );
	}
}
