import { store as blockEditorStore } from '@wordpress/block-editor';
import { dispatch, select } from '@wordpress/data';
import { getCanvasDocument } from '../../editor/canvas-document';
import { selectBlocks, selectPost } from '../../editor/stores';
import { flatten, type Block } from '../../model/blocks';
import { getEntryState } from '../../model/schedule';

// After this the block has gone since the link was made, and a late selection would only get in the way.
const MAX_TRIES = 300;
const TRY_MILLISECONDS = 100;

/** What is needed of `core/edit-widgets`, which only its own screen has. */
interface WidgetsEditor {
	setIsWidgetAreaOpen: ( clientId: string, isOpen: boolean ) => void;
}

function openWidgetArea( clientId: string ) {
	const [ area ] = selectBlocks( select ).getBlockParents( clientId );
	const editor = dispatch( 'core/edit-widgets' ) as unknown as WidgetsEditor;
	if ( area ) {
		editor.setIsWidgetAreaOpen( area, true );
	}
}

// The blocks of a pattern, part or menu are not in their parent's tree, just as they are not in its stored content.
function ownBlocks( widgetId: string | null ): Block[] {
	const { getBlocks, getBlocksByName } = selectBlocks( select );
	const inside = ( name: string ) =>
		getBlocksByName( name ).flatMap( ( id ) => getBlocks( id ) );

	if ( widgetId ) {
		return inside( 'core/widget-area' ).filter( ( { attributes } ) =>
			Object.values( attributes ).includes( widgetId )
		);
	}
	const editor = selectPost( select );
	const type = editor?.getCurrentPostType();
	if ( type === 'wp_navigation' ) {
		return inside( 'core/navigation' );
	}
	return type !== 'wp_template' &&
		editor?.getRenderingMode() === 'template-locked'
		? inside( 'core/post-content' )
		: getBlocks();
}

function isShown( clientId: string ): boolean {
	const find = ( id: string ) =>
		getCanvasDocument().getElementById( `block-${ id }` );

	// A block inside a version that is out of sight has no element until it is selected.
	return (
		!! find( clientId ) ||
		selectBlocks( select )
			.getBlockParents( clientId )
			.some( ( id ) => find( id )?.matches( '.draft-blocks-stand-in' ) )
	);
}

/**
 * Selects a block once the canvas shows it, which also scrolls to it. Until then, the editor clears any selection.
 *
 * @param position How many of the overview's entries stand before it in its post or widget.
 * @param widgetId The widget that holds it, on the widgets screen.
 */
export async function selectWhenLoaded(
	position: number,
	widgetId: string | null
) {
	for ( let tries = 0; tries < MAX_TRIES; tries++ ) {
		await new Promise( ( resolve ) =>
			setTimeout( resolve, TRY_MILLISECONDS )
		);
		const block = flatten( ownBlocks( widgetId ) ).filter(
			( { attributes } ) => getEntryState( attributes )
		)[ position ];
		if ( block && widgetId ) {
			openWidgetArea( block.clientId );
		}
		if ( block && isShown( block.clientId ) ) {
			dispatch( blockEditorStore ).selectBlock( block.clientId );
			return;
		}
	}
}
