/**
 * What the canvas shows on a draft. editor.scss draws it.
 */
import { __ } from '@wordpress/i18n';
import type { WrapperProps } from '../hoc';
import { isDraft } from './fields';
import type { Attributes } from './fields';

/**
 * Gives the text of a block's label, or nothing if it has none.
 *
 * @param attributes The block's attributes.
 */
export function getLabel( attributes: Attributes ): string | undefined {
	return isDraft( attributes ) ? __( 'Draft', 'draft-blocks' ) : undefined;
}

export function getWrapperProps(
	attributes: Attributes
): WrapperProps | undefined {
	const label = getLabel( attributes );

	return label === undefined
		? undefined
		: {
				className: 'draft-block',
				'data-draft-label': label,
				// Core sets `aria-label` itself. The description is read out after it.
				'aria-description': label,
			};
}
