/** Gives the document that the blocks are in: the canvas's frame, or the page itself in an editor that has none. */
export function getCanvasDocument(): Document {
	return (
		document.querySelector< HTMLIFrameElement >(
			'iframe[name="editor-canvas"]'
		)?.contentDocument ?? document
	);
}
