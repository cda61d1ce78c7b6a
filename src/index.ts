/**
 * Loaded by every block editor, the widgets screen included, so nothing here may import `@wordpress/editor`.
 */
import { Controls, registerEditorActions } from './controls';
import { registerCustomizer } from './customizer';
import { registerDrafts } from './draft';
import { registerGuards } from './guards';
import { registerSealedView } from './sealed';
import { registerSelectFromLink } from './select-from-link';
import { registerSiteOption } from './site-option';
import { registerStaging } from './staging';
import { registerClock } from './staging/watch-clock';
import { registerDataStore } from './store';

registerDataStore();
registerDrafts( Controls );
registerEditorActions();
registerSealedView();
registerCustomizer();
registerGuards();
registerStaging();
registerClock();
registerSiteOption();
registerSelectFromLink();
