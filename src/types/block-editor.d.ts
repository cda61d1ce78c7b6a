/**
 * Public components that `@types/wordpress__block-editor` leaves out.
 */
import type { ReactNode } from 'react';

declare module '@wordpress/block-editor' {
	export function BlockPreview( props: {
		blocks: object | object[];
		/** The width to draw at before scaling. With 0, nothing is scaled. */
		viewportWidth?: number;
		additionalStyles?: { css: string }[];
	} ): ReactNode;
}
