import { useCommandLoader, type Command } from '@wordpress/commands';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { selectBlocks } from '../../editor/stores';
import { useChoices } from './use-choices';
import { useNoteCopies } from './use-note-copies';

function useSelected() {
	return useSelect(
		( select ) => selectBlocks( select ).getSelectedBlockClientIds(),
		[]
	);
}

function useCommands() {
	const clientIds = useSelected();
	const choices = useChoices( clientIds );
	const commands = useMemo(
		() =>
			choices.map( ( { name, label, icon, run } ): Command => ( {
				name,
				label,
				icon,
				callback( { close } ) {
					close();
					run();
				},
			} ) ),
		[ choices ]
	);

	return { commands, isLoading: false };
}

/** Lists the selected blocks' choices in the command palette, and notes when they are copied. */
export function Commands() {
	useNoteCopies( useSelected() );
	useCommandLoader( {
		name: 'draft-blocks/commands',
		hook: useCommands,
		context: 'block-selection-edit',
	} );
	return null;
}
