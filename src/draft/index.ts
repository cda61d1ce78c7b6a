/**
 * Lets any block be set as a draft.
 */
import domReady from '@wordpress/dom-ready';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import '../../editor.scss';
import { registerBlockExtension } from '../hoc';
import { registerSealedView } from '../sealed';
import { groupClassicDrafts } from './classic';
import { Controls } from './controls';
import { EditorActions } from './editor-actions';
import { keepMark } from './keep-mark';
import { getWrapperProps } from './label';

export function registerDrafts(): void {
	registerBlockExtension( {
		name: 'draft-blocks/draft',
		attributes: {
			isBlockDraft: { type: 'boolean', default: false },
			// Core's own attribute, named here so that the controls get it. It holds `draftBlocks`.
			metadata: { type: 'object' },
		},
		Controls,
		getWrapperProps,
	} );
	addFilter( 'blocks.getBlockAttributes', 'draft-blocks/draft', keepMark );
	addFilter(
		'blocks.registerBlockType',
		'draft-blocks/classic',
		groupClassicDrafts
	);
	registerPlugin( 'draft-blocks-actions', { render: EditorActions } );
	registerSealedView();
	domReady( () => {
		if ( document.body.classList.contains( 'wp-customizer' ) ) {
			void import( /* webpackChunkName: "customizer" */ './customizer' );
		}
	} );
}
