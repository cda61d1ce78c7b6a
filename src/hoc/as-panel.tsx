import { BlockControls, InspectorControls } from '@wordpress/block-editor';
import {
	Dropdown,
	MenuItem,
	Modal,
	PanelBody,
	ToolbarButton,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import type { ComponentType } from 'react';

interface Selection {
	clientIds: readonly string[];
	isInPattern: boolean;
}

/**
 * Gives the options that show some fields wherever core allows: in a panel of the sidebar; inside a pattern, from a
 * button in the toolbar; and for several blocks of any types, in a dialog from the Options menu.
 *
 * @example `registerBlockExtension( { ...declaration, ...asPanel( 'Notes', Fields ) } )`
 */
export function asPanel< Props extends object >(
	title: string,
	Fields: ComponentType< Props >
) {
	const fieldsFor = ( props: Props ) => (
		<div style={ { display: 'grid', gap: 16 } }>
			<Fields { ...props } />
		</div>
	);

	function Controls( props: Props & Selection ) {
		return (
			<>
				<InspectorControls>
					<PanelBody title={ title }>
						{ fieldsFor( props ) }
					</PanelBody>
				</InspectorControls>
				{ props.isInPattern && (
					<BlockControls group="other">
						<Dropdown
							popoverProps={ { placement: 'bottom-start' } }
							renderToggle={ ( { isOpen, onToggle } ) => (
								<ToolbarButton
									aria-haspopup="true"
									aria-expanded={ isOpen }
									onClick={ onToggle }
								>
									{ title }
								</ToolbarButton>
							) }
							renderContent={ () => (
								<div
									role="group"
									aria-label={ title }
									style={ { width: 264, padding: 8 } }
								>
									{ fieldsFor( props ) }
								</div>
							) }
						/>
					</BlockControls>
				) }
			</>
		);
	}

	// As with core's Lock and Rename, the menu stays open behind the dialog.
	function MenuItems( props: Props & Selection ) {
		const [ isOpen, setIsOpen ] = useState( false );

		return (
			props.clientIds.length > 1 && (
				<>
					<MenuItem
						aria-haspopup="dialog"
						aria-expanded={ isOpen }
						onClick={ () => setIsOpen( true ) }
					>
						{ title }
					</MenuItem>
					{ isOpen && (
						<Modal
							title={ title }
							size="small"
							onRequestClose={ () => setIsOpen( false ) }
						>
							{ fieldsFor( props ) }
						</Modal>
					) }
				</>
			)
		);
	}

	return { Controls, MenuItems, multiple: true };
}
