/**
 * Works the open post as a user does. These send the browser's events, and core's own handlers do the rest.
 */
import { fireEvent, within } from '@testing-library/dom';
import { BlockSettingsMenu } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { actions, edit, idOf, show } from './post';

const KEY_CODES = { Backspace: 8, Tab: 9, Enter: 13, Delete: 46 };

/** Finds the place that the `|` marks, in the block with that text. */
function findPlace( at: string ) {
	const clientId = idOf( at.replace( '|', '' ) );
	const own = `[data-block="${ clientId }"]`;
	const field = document.querySelector(
		`${ own }.rich-text, ${ own } > .rich-text`
	);
	const offset = at.indexOf( '|' );
	return {
		field,
		inStore: { clientId, attributeKey: 'content', offset },
		inPage: [ field.firstChild, offset ],
	};
}

/** Puts the caret where the `|` is, as in `Sec|ret`, or selects from there to a place in another block. */
export async function caret( from: string, to = from ) {
	const [ start, end ] = [ findPlace( from ), findPlace( to ) ];
	await edit( () => {
		start.field.focus();
		actions.selectionChange( { start: start.inStore, end: end.inStore } );
	} );
	await edit( () => {
		if ( from !== to ) {
			// As core does when a selection is extended past its block.
			const canvas = document.querySelector(
				'.block-editor-writing-flow'
			);
			canvas.contentEditable = 'true';
			canvas.focus();
		}
		document.defaultView
			.getSelection()
			.setBaseAndExtent(
				...findPlace( from ).inPage,
				...findPlace( to ).inPage
			);
		fireEvent( document, new Event( 'selectionchange' ) );
	} );
}

/** Selects whole blocks, each named as for `idOf()`. */
export const selectBlocks = ( first: string, last = first ) =>
	edit( () =>
		first === last
			? actions.selectBlock( idOf( first ), null )
			: actions.multiSelect( idOf( first ), idOf( last ) )
	);

const focused = () => document.body.ownerDocument.activeElement;

/** Presses Backspace, Delete, Enter, Tab or Shift+Tab. The browser's own action, such as deleting a letter, is left out. */
export function press( keys: string ) {
	const key = keys.replace( 'Shift+', '' );
	return edit( () =>
		fireEvent.keyDown( focused(), {
			key,
			keyCode: KEY_CODES[ key ],
			shiftKey: key !== keys,
		} )
	);
}

/** What is on the clipboard, by its type. */
let clipboard: Record< string, string > = {};

const sendClipboardEvent = ( event: 'copy' | 'cut' | 'paste' ) =>
	edit( () =>
		fireEvent[ event ]( focused(), {
			clipboardData: {
				getData: ( type ) => clipboard[ type ] ?? '',
				setData: ( type, value ) => ( clipboard[ type ] = value ),
				files: [],
				items: [],
			},
		} )
	);

export function cut() {
	clipboard = {};
	return sendClipboardEvent( 'cut' );
}

export function copy() {
	clipboard = {};
	return sendClipboardEvent( 'copy' );
}

/** Pastes the given HTML or text, or else what was last cut. */
export function paste( html?: string, text = '' ) {
	if ( html !== undefined ) {
		clipboard = { 'text/html': html, 'text/plain': text };
	}
	return sendClipboardEvent( 'paste' );
}

/** Clicks a button or a menu item, by its text or its label. An open dialog hides all others. */
export function click( name: string ) {
	const area = within(
		document.querySelector( '[role=dialog]' ) ?? document.body
	);
	const control =
		area.queryByText( name, { selector: 'button, button *' } ) ??
		area.getByLabelText( name, { selector: 'button' } );
	return edit( () => fireEvent.click( control ) );
}

function OptionsMenu() {
	const clientIds = useSelect(
		( select ) => select( 'core/block-editor' ).getSelectedBlockClientIds(),
		[]
	);
	return clientIds.length ? (
		<BlockSettingsMenu key={ clientIds.join() } clientIds={ clientIds } />
	) : null;
}

/** Chooses from the selected blocks' Options menu. */
export async function chooseOption( name: string ) {
	await show( <OptionsMenu /> );
	await click( 'Options' );
	await click( name );
	await show();
}
