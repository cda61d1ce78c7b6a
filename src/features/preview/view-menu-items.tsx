import { useViewportMatch } from '@wordpress/compose';
import { PluginMoreMenuItem, PluginPreviewMenuItem } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import type { ComponentType } from 'react';
import { lazyOrNotify } from '../../editor/lazy-or-notify';
import type { ItemProps } from './menu-items';

const loadItems = () =>
	import( /* webpackChunkName: "view-menu" */ './menu-items' );

const PreviewItem = lazyOrNotify(
	async () => ( await loadItems() ).PreviewItem
);
const DesignItem = lazyOrNotify( async () => ( await loadItems() ).DesignItem );
const ShareItem = lazyOrNotify( async () => ( await loadItems() ).ShareItem );
const ShareModal = lazyOrNotify(
	async () =>
		( await import( /* webpackChunkName: "share" */ './share-modal' ) )
			.ShareModal
);

// Both of core's items take `as`, though their types leave it out.
type Slot = ComponentType< ItemProps & { as: ComponentType< ItemProps > } >;

const OptionsItem = PluginMoreMenuItem as unknown as Slot;
const ViewItem = PluginPreviewMenuItem as unknown as Slot;

export function ViewMenuItems() {
	const [ isSharing, setIsSharing ] = useState( false );
	const hasViewMenu = useViewportMatch( 'medium' );
	const Item = hasViewMenu ? ViewItem : OptionsItem;

	return (
		<>
			<Item as={ PreviewItem } />
			{ hasViewMenu && <OptionsItem as={ DesignItem } /> }
			<Item as={ ShareItem } onClick={ () => setIsSharing( true ) } />
			{ isSharing && (
				<ShareModal onClose={ () => setIsSharing( false ) } />
			) }
		</>
	);
}
