/**
 * Tools > Draft Blocks. This bundle loads on that screen only.
 */
import { createRoot } from '@wordpress/element';
import { registerDataStore } from '../../../store';
import { releaseScreenSlice } from '../../releases/screen/store';
import { Screen } from './screen';
import { draftsSlice } from '../store';
import type { ScreenConfig } from '../types';
import '../overview.scss';

declare global {
	interface Window {
		draftBlocksOverview?: ScreenConfig;
	}
}

const config = window.draftBlocksOverview;
const body = document.getElementById( 'draft-blocks-overview' );
const header = document.getElementById( 'draft-blocks-overview-actions' );

if ( config && body && header ) {
	registerDataStore( draftsSlice, releaseScreenSlice );
	createRoot( body ).render( <Screen config={ config } header={ header } /> );
}
