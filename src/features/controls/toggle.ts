import { draftBlocks } from '../draft/actions';
import { isDraftBlock } from '../draft/selectors';
import type { Registry } from '../../editor/stores';
import { publishBlocks } from '../staging/publish';

/** Does what the shortcut asks for. Where drafts and live blocks are mixed, it takes the safe side and hides them all. */
export function toggleDrafts( registry: Registry, clientIds: string[] ): void {
	if ( clientIds.every( ( id ) => isDraftBlock( registry.select, id ) ) ) {
		void publishBlocks( registry, clientIds );
	} else {
		draftBlocks( registry, clientIds );
	}
}
