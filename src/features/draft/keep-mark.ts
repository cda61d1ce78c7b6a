import { isDraft, type Attributes } from '../../model/fields';
import { readStandIn } from '../../model/stand-in';

/**
 * Filters `blocks.getBlockAttributes`, so that what the server hides is a draft in the editor too.
 *
 * Core would drop a mark such as `"true"` or `1` for not being a boolean, and the next save would publish the block.
 *
 * @param attributes What core made of the markup.
 * @param blockType  The type that it was parsed as.
 * @param _html      The block's inner HTML.
 * @param saved      The attributes in the block's comment.
 */
export function keepMark(
	attributes: Attributes,
	blockType: { name: string } | undefined,
	_html: unknown,
	saved: Attributes | null
): Attributes {
	const source =
		blockType?.name === 'core/missing' ? readStandIn( saved ) : saved;

	return isDraft( source )
		? { ...attributes, isBlockDraft: true }
		: attributes;
}
