import { getCanvasDocument } from '../../editor/canvas-document';

const FRAMES_TO_HOLD = 5;

/**
 * Keeps the canvas where it is while another version takes a block's place. Focusing a block that is taller than the
 * window would scroll to its top, away from the part that is being compared.
 */
export function holdScroll( clientId: string ): void {
	const positions = new Map< Element, number >();
	let element = getCanvasDocument().getElementById( `block-${ clientId }` );
	while ( ( element = element?.parentElement ?? null ) ) {
		positions.set( element, element.scrollTop );
	}

	const hold = ( frames: number ) =>
		requestAnimationFrame( () => {
			positions.forEach( ( top, parent ) => ( parent.scrollTop = top ) );
			if ( frames > 1 ) {
				hold( frames - 1 );
			}
		} );
	hold( FRAMES_TO_HOLD );
}
