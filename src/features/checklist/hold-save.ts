/**
 * Holds back publishing from the editor. The server enforces its own checks; this adds the items that only JavaScript
 * knows, and tidies up after either refusal. It does not lock saving, which would also stop drafts from being saved.
 */
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store } from '../../store/handle';
import { getBindingChecks, PLUGIN_NAME, SIDEBAR_NAME } from './config';
import { openSidebar } from './navigation';
import { readStatus } from './registration';

const ERROR_CODE = 'draft_blocks_checklist_incomplete';

// Core sets the status before it saves and leaves it after a failure, which would take "Save draft" away.
function restoreStatusAndShowChecklist(): void {
	const status = select( editorStore ).getCurrentPostAttribute( 'status' );
	void dispatch( editorStore ).editPost( { status }, { undoIgnore: true } );
	openSidebar( `${ PLUGIN_NAME }/${ SIDEBAR_NAME }` );
}

function restoreStatusIfRefused( postType: string, postId: number ): void {
	const stop = subscribe( () => {
		if ( select( editorStore ).isSavingPost() ) {
			return;
		}
		stop();
		const error: unknown = select( coreStore ).getLastEntitySaveError(
			'postType',
			postType,
			postId
		);
		if ( Object( error ).code === ERROR_CODE ) {
			restoreStatusAndShowChecklist();
		}
	}, editorStore );
}

/** For a save that publishes. It runs in the `editor.preSavePost` filter, where throwing stops the save and shows the message. */
export function holdSave< Edits extends { id: number } >(
	edits: Edits
): Edits {
	const editor = select( editorStore );
	const postType = String( editor.getCurrentPostType() );
	const required = getBindingChecks( postType ).map( ( { name } ) => name );
	const failed = select( store )
		.getChecklistItems()
		.filter(
			( item ) =>
				required.includes( item.name ) &&
				readStatus( item, select ).status === 'incomplete'
		);
	if ( ! failed.length ) {
		restoreStatusIfRefused( postType, edits.id );
		return edits;
	}

	restoreStatusAndShowChecklist();
	const advice = failed.map( ( { label, name } ) =>
		/* translators: %s: the label of a checklist item, such as "Byline". */
		sprintf( __( 'Complete “%s”.', 'draft-blocks' ), label || name )
	);
	const refusal = _n(
		'A required check is incomplete.',
		'Required checks are incomplete.',
		failed.length,
		'draft-blocks'
	);
	throw new Error( [ refusal, ...advice ].join( ' ' ) );
}
