/**
 * A checklist item in TypeScript: the title fits into a search result.
 */
import { Button } from '@wordpress/components';
import { useSelect, type SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addAction } from '@wordpress/hooks';
import type { ChecklistItemProps, RegisterItem } from '../../types/checklist';

const LIMIT = 60;

const titleLength = ( select: SelectFunction ) =>
	String( select( editorStore ).getEditedPostAttribute( 'title' ) ).length;

function ShortTitle( {
	status,
	renderStatusIcon,
	goToFix,
}: ChecklistItemProps ) {
	const text = `Short title (${ useSelect( titleLength, [] ) }/${ LIMIT })`;

	return (
		<>
			{ renderStatusIcon() }
			{ status === 'incomplete' ? (
				<Button variant="link" onClick={ () => goToFix() }>
					{ text }
				</Button>
			) : (
				text
			) }
		</>
	);
}

addAction(
	'draftBlocks.checklist.register',
	'example',
	( registerItem: RegisterItem ) =>
		registerItem( {
			name: 'example/short-title',
			label: 'Short title',
			getStatus: ( select ) =>
				titleLength( select ) <= LIMIT ? 'complete' : 'incomplete',
			render: ShortTitle,
		} )
);
