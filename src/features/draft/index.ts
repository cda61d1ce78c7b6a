/**
 * Lets any block be a draft: the attribute, the label in the canvas, and what keeps the mark when markup is parsed.
 */
import { addFilter } from '@wordpress/hooks';
import { registerBlockExtension, type BlockExtension } from '../../hoc';
import { groupClassicDrafts } from './classic';
import { keepMark } from './keep-mark';
import { getWrapperProps } from './label';
import { mendMarks } from './mend-marks';
import '../../../editor.scss';

const attributes = {
	isBlockDraft: { type: 'boolean', default: false },
	// Core's own attribute, named here so that the controls get it. It holds `draftBlocks`.
	metadata: { type: 'object' },
} as const;

/** @param Controls What is mounted for the selected block. It comes from a higher layer, as it offers staging too. */
export function registerDrafts(
	Controls: BlockExtension< typeof attributes >[ 'Controls' ]
): void {
	registerBlockExtension( {
		name: 'draft-blocks/draft',
		attributes,
		Controls,
		getWrapperProps,
	} );
	addFilter( 'blocks.getBlockAttributes', 'draft-blocks/draft', keepMark );
	// includes/editor/assets.php puts this filter in front of core's parser.
	addFilter( 'draftBlocks.markupToParse', 'draft-blocks/draft', mendMarks );
	addFilter(
		'blocks.registerBlockType',
		'draft-blocks/classic',
		groupClassicDrafts
	);
}
