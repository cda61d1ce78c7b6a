import { BlockControls, InspectorControls } from '@wordpress/block-editor';
import {
	Dropdown,
	MenuItem,
	PanelBody,
	ToolbarButton,
} from '@wordpress/components';
import type { ComponentType, ReactNode } from 'react';

interface Selection {
	clientIds: readonly string[];
	isInPattern: boolean;
}

interface FlyoutProps {
	title: string;
	isInMenu?: boolean;
	children: ReactNode;
}

/** A toolbar button or a menu item that opens some fields beside it. */
function Flyout( { title, isInMenu, children }: FlyoutProps ) {
	const Toggle = isInMenu ? MenuItem : ToolbarButton;

	return (
		<Dropdown
			style={ { display: 'flex' } }
			popoverProps={ {
				placement: isInMenu ? 'right' : 'bottom-start',
				shift: true,
			} }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<Toggle
					aria-haspopup="true"
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					{ title }
				</Toggle>
			) }
			renderContent={ () => (
				<div
					role="group"
					aria-label={ title }
					style={ {
						display: 'grid',
						gap: 16,
						width: 264,
						padding: 8,
					} }
				>
					{ children }
				</div>
			) }
		/>
	);
}

/**
 * Gives the options that show some fields wherever core allows: in a panel of the sidebar; inside a pattern, from the
 * toolbar; and for several blocks of any types, from the Options menu.
 *
 * @example `registerBlockExtension( { ...declaration, ...asPanel( 'Notes', Fields ) } )`
 */
export function asPanel< Props extends object >(
	title: string,
	Fields: ComponentType< Props >
) {
	const Controls = ( props: Props & Selection ) => (
		<>
			<InspectorControls>
				<PanelBody title={ title }>
					<Fields { ...props } />
				</PanelBody>
			</InspectorControls>
			{ props.isInPattern && (
				<BlockControls group="other">
					<Flyout title={ title }>
						<Fields { ...props } />
					</Flyout>
				</BlockControls>
			) }
		</>
	);

	const MenuItems = ( props: Props & Selection ) =>
		props.clientIds.length > 1 && (
			<Flyout title={ title } isInMenu>
				<Fields { ...props } />
			</Flyout>
		);

	return { Controls, MenuItems, multiple: true };
}
