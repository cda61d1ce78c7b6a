import * as blockEditor from '@wordpress/block-editor';
import { registerPlugin } from '@wordpress/plugins';
import type { ComponentType, ReactNode } from 'react';
import type { AttributeSchema } from './attribute-schema';
import { connect } from './connect';
import type { Extension } from './extension';

// A public component that the community's types leave out.
const { BlockSettingsMenuControls } = blockEditor as unknown as {
	BlockSettingsMenuControls: ComponentType< {
		children: ( menu: {
			selectedClientIds: string[];
			onClose: () => void;
		} ) => ReactNode;
	} >;
};

/** Fills the Options menu, once for the whole editor: in List View, it also opens for blocks that are not selected. */
export function addMenuItems< Schema extends AttributeSchema >(
	extension: Extension< Schema >
): void {
	const { name, MenuItems } = extension;
	if ( ! MenuItems ) {
		return;
	}
	const ForBlocks = connect< Schema, { onClose: () => void } >(
		extension,
		MenuItems
	);

	// A plugin's name has only lowercase letters, digits and hyphens.
	registerPlugin( name.toLowerCase().replace( /[^a-z\d]/g, '-' ), {
		render: () => (
			<BlockSettingsMenuControls>
				{ ( { selectedClientIds, onClose } ) => (
					<ForBlocks
						ids={ selectedClientIds.join() }
						onClose={ onClose }
					/>
				) }
			</BlockSettingsMenuControls>
		),
	} );
}
