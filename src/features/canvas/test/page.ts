/**
 * A pair to test with, and ways to look at the canvas.
 */
import { use as extendRegistry } from '@wordpress/data';
import { doAction } from '@wordpress/hooks';
import {
	DRAFT,
	LINKED,
	edit,
	fields,
	notices,
	p,
} from '../../../../tests/editor';
import { VIEW_ACTION } from '../view';

/** The page's registry, which `@wordpress/data` hands only to its plugins. */
export let registry;
extendRegistry( ( own ) => {
	registry = own;
	return {};
} );

export const CHANGE = { ...DRAFT, ...fields( { id: 'b', replaces: 'a' } ) };

/** Outlined as `p#a:Old *p#b>a:New`. */
export const PAIR = p( 'Old', LINKED ) + p( 'New', CHANGE );

/** Gives the texts that the canvas shows, in order. */
export const inSight = () =>
	Array.from(
		document.querySelectorAll( '.block-editor-writing-flow .rich-text' ),
		( { textContent } ) => textContent
	).join( ' ' );

export const chooseView = ( view: string ) =>
	edit( () => doAction( VIEW_ACTION, view ) );

export const said = () =>
	notices()
		.map( ( { content } ) => content )
		.join( ' ' );

afterEach( () => chooseView( 'changes' ) );
