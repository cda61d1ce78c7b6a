import { getBlockBindingsSource } from '@wordpress/blocks';
import type { Attributes } from '../../model/fields';

/**
 * Tells whether what is typed in a block is saved somewhere else, such as in post meta, where no seal covers it.
 * Core's other sources are read-only, or save into the content.
 *
 * @param attributes The block's attributes.
 */
export function isBound( attributes: Attributes | null ): boolean {
	return Object.values( Object( attributes?.metadata ).bindings ?? {} ).some(
		( binding ) => {
			const source = String( Object( binding ).source );
			return source.startsWith( 'core/' )
				? source === 'core/post-meta'
				: !! getBlockBindingsSource( source )?.setValues;
		}
	);
}

/** Tells whether one of core's blocks edits something that is not its own: a setting, a field of the post, a menu or a part. */
export function editsSharedData( name: string ): boolean {
	return /^core\/(site-|post-(title|excerpt|featured-image)$|navigation$|template-part)/.test(
		name
	);
}
