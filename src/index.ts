/**
 * Loaded by every block editor, the widgets screen included, so nothing here may import `@wordpress/editor`.
 */
import { registerCanvas } from './canvas';
import { Controls, registerEditorActions } from './controls';
import { registerCopyWarnings } from './copies';
import { registerCustomizer } from './customizer';
import { registerDrafts } from './draft';
import { registerGuards } from './guards';
import { registerSealedView } from './sealed';
import { registerSelectFromLink } from './select-from-link';
import { registerSiteOption } from './site-option';
import { registerReleaseWatch } from './staging/release/watch';
import { registerClock } from './staging/watch-clock';
import { registerDataStore } from './store';
import './staging/staging.scss';

registerDataStore();
registerDrafts( Controls );
registerEditorActions();
registerSealedView();
registerCustomizer();
registerGuards();
registerCanvas();
registerClock();
registerReleaseWatch();
registerCopyWarnings();
registerSiteOption();
registerSelectFromLink();
