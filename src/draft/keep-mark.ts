import { isDraft, type Attributes } from '../model/fields';

// A block of an unknown type is parsed as a stand-in, which holds the real block as markup that core has just
// written: one space between the parts of the comment, and no `--` inside its JSON.
const OPENER = /^<!-- wp:\S+ (\{.*?\}) \/?-->/s;

function readStandIn( standIn: Attributes | null ): Attributes | null {
	const json = OPENER.exec( String( standIn?.originalContent ) )?.[ 1 ];
	try {
		return json ? ( JSON.parse( json ) as Attributes ) : null;
	} catch {
		// Core's parser, too, reads broken JSON as no attributes.
		return null;
	}
}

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
