/**
 * The inspector's panel, the toolbar's menu, the Options menu's items, the commands and the shortcut.
 */
import { getPlugin, registerPlugin } from '@wordpress/plugins';
import { isCustomizer } from '../../editor/config';
import { lazyOrNotify } from '../../editor/lazy-or-notify';
import { compose, withCondition } from '../../hoc';
import { EditorActions } from './editor-actions';
import type { ControlsProps as Props } from './lazy';
import { loadControls } from './load';
import { withDraftState } from './with-draft-state';

const PanelAndToolbar = lazyOrNotify(
	async () => ( await loadControls() ).PanelAndToolbar
);

export const MenuItems = lazyOrNotify(
	async () => ( await loadControls() ).DraftMenuItems
);

// The Customizer does not mount what `registerPlugin` registers, as is done for the actions and the menu's items.
function CustomizerActions() {
	const Menu = getPlugin( 'draft-blocks-draft' )?.render;
	return (
		<>
			<EditorActions />
			{ Menu && <Menu /> }
		</>
	);
}

function DraftControls( props: Props ) {
	return (
		<>
			<PanelAndToolbar { ...props } />
			{ isCustomizer() && <CustomizerActions /> }
		</>
	);
}

// A type that does not offer drafts shows nothing of ours, unless a draft is involved anyway.
const ifRelevant = withCondition(
	( props: Props ) =>
		props.obstacle !== 'excluded' ||
		props.isBlockDraft ||
		!! props.draftParent ||
		props.hasUnselectableDrafts
);

/** Everything that is mounted for the selected block. */
export const Controls = compose( withDraftState, ifRelevant )( DraftControls );

export function registerEditorActions(): void {
	registerPlugin( 'draft-blocks-actions', { render: EditorActions } );
}
