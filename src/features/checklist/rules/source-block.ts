import type { Attributes } from '../../../model/fields';

export interface SourceBlock {
	clientId: string;
	name: string;
	attributes: Attributes;
	/** Its own HTML, without that of its inner blocks. */
	html: string;
	innerBlocks: SourceBlock[];
	/** On a synced pattern: its blocks, which are not the post's. */
	patternBlocks?: SourceBlock[];
}
