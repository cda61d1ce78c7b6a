/** This collection follows the document, and is empty while no List View is open. */
export const listViewRows = document.getElementsByClassName(
	'block-editor-list-view-leaf'
);
