import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { addQueryArgs } from '@wordpress/url';
import { toRequestError } from '../../store/request-error';

/** Tells a post or page from a template, part, pattern or menu. */
export function hasOwnPage(): boolean {
	const name = select( editorStore ).getCurrentPostType();
	const postType: { viewable?: boolean } | undefined =
		select( coreStore ).getPostType( name );

	return !! postType?.viewable;
}

/** Saves for a preview as core's own button does, and gives that preview's address with drafts switched on. */
async function preparePost(): Promise< string > {
	const editor = select( editorStore );
	if ( editor.isEditedPostAutosaveable() && ! editor.isPostLocked() ) {
		const { autosave, savePost } = dispatch( editorStore );
		const isDraft = [ 'draft', 'auto-draft' ].includes(
			editor.getEditedPostAttribute( 'status' )
		);
		const options = { local: false, isPreview: true };
		await ( isDraft ? savePost : autosave )( options );
		if ( editor.didPostSaveRequestFail() ) {
			throw new Error(
				__( 'Your latest edits could not be saved.', 'draft-blocks' )
			);
		}
	}
	if ( editor.isEditedPostNew() ) {
		throw new Error(
			__( 'Add a title or some content first.', 'draft-blocks' )
		);
	}
	const link = editor.getEditedPostPreviewLink();
	if ( ! link ) {
		throw new Error(
			__( 'Try again when saving has finished.', 'draft-blocks' )
		);
	}

	return addQueryArgs( link, { 'draft-blocks-preview': 1 } );
}

/** Hands over content that core does not autosave, and gives the address of the home page with it. */
async function prepareDesign(): Promise< string > {
	const editor = select( editorStore );
	const { url } = await apiFetch< { url: string } >( {
		method: 'POST',
		path: '/draft-blocks/v1/previews',
		data: {
			type: editor.getCurrentPostType(),
			id: String( editor.getCurrentPostId() ),
			content: editor.getEditedPostContent(),
		},
	} );

	return url;
}

/** Opens the front end with drafts and unsaved edits in a tab of its own. */
export async function openPreview(): Promise< void > {
	// Browsers allow a new tab only straight after the click.
	const tab = window.open(
		'',
		`draft-blocks-preview-${ select( editorStore ).getCurrentPostId() }`
	);
	try {
		if ( ! tab ) {
			throw new Error(
				__( 'Your browser blocked the new tab.', 'draft-blocks' )
			);
		}
		tab.focus();
		tab.location = await ( hasOwnPage() ? preparePost() : prepareDesign() );
	} catch ( error ) {
		tab?.close();
		dispatch( noticesStore ).createErrorNotice(
			sprintf(
				/* translators: %s: the reason, as a sentence. */
				__( 'The preview could not be opened. %s', 'draft-blocks' ),
				toRequestError( error ).message
			),
			{ id: 'draft-blocks-preview', type: 'snackbar' }
		);
	}
}
