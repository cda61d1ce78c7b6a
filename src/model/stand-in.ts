import type { Attributes } from './fields';

// Core has just written this markup: one space between the parts of the comment, and no `--` inside its JSON.
const OPENER = /^<!-- wp:\S+ (\{.*?\}) \/?-->/s;

/** Reads the attributes of a block of an unknown type from core's stand-in for it, which holds the block as markup. */
export function readStandIn( standIn: Attributes | null ): Attributes {
	const json = OPENER.exec( String( standIn?.originalContent ) )?.[ 1 ];
	try {
		return JSON.parse( json ?? '{}' );
	} catch {
		// Should core ever write JSON that cannot be read, the block stays hidden.
		return { isBlockDraft: true };
	}
}
