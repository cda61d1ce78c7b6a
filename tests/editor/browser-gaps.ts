/**
 * Adds what the block editor needs of a browser and jsdom lacks. Nothing has a size, so no observer ever fires.
 */
class Observer {
	observe() {}
	unobserve() {}
	disconnect() {}
}

Object.assign( window, {
	ResizeObserver: Observer,
	IntersectionObserver: Observer,
	CSS: { supports: () => false, escape: ( text ) => text },
	DOMRect: class {
		constructor( x = 0, y = 0, width = 0, height = 0 ) {
			const edges = {
				left: x,
				top: y,
				right: x + width,
				bottom: y + height,
			};
			Object.assign( this, { x, y, width, height }, edges );
		}
	},
	// There is no server, so a request stays unanswered.
	fetch: () => new Promise( () => {} ),
	// Core registers the Classic block only beside TinyMCE, which does not run in jsdom.
	wp: { ...window.wp, oldEditor: { initialize() {}, remove() {} } },
	wpEditorL10n: { tinymce: {} },
	tinymce: { get() {}, EditorManager: { overrideDefaults() {} } },
} );

Object.assign( Range.prototype, {
	getClientRects: () => [],
	getBoundingClientRect: () => new DOMRect(),
} );
Element.prototype.scrollIntoView = () => {};
document.elementFromPoint = () => null;

Object.defineProperties( HTMLElement.prototype, {
	contentEditable: {
		get() {
			return this.getAttribute( 'contenteditable' ) ?? 'inherit';
		},
		set( value ) {
			this.setAttribute( 'contenteditable', value );
		},
	},
	isContentEditable: {
		get() {
			return (
				this.closest( '[contenteditable]' )?.contentEditable === 'true'
			);
		},
	},
} );
