/**
 * Gives the document that the blocks are in: the canvas's frame, or the page itself in an editor that has none.
 *
 * Patches core: finds the frame by its name, as no selector gives its document.
 */
export function getCanvasDocument(): Document {
	return (
		document.querySelector< HTMLIFrameElement >(
			'iframe[name="editor-canvas"]'
		)?.contentDocument ?? document
	);
}
