/**
 * What the guards have seen of the edit that is under way.
 *
 * Core makes one edit out of several calls (convert, insert, remove), all in one synchronous run. So the record
 * is dropped at the next microtask.
 */
import type { Block } from '../../model/blocks';
import type { Attributes } from '../../model/fields';

export interface Merge {
	first: Attributes;
	second: Attributes;
	result: Attributes;
}

interface Edit {
	/** By client ID of a transform's result or of a descendant: the block that it was made from. */
	origins: Map< string, Block >;
	/** Client IDs of the results of transforms that would join different states. */
	mixed: Set< string >;
	merges: Merge[];
	/** Blocks read from markup, as a paste does. */
	parsed: Pick< Block, 'name' | 'attributes' >[];
	/** By client ID of a removed block: where it was. */
	removed: Map< string, { ancestors: Block[]; index: number } >;
	/** Client IDs of blocks that core takes to be empty, because it does not know that a step was refused. */
	spared: Set< string >;
}

let edit: Edit | undefined;

export function endEdit(): void {
	edit = undefined;
}

export function currentEdit(): Edit {
	if ( ! edit ) {
		edit = {
			origins: new Map(),
			mixed: new Set(),
			merges: [],
			parsed: [],
			removed: new Map(),
			spared: new Set(),
		};
		queueMicrotask( endEdit );
	}
	return edit;
}
