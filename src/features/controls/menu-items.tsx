import { MenuItem } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as shortcutsStore } from '@wordpress/keyboard-shortcuts';
import { useChoices } from './use-choices';
import { SHORTCUT } from './shortcut-name';
import { useNoteCopies } from './use-note-copies';

interface Props {
	clientIds: readonly string[];
	onClose: () => void;
}

export function DraftMenuItems( { clientIds, onClose }: Props ) {
	const shortcut = useSelect(
		( select ) =>
			select( shortcutsStore ).getShortcutRepresentation( SHORTCUT ),
		[]
	);

	useNoteCopies( clientIds );

	return useChoices( clientIds ).map(
		( { name, label, hint, hasShortcut, run } ) =>
			hint ? (
				<MenuItem key={ name } disabled info={ hint }>
					{ label }
				</MenuItem>
			) : (
				<MenuItem
					key={ name }
					shortcut={ ( hasShortcut && shortcut ) || '' }
					onClick={ () => {
						onClose();
						run();
					} }
				>
					{ label }
				</MenuItem>
			)
	);
}
