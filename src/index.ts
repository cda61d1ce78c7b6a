/**
 * Loaded by every block editor, the widgets screen included, so nothing here may import `@wordpress/editor`.
 */
import { registerCanvas } from './features/canvas';
import { registerCatchUp } from './features/catch-up';
import {
	Controls,
	MenuItems,
	registerEditorActions,
} from './features/controls';
import { registerCopyWarnings } from './features/copies';
import { registerCustomizer } from './features/customizer';
import { registerDrafts } from './features/draft';
import { registerGuards } from './features/guards';
import { registerSealedView } from './features/sealed';
import { guardSaves } from './features/sealed/guard-saves';
import { registerSelectFromLink } from './features/select-from-link';
import { registerSiteOption } from './features/site-option';
import { registerDataStore } from './store';
import './features/staging/staging.scss';

guardSaves();
registerDataStore();
registerDrafts( { Controls, MenuItems } );
registerEditorActions();
registerSealedView();
registerCustomizer();
registerGuards();
registerCanvas();
registerCatchUp();
registerCopyWarnings();
registerSiteOption();
registerSelectFromLink();
