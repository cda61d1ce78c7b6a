/**
 * The Options menu's items, the shortcut and the commands. They are mounted once for the whole editor, because they
 * also serve several blocks at a time, and a List View row that is not selected.
 */
import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import { useCommandLoader, type Command } from '@wordpress/commands';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { selectBlocks } from '../editor/stores';
import { DraftMenuItems } from './menu-items';
import { useChoices } from './use-choices';
import { useDraftShortcut } from './use-draft-shortcut';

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

export function EditorActions() {
	useDraftShortcut();
	useCommandLoader( {
		name: 'draft-blocks/commands',
		hook: useCommands,
		context: 'block-selection-edit',
	} );

	return (
		<BlockSettingsMenuControls>
			{ ( { selectedClientIds, onClose } ) => (
				<DraftMenuItems
					clientIds={ selectedClientIds }
					onClose={ onClose }
				/>
			) }
		</BlockSettingsMenuControls>
	);
}
