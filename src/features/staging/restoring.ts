/**
 * Tells the server when a save may restore a revision, so that it relaunches no schedule whose time has passed.
 *
 * WordPress 7.1 restores one by giving the post its content as a string and saving, and has no hook for that. The code
 * editor leaves such a string too, so the server looks among the revisions before it acts: includes/writing/restoring.php.
 */
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addAction, addFilter } from '@wordpress/hooks';
import { store as noticesStore } from '@wordpress/notices';

const NAME = 'draft-blocks/restoring';

let isRestoring = false;

function markRestoring(
	edits: { id: number | string; content?: string },
	options?: { isAutosave?: boolean }
) {
	const editor = select( editorStore );
	const post = Object( editor.getCurrentPost() );
	const { blocks } = Object(
		select( coreStore ).getEntityRecordEdits(
			'postType',
			post.type,
			edits.id
		)
	);
	// In the code editor, content that is unchanged may only be out of date: watch-clock.ts does not update that editor.
	isRestoring =
		! options?.isAutosave &&
		! blocks &&
		!! edits.content?.includes( 'publishAt' ) &&
		( editor.getEditorMode() !== 'text' || edits.content !== post.content );

	return isRestoring
		? { ...edits, draftBlocksRestoring: post.wp_id ?? post.id }
		: edits;
}

function showNotice(): void {
	const { draftBlocksRestored: notice } = Object(
		select( editorStore ).getCurrentPost()
	);
	if ( isRestoring && notice ) {
		void dispatch( noticesStore ).createWarningNotice( notice, {
			id: 'draft-blocks/restored',
		} );
	}
}

export function registerRestoring(): void {
	addFilter( 'editor.preSavePost', NAME, markRestoring );
	addAction( 'editor.savePost', NAME, showNotice );
}
