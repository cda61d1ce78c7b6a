/**
 * Puts the open post into a release as a whole, or takes it out. The release stores that, so it needs no save.
 */
import { Modal } from '@wordpress/components';
import { dispatch, select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { showDialog } from '../../editor/show-dialog';
import { ReleaseForm } from '../releases/release-form';
import { editRelease } from '../releases/requests';
import { store } from '../../store/handle';
import type { ReleaseSummary } from '../../store/releases';

const getPostId = () => Number( select( editorStore ).getCurrentPostId() );

const announce = ( message: string ) =>
	dispatch( noticesStore ).createSuccessNotice( message, {
		id: 'draft-blocks/status',
		type: 'snackbar',
	} );

async function join( { id, name }: ReleaseSummary ) {
	const editor = select( editorStore );
	if ( editor.isEditedPostNew() ) {
		await dispatch( editorStore ).savePost();
	}
	if ( editor.isEditedPostNew() ) {
		throw new Error(
			__( 'Add a title or some content, and save it.', 'draft-blocks' )
		);
	}
	await editRelease( id, { addPosts: [ getPostId() ] } );
	await announce(
		sprintf(
			/* translators: %s: a release's name. */
			__( 'This will be published with “%s”.', 'draft-blocks' ),
			name
		)
	);
}

async function leave( { id }: ReleaseSummary ) {
	await editRelease( id, { removePosts: [ getPostId() ] } );
	await announce( __( 'This is no longer in a release.', 'draft-blocks' ) );
}

function WholePostDialog( { onClose }: { onClose: () => void } ) {
	const current = useSelect(
		( from ) =>
			from( store )
				.getFetchedReleases()
				?.find( ( { posts } ) => posts.includes( getPostId() ) ),
		[]
	);

	return (
		<Modal
			title={ __( 'Publish with a release', 'draft-blocks' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			<ReleaseForm
				currentId={ current?.id }
				submitLabel={ __( 'Apply', 'draft-blocks' ) }
				onChoose={ join }
				onLeave={ current && ( () => leave( current ) ) }
				onClose={ onClose }
			>
				{ __(
					'The release publishes this as it was last saved, and returns it to draft when it is reverted. Draft blocks in it stay hidden unless they are in the release too.',
					'draft-blocks'
				) }
			</ReleaseForm>
		</Modal>
	);
}

export function showWholePostDialog(): Promise< boolean > {
	return showDialog( ( close ) => (
		<WholePostDialog onClose={ () => close( true ) } />
	) );
}
