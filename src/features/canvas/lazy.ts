/**
 * What is fetched when a document has a staged change, a block is selected, or the View menu's choice changes.
 */
import { addAction } from '@wordpress/hooks';
import { STAGING_ACTION } from '../staging/pairs';
import { guardPairs } from './guards';
import { holdScroll } from './hold-scroll';

export { StandIn } from './stand-in';
export { showView, watchBlock } from './watch';

export function install(): void {
	guardPairs();
	addAction( STAGING_ACTION, 'draft-blocks/canvas', holdScroll );
}
