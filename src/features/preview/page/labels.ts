const ATTRIBUTE = 'data-draft-blocks-label';

/** A block that is lower has its label on the outline, clear of the text. */
const LOW_HEIGHT = 96;

/** Whatever may have moved a block, or shown one. */
const EVENTS = [
	'load',
	'resize',
	'scroll',
	'click',
	'focusin',
	'pointerover',
	'transitionend',
	'animationend',
];

const isVisible = ( block: Element ) =>
	block.getBoundingClientRect().width > 0 &&
	block.checkVisibility?.( { visibilityProperty: true } ) !== false;

/** Lays a track over a block, along which its label slides to stay in view. `ceiling` is where the admin bar ends. */
function createTrack( block: Element, origin: DOMRect, ceiling: number ) {
	const box = block.getBoundingClientRect();
	const isLow = box.height < LOW_HEIGHT;
	const edge = isLow ? 4 : 0;
	const top = Math.max(
		ceiling - window.scrollY,
		box.top - ( isLow ? 14 : 0 )
	);

	const track = document.createElement( 'div' );
	const label = track.appendChild( document.createElement( 'span' ) );
	label.textContent = block.getAttribute( ATTRIBUTE );
	label.style.top = isLow ? 'auto' : `${ ceiling }px`;
	Object.assign( track.style, {
		top: `${ top - origin.top }px`,
		left: `${ Math.max( 0, box.left - origin.left - edge ) }px`,
		width: `${ box.width + 2 * edge }px`,
		height: isLow ? 'auto' : `${ box.height }px`,
	} );

	return track;
}

/** Draws the labels in a layer above the page: an image can hold none, and a theme may clip or restyle one inside a block. */
export function drawLabels() {
	const layer = document.createElement( 'div' );
	layer.className = 'draft-blocks-labels';
	layer.setAttribute( 'aria-hidden', 'true' );
	document.documentElement.append( layer );

	function draw() {
		const origin = layer.getBoundingClientRect();
		const adminBar = document.getElementById( 'wpadminbar' );
		const ceiling = Math.max(
			0,
			adminBar?.getBoundingClientRect().bottom ?? 0
		);
		const tracks = [ ...document.querySelectorAll( `[${ ATTRIBUTE }]` ) ]
			.filter( isVisible )
			.map( ( block ) => createTrack( block, origin, ceiling ) );
		layer.replaceChildren( ...tracks );
	}

	let frame = 0;
	function redraw() {
		window.cancelAnimationFrame( frame );
		frame = window.requestAnimationFrame( draw );
	}
	new window.ResizeObserver( redraw ).observe( document.body );
	EVENTS.forEach( ( type ) => window.addEventListener( type, redraw, true ) );
}
