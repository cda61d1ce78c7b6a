/**
 * Moves the mark off a Classic block and onto a Group around it.
 *
 * The editor never marks a Classic block, but hand-written markup can. Core saves one without its comment unless it
 * is nested, so the next save would publish it.
 */
import { createBlock } from '@wordpress/blocks';
import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import type { ComponentType } from 'react';
import { dispatchBlocks } from '../../editor/stores';
import { createHoc, forwardProps } from '../../hoc';
import {
	isDraft,
	readFields,
	writeDraft,
	type Attributes,
} from '../../model/fields';
import { canPublishBlock } from './selectors';

interface EditProps {
	clientId: string;
	attributes: Attributes;
}

function MoveMarkToGroup( { clientId, attributes }: EditProps ) {
	const registry = useRegistry();

	useEffect( () => {
		// False once it has been replaced, and where changes are not saved.
		if ( canPublishBlock( registry.select, clientId ) ) {
			const group = createBlock(
				'core/group',
				writeDraft( {}, true, readFields( attributes ) ),
				[
					createBlock( 'core/freeform', {
						content: attributes.content,
					} ),
				]
			);
			dispatchBlocks( registry ).replaceBlock( clientId, group );
		}
	}, [ registry, clientId, attributes ] );

	return null;
}

const withMarkOnGroup = createHoc< object, EditProps >(
	'withMarkOnGroup',
	( Edit ) =>
		forwardProps( ( props: EditProps, ref ) => (
			<>
				<Edit { ...props } ref={ ref } />
				{ isDraft( props.attributes ) && (
					<MoveMarkToGroup { ...props } />
				) }
			</>
		) )
);

/** Filters `blocks.registerBlockType`, so that no other block pays for this. */
export function groupClassicDrafts(
	settings: { edit?: ComponentType< EditProps > },
	name: string
) {
	return name === 'core/freeform' && settings.edit
		? { ...settings, edit: withMarkOnGroup( settings.edit ) }
		: settings;
}
