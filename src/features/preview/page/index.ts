/**
 * What every previewed page loads.
 */
import { drawLabels } from './labels';
import { carryPreview, type Scope } from './links';

declare global {
	interface Window {
		draftBlocksPreview: Scope;
	}
}

carryPreview( window.draftBlocksPreview );
drawLabels();
