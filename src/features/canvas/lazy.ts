/**
 * What is fetched when a document has a staged change, or when the View menu's choice changes.
 */
export { guardPairs } from './guards';
export { StandIn } from './stand-in';
export { showView, watchBlock } from './watch';
