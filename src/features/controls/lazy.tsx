/**
 * What is fetched when a block is first selected, or a block's Options menu is first opened.
 */
import type { PropsOf } from '../../hoc';
import { DraftPanel } from './panel';
import { DraftToolbar } from './toolbar';
import { unlistUploads } from './unlist-uploads';

unlistUploads();

export { Commands } from './commands';
export { DraftMenuItems } from './menu-items';
export { toggleDrafts } from './toggle';

export type ControlsProps = PropsOf< typeof DraftToolbar > &
	PropsOf< typeof DraftPanel >;

export function PanelAndToolbar( props: ControlsProps ) {
	return (
		<>
			<DraftPanel { ...props } />
			<DraftToolbar { ...props } />
		</>
	);
}
