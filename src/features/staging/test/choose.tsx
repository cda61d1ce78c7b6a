import { click, show, store } from '../../../../tests/editor';
import { DraftMenuItems } from '../../controls/menu-items';

/** Chooses one of the plugin's items in the selected blocks' Options menu. */
export async function choose( name: string ) {
	await show(
		<DraftMenuItems
			clientIds={ store.getSelectedBlockClientIds() }
			onClose={ () => {} }
		/>
	);
	await click( name );
	await show();
}
