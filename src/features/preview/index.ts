import { registerPlugin } from '@wordpress/plugins';
import { ViewMenuItems } from './view-menu-items';

export function registerPreview(): void {
	registerPlugin( 'draft-blocks-preview', { render: ViewMenuItems } );
}
