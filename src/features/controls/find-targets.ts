/** Finds the blocks that a key acts on: none behind a dialog, and in List View the focused row's. */
export function findTargets( focused: Element, selected: string[] ): string[] {
	if ( focused.closest( '.components-modal__frame' ) ) {
		return [];
	}
	// Patches core: reads List View's markup, as no selector gives the focused row.
	const row = focused.closest( '[role="row"]' )?.getAttribute( 'data-block' );

	return row && ! selected.includes( row ) ? [ row ] : selected;
}
