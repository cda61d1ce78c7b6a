/**
 * Loaded by the classic editor for a post with drafts, which includes/adapters/class-classic-editor.php gives it as seals.
 */
import { __ } from '@wordpress/i18n';
import { lockPlaceholders } from './lock';
import {
	SEAL_ATTRIBUTE,
	toPlaceholders,
	toSeals,
	withoutPlaceholders,
} from './placeholders';

interface ContentEvent {
	content: string;
	/** Whether only the selection is set or read. */
	selection?: boolean;
}

/** What is used of TinyMCE 4. */
interface TinyEditor {
	id: string;
	contentStyles: string[];
	getBody: () => HTMLElement;
	on: ( name: string, listener: ( event: ContentEvent ) => void ) => void;
	notificationManager: {
		open: ( notice: {
			text: string;
			type: string;
			timeout: number;
		} ) => void;
	};
}

declare const jQuery: ( target: Document ) => {
	on: (
		name: string,
		listener: ( event: unknown, editor: TinyEditor ) => void
	) => void;
};

// The label is drawn, so that no selection can copy a draft's words into live text.
const STYLES = `
[${ SEAL_ATTRIBUTE }] {
	margin-block: 1em;
	padding: 8px 12px;
	border: 1px dashed #757575;
	background: #f6f7f7;
	color: #50575e;
	font: 13px/1.5 system-ui, sans-serif;
	cursor: default;
}
[${ SEAL_ATTRIBUTE }]::before { content: attr(aria-label); }`;

function setUp( editor: TinyEditor ): void {
	const explainLock = () =>
		editor.notificationManager.open( {
			text: __( 'Draft blocks are locked here.', 'draft-blocks' ),
			type: 'info',
			timeout: 4000,
		} );

	editor.contentStyles.push( STYLES );
	editor.on( 'BeforeSetContent', ( event ) => {
		// A draft that was cut is still here, so pasting it would make a second one.
		event.content = event.selection
			? withoutPlaceholders( event.content )
			: toPlaceholders( event.content );
	} );
	editor.on( 'PostProcess', ( event ) => {
		event.content = toSeals( event.content );
	} );
	editor.on( 'init', () => {
		const accept = lockPlaceholders( editor.getBody(), explainLock );
		// Content that comes from the Code tab is what the user wants.
		editor.on( 'LoadContent', accept );
	} );
}

jQuery( document ).on( 'tinymce-editor-setup', ( _, editor ) => {
	if ( editor.id === 'content' ) {
		setUp( editor );
	}
} );
