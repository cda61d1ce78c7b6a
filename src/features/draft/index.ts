/**
 * Lets any block be a draft: the attribute, the label in the canvas, and what keeps the mark when markup is parsed.
 */
import { addFilter } from '@wordpress/hooks';
import { extendBlocks, type BlockExtension } from '../../hoc';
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

/** @param controls They come from a higher layer, as they offer staging too. */
export function registerDrafts(
	controls: Pick<
		BlockExtension< typeof attributes >,
		'Controls' | 'MenuItems'
	>
): void {
	// The guards keep the mark through edits, by stricter rules than those of `registerBlockExtension()`.
	extendBlocks( {
		name: 'draft-blocks/draft',
		attributes,
		...controls,
		// There the controls show a block's status, and say why it cannot be changed.
		inSyncedPatterns: true,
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
