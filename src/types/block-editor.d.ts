/**
 * Public components that `@types/wordpress__block-editor` leaves out.
 */
import type { ReactNode } from 'react';

declare module '@wordpress/block-editor' {
	export function BlockSettingsMenuControls( props: {
		children: ( menu: {
			/** The blocks that the menu is for. In List View they need not be the selected ones. */
			selectedClientIds: string[];
			onClose: () => void;
		} ) => ReactNode;
	} ): ReactNode;

	export function BlockPreview( props: {
		blocks: object | object[];
		/** The width to draw at before scaling. With 0, nothing is scaled. */
		viewportWidth?: number;
		additionalStyles?: { css: string }[];
	} ): ReactNode;
}
