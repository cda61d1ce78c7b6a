import { MenuItem } from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import {
	PluginMoreMenuItem,
	PluginPreviewMenuItem,
	store as editorStore,
} from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { external, link } from '@wordpress/icons';
import { lazyOrNotify } from '../editor/lazy-or-notify';
import { hasOwnPage, openPreview } from './open-preview';

const ShareModal = lazyOrNotify(
	async () =>
		( await import( /* webpackChunkName: "share" */ './share-modal' ) )
			.ShareModal
);

// Both of core's items take `as`, though their types leave it out.
interface ItemProps {
	as?: typeof ShareItem;
	icon: React.ReactElement;
	onClick: () => void;
	children: string;
}

/** Stands in for the share item, and is mounted only while the menu is open, so that nothing listens to typing. */
function ShareItem( props: React.ComponentProps< typeof MenuItem > ) {
	const canShare = useSelect( ( select ) => {
		const post: { _links?: object } =
			select( editorStore ).getCurrentPost();

		return hasOwnPage() && 'wp:action-publish' in ( post._links ?? {} );
	}, [] );

	return canShare ? <MenuItem { ...props } /> : null;
}

/** WordPress 6.8 disables the View menu for parts, patterns and menus, so the Options menu offers their preview. */
function DesignItem( props: React.ComponentProps< typeof MenuItem > ) {
	return hasOwnPage() ? null : <MenuItem { ...props } />;
}

const OptionsItem: React.ComponentType< ItemProps > = PluginMoreMenuItem;
const ViewItem: React.ComponentType< ItemProps > = PluginPreviewMenuItem;

export function ViewMenuItems() {
	const [ isSharing, setIsSharing ] = useState( false );
	const hasViewMenu = useViewportMatch( 'medium' );
	const Item = hasViewMenu ? ViewItem : OptionsItem;
	const preview = {
		icon: external,
		onClick: openPreview,
		children: __( 'Preview with drafts', 'draft-blocks' ),
	};

	return (
		<>
			<Item { ...preview } />
			{ hasViewMenu && <OptionsItem as={ DesignItem } { ...preview } /> }
			<Item
				as={ ShareItem }
				icon={ link }
				onClick={ () => setIsSharing( true ) }
			>
				{ __( 'Share drafts…', 'draft-blocks' ) }
			</Item>
			{ isSharing && (
				<ShareModal onClose={ () => setIsSharing( false ) } />
			) }
		</>
	);
}
