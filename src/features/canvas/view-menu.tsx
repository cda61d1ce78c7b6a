/**
 * The View menu's choice of what the canvas shows. It needs `@wordpress/editor`, so only post-editor.ts imports it.
 */
import { useViewportMatch } from '@wordpress/compose';
import { PluginMoreMenuItem, PluginPreviewMenuItem } from '@wordpress/editor';
import { registerPlugin } from '@wordpress/plugins';
import type { ComponentType } from 'react';
import { lazyOrNotify } from '../../editor/lazy-or-notify';

const ViewChoices = lazyOrNotify(
	async () =>
		( await import( /* webpackChunkName: "view-menu" */ './view-choices' ) )
			.ViewChoices
);

function ViewMenu() {
	// A phone has no View menu. Both of core's items take `as`, though their types leave it out.
	const Item = ( useViewportMatch( 'medium' )
		? PluginPreviewMenuItem
		: PluginMoreMenuItem ) as unknown as ComponentType< {
		as: typeof ViewChoices;
	} >;

	return <Item as={ ViewChoices } />;
}

export function registerViewMenu(): void {
	registerPlugin( 'draft-blocks-view', { render: ViewMenu } );
}
