/**
 * The shortcut and the commands. They are mounted once for the whole editor, because they also serve several blocks at
 * a time, and a List View row that is not selected.
 */
import { useSelect } from '@wordpress/data';
import { lazyOrNotify } from '../../editor/lazy-or-notify';
import { selectBlocks } from '../../editor/stores';
import { loadControls } from './load';
import { useDraftShortcut } from './use-draft-shortcut';

const Commands = lazyOrNotify( async () => ( await loadControls() ).Commands );

export function EditorActions() {
	useDraftShortcut();
	const hasSelection = useSelect(
		( select ) => !! selectBlocks( select ).getSelectionStart().clientId,
		[]
	);

	return hasSelection && <Commands />;
}
