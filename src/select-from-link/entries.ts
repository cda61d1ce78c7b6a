import { isDraft, readFields, type Attributes } from '../draft/fields';

export interface TreeBlock {
	clientId: string;
	attributes: Attributes;
	innerBlocks: readonly TreeBlock[];
}

/**
 * Lists drafts and blocks with an end, parents first, as `list_entries()` does in PHP.
 *
 * @param blocks One post's or widget's blocks.
 */
export function listEntries( blocks: readonly TreeBlock[] ): TreeBlock[] {
	return blocks.flatMap( ( block ) => {
		const isEntry =
			isDraft( block.attributes ) ||
			readFields( block.attributes ).unpublishAt !== undefined;
		return [
			...( isEntry ? [ block ] : [] ),
			...listEntries( block.innerBlocks ),
		];
	} );
}
