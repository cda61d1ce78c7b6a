/**
 * Loaded after `index.ts` by the post and site editors: the features that need `@wordpress/editor`.
 */
import { registerViewMenu } from './canvas/view-menu';
import { registerChecklist } from './checklist';
import { registerDraftsPanel } from './drafts-panel';
import { registerPreview } from './preview';
import { registerRestoring } from './staging/restoring';

registerDraftsPanel();
registerViewMenu();
registerPreview();
registerChecklist();
registerRestoring();
