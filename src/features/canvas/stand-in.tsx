import { createPortal, useState } from '@wordpress/element';

/**
 * Represents a block that is out of sight, outside the layout.
 *
 * Patches core: WordPress 6.8 looks up every block's element by its id during a drag, and breaks if there is none.
 * editor.scss keeps it far from any pointer.
 */
export function StandIn( { clientId }: { clientId: string } ) {
	const [ body, setBody ] = useState< HTMLElement >();

	// The canvas may be a frame, so an element is rendered for a moment to learn which document this is.
	return body ? (
		createPortal(
			<div
				id={ `block-${ clientId }` }
				className="draft-blocks-stand-in"
			/>,
			body
		)
	) : (
		<template
			ref={ ( node ) => {
				if ( node ) {
					setBody( node.ownerDocument.body );
				}
			} }
		/>
	);
}
