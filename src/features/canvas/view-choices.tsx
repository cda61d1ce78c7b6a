import { MenuGroup, MenuItemsChoice } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { doAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { selectBlocks } from '../../editor/stores';
import { isDraft } from '../../model/fields';
import { VIEW_ACTION, type View } from './view';

let chosenView: View = 'changes';

// Core mounts this only while the menu is open.
export function ViewChoices() {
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
