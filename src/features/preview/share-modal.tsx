import { Modal, Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { ShareLinks } from '../share/share-links';

export function ShareModal( { onClose }: { onClose: () => void } ) {
	const postId = useSelect(
		( select ) => select( editorStore ).getCurrentPostId(),
		[]
	);
	const isDirty = useSelect(
		( select ) => select( editorStore ).isEditedPostDirty(),
		[]
	);

	return (
		<Modal
			title={ __( 'Share drafts', 'draft-blocks' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			<ShareLinks subjectPath={ `/draft-blocks/v1/posts/${ postId }` }>
				<div>
					{ __(
						'Anyone with a link can see this page with its saved drafts, without logging in. It shows no other drafts.',
						'draft-blocks'
					) }
				</div>
				{ isDirty && (
					<Notice status="warning" isDismissible={ false }>
						{ __(
							'Your latest edits will show once you save.',
							'draft-blocks'
						) }
					</Notice>
				) }
			</ShareLinks>
		</Modal>
	);
}
