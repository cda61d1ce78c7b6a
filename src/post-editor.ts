/**
 * Loaded after `index.ts` by the post and site editors: the features that need `@wordpress/editor`.
 */
import { registerViewMenu } from './features/canvas/view-menu';
import { registerChecklist } from './features/checklist';
import { registerCodeEditor } from './features/code-editor';
import { registerDraftsPanel } from './features/drafts-panel';
import { registerSaveForLater } from './features/later';
import { registerPreview } from './features/preview';

registerDraftsPanel();
registerViewMenu();
registerPreview();
registerChecklist();
registerSaveForLater();
registerCodeEditor();
