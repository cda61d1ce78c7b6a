/**
 * Makes the empty block that Enter adds beside a draft a draft too, as a split in the middle of its text does.
 *
 * Patches core: reads `window.event`.
 */
import type { Root } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { chainTo, type Editor } from './editor';
import { stateOf, withState } from './state';
import { isBlank } from './text';

// Enter on a selected image and "Add after" end in the same call, so only the event under way tells them apart.
function isEnterOnBlock(): boolean {
	const event = window.event as KeyboardEvent | undefined;

	return (
		event?.type === 'keydown' &&
		event.key === 'Enter' &&
		!! ( event.target as Element ).closest?.(
			'.block-editor-block-list__block'
		)
	);
}

/**
 * @param blocks       The incoming blocks.
 * @param index        Their position.
 * @param root         Their parent.
 * @param isFromTyping Whether the call has the few arguments that Enter in a text passes, and the inserter does not.
 */
export function continueDraft(
	editor: Editor,
	blocks: Block[],
	index: number | undefined,
	root: Root,
	isFromTyping: boolean
): Block[] {
	const { select } = editor;
	const { clientId, attributeKey } = select.getSelectionStart();
	const isEnter = ( isFromTyping && attributeKey ) || isEnterOnBlock();
	const neighbour = chainTo( editor, isEnter ? clientId : '' ).find(
		( block ) =>
			select.getBlockRootClientId( block.clientId ) === ( root ?? '' ) &&
			[ 0, 1 ].includes(
				( index ?? -1 ) - select.getBlockIndex( block.clientId )
			)
	);
	const state = neighbour && stateOf( neighbour );

	// A parent may add a block of its own kind, such as a column or a menu link, which has no text to be blank.
	return state && ( ! isFromTyping || blocks.every( isBlank ) )
		? blocks.map( ( block ) => withState( block, stateOf( block, state ) ) )
		: blocks;
}
