/**
 * Extends block types through the editor's filters. Each filter has a file of its own.
 */
import { addAttributes } from './add-attributes';
import { addControls } from './add-controls';
import { addMenuItems } from './add-menu-items';
import { addWrapperProps } from './add-wrapper-props';
import type { AttributeSchema } from './attribute-schema';
import type { BlockExtension, Extension } from './extension';
import { keepAttributes } from './keep-attributes';

// These are saved with no comment, or with the one that they were loaded with, so a value would be lost.
const UNSAVED = [
	'core/freeform',
	'core/legacy-widget',
	'core/missing',
	'core/widget-area',
];

/**
 * Gives block types more attributes, controls for them, and a class or other props in the canvas. The attributes stay
 * with a block's content through transforms, splits, merges and pastes.
 *
 * Call it as your script loads, before the editor starts.
 *
 * @param extension What to add. The types of the controls' props follow from `attributes`.
 */
export function registerBlockExtension< const Schema extends AttributeSchema >(
	extension: BlockExtension< Schema >
): void {
	const appliesTo = ( name: string ) =>
		! UNSAVED.includes( name ) && ( extension.appliesTo?.( name ) ?? true );

	keepAttributes( extendBlocks( { ...extension, appliesTo } ) );
}

/** The same with no care for keeping the values: for those that an edit may drop, or that other code looks after. */
export function extendBlocks< const Schema extends AttributeSchema >(
	options: BlockExtension< Schema >
): Extension< Schema > {
	const { blockTypes, appliesTo = () => true } = options;
	const extension = {
		...options,
		appliesTo: ( name: string ) =>
			( blockTypes?.includes( name ) ?? true ) && appliesTo( name ),
	};
	addAttributes( extension );
	addControls( extension );
	addMenuItems( extension );
	addWrapperProps( extension );

	return extension;
}
