import { store as blockEditorStore } from '@wordpress/block-editor';
import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { selectBlocks } from '../../editor/stores';

export function InsideDraft( { draftParent }: { draftParent: string } ) {
	const { selectBlock } = useDispatch( blockEditorStore );
	const canSelect = useSelect(
		( select ) =>
			selectBlocks( select ).getBlockEditingMode( draftParent ) !==
			'disabled',
		[ draftParent ]
	);

	return (
		<p>
			{ __(
				'This block is inside a draft, so visitors do not see it.',
				'draft-blocks'
			) }{ ' ' }
			{ canSelect && (
				<Button
					variant="link"
					onClick={ () => selectBlock( draftParent ) }
				>
					{ __( 'Select the draft', 'draft-blocks' ) }
				</Button>
			) }
		</p>
	);
}
