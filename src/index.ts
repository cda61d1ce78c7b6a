/**
 * Loaded by every block editor, the widgets screen included, so nothing here may import `@wordpress/editor`.
 */
import { registerDrafts } from './draft';
import { registerGuards } from './guards';
import { registerSelectFromLink } from './select-from-link';
import { registerSiteOption } from './site-option';
import { registerStaging } from './staging';
import { registerDataStore } from './store';

registerDataStore();
registerDrafts();
registerGuards();
registerStaging();
registerSiteOption();
registerSelectFromLink();
