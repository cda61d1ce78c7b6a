/**
 * What the menus show for previewing and sharing. Core mounts these only while a menu is open, so nothing here
 * listens to typing, and the code is fetched then.
 */
import { MenuItem } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { external, link } from '@wordpress/icons';
import { hasOwnPage, openPreview } from './open-preview';

export interface ItemProps {
	/** From the menu, which closes when it is called. */
	onClick?: () => void;
}

export function PreviewItem( { onClick }: ItemProps ) {
	return (
		<MenuItem
			icon={ external }
			onClick={ () => {
				void openPreview();
				onClick?.();
			} }
		>
			{ __( 'Preview with drafts', 'draft-blocks' ) }
		</MenuItem>
	);
}

/** WordPress 6.8 disables the View menu for parts, patterns and menus, so the Options menu offers their preview. */
export function DesignItem( props: ItemProps ) {
	return hasOwnPage() ? null : <PreviewItem { ...props } />;
}

export function ShareItem( { onClick }: ItemProps ) {
	const canShare = useSelect( ( select ) => {
		const post: { _links?: object } =
			select( editorStore ).getCurrentPost();

		return hasOwnPage() && 'wp:action-publish' in ( post._links ?? {} );
	}, [] );

	return canShare ? (
		<MenuItem icon={ link } onClick={ onClick }>
			{ __( 'Share drafts…', 'draft-blocks' ) }
		</MenuItem>
	) : null;
}
