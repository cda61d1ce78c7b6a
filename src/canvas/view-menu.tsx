/**
 * The View menu's choice of what the canvas shows. It needs `@wordpress/editor`, so only post-editor.ts imports it.
 */
import { MenuGroup, MenuItemsChoice } from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import { PluginMoreMenuItem, PluginPreviewMenuItem } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { doAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import type { ComponentType } from 'react';
import { selectBlocks } from '../editor/stores';
import { isDraft } from '../model/fields';
import { VIEW_ACTION, type View } from './view';

let chosenView: View = 'changes';

// Core mounts this only while the menu is open.
function ViewChoices() {
	const registry = useRegistry();
	const [ view, setView ] = useState( chosenView );
	const select = selectBlocks( registry.select );
	const hasDrafts = select
		.getClientIdsWithDescendants()
		.some( ( id ) => isDraft( select.getBlockAttributes( id ) ) );
	const [ isOffered ] = useState( hasDrafts || view !== 'changes' );

	return (
		isOffered && (
			<MenuGroup
				className="draft-blocks-view"
				label={ __( 'Show in the editor', 'draft-blocks' ) }
			>
				<MenuItemsChoice
					choices={ [
						{
							value: 'changes',
							label: __( 'Changes', 'draft-blocks' ),
						},
						{
							value: 'live',
							label: __( 'Live page', 'draft-blocks' ),
						},
						{ value: 'both', label: __( 'Both', 'draft-blocks' ) },
					] }
					value={ view }
					onHover={ () => {} }
					onSelect={ ( value ) => {
						chosenView = value as View;
						setView( chosenView );
						doAction( VIEW_ACTION, chosenView );
					} }
				/>
			</MenuGroup>
		)
	);
}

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
