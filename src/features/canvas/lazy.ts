/**
 * What is fetched when a document has a staged change or a release's block, a block is selected, List View is
 * opened, or the View menu's choice changes.
 */
import { addAction } from '@wordpress/hooks';
import { setLinkedEnds } from '../guards/state';
import { STAGING_ACTION } from '../staging/pairs';
import { guardPairs } from './guards';
import { holdScroll } from './hold-scroll';
import { watchListView } from './list-view';
import { addLinkedEnd } from './running';

export { StandIn } from './stand-in';
export { watchSwap } from './watch-swap';
export { showView, watchBlock } from './watch';

export function install(): void {
	guardPairs();
	watchListView();
	setLinkedEnds( addLinkedEnd );
	addAction( STAGING_ACTION, 'draft-blocks/canvas', holdScroll );
}
