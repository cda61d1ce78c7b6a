import { useCommandLoader, type Command } from '@wordpress/commands';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { selectBlocks } from '../../editor/stores';
import { useChoices } from './use-choices';

function useCommands() {
	const clientIds = useSelect(
		( select ) => selectBlocks( select ).getSelectedBlockClientIds(),
		[]
	);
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

/** Lists the selected blocks' choices in the command palette. */
export function Commands() {
	useCommandLoader( {
		name: 'draft-blocks/commands',
		hook: useCommands,
		context: 'block-selection-edit',
	} );
	return null;
}
