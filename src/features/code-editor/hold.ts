/**
 * Keeps the user in the code editor while a typo there could publish a draft or hide live text. The server refuses such
 * markup, but the first edit in the visual editor would rewrite it as sound blocks, with the harm done.
 */
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { selectPost } from '../../editor/stores';
import { findDamagedLine } from './find-damage';

const id = 'draft-blocks/damaged-markup';

let checked: unknown;

subscribe( () => {
	// After an edit of blocks, this is a function. Only the code editor leaves text.
	const { content } = Object( select( editorStore ).getPostEdits() );
	const post = selectPost( select );
	const isTyping = post?.getEditorMode() === 'text';
	if ( isTyping || typeof content !== 'string' || content === checked ) {
		return;
	}
	const line = findDamagedLine(
		content,
		post?.getCurrentPostAttribute( 'content' )
	);
	if ( ! line ) {
		checked = content;
		void dispatch( noticesStore ).removeNotice( id );
		return;
	}
	void dispatch( editorStore ).switchEditorMode( 'text' );
	void dispatch( noticesStore ).createErrorNotice(
		sprintf(
			/* translators: %d: A line number. */
			__(
				'Check the block comment on line %d before you leave the code editor. It is mistyped, or its partner is missing, so a draft could be published or live text hidden.',
				'draft-blocks'
			),
			line
		),
		// Other notices are at the top, which has usually been scrolled away.
		{ id, type: 'snackbar', explicitDismiss: true }
	);
} );
