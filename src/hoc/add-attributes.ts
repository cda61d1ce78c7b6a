import { addFilter } from '@wordpress/hooks';
import type { AttributeSchema } from './attribute-schema';
import type { Extension } from './extension';

interface BlockTypeSettings {
	attributes?: Record< string, object | undefined > | null;
}

/**
 * Gives block types the extension's attributes, through `blocks.registerBlockType`.
 *
 * Core runs the filter for each deprecated version too, and again for types that were registered before it was added.
 */
export function addAttributes< Schema extends AttributeSchema >( {
	name,
	attributes,
	appliesTo,
}: Extension< Schema > ): void {
	addFilter(
		'blocks.registerBlockType',
		name,
		( settings: BlockTypeSettings, blockName: string ) => {
			if ( ! appliesTo( blockName ) ) {
				return settings;
			}
			const merged = { ...settings.attributes };
			for ( const [ key, definition ] of Object.entries( attributes ) ) {
				merged[ key ] = { ...definition, ...merged[ key ] };
			}
			return { ...settings, attributes: merged };
		}
	);
}
