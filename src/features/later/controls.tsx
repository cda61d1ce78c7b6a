/**
 * The places that offer Save for later. Its dialog is fetched when one of them is used.
 *
 * Patches core: finds the panel that saves several items in the page, and fills the slot `PinnedItems/core` by its name.
 */
import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { useCommandLoader, type Command } from '@wordpress/commands';
import { Button, Fill } from '@wordpress/components';
import { debounce, useViewportMatch } from '@wordpress/compose';
import { subscribe, useSelect } from '@wordpress/data';
import { PluginMoreMenuItem, store as editorStore } from '@wordpress/editor';
import { createPortal, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import type { FocusEvent } from 'react';
import { listUnsaved } from '../../editor/items';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { canSaveForLater } from './edits';
import { holdPlainSave } from './hold-save';
import { load } from './load';
import { noteSharedEdits } from './shared-edits';

const PAUSE = 300;

const getLabel = () => __( 'Save for later', 'draft-blocks' );

function open(): void {
	load().then(
		( { showLaterDialog } ) => showLaterDialog(),
		notifyLoadFailure
	);
}

// A workaround: core's panel that saves several items has no slot, and no store says when it is open. It takes the focus.
function useSavePanel(): Element | null {
	const [ panel, setPanel ] = useState< Element | null >( null );

	useEffect( () => {
		const find = () =>
			setPanel(
				document.querySelector( '.entities-saved-states__text-prompt' )
			);
		document.addEventListener( 'focusin', find );
		return () => document.removeEventListener( 'focusin', find );
	}, [] );

	return panel;
}

function useOffer() {
	return useSelect( ( select ) => {
		const { isPostSavingLocked, isSavingPost } = select( editorStore );
		return {
			isOffered: listUnsaved( select ).some( canSaveForLater ),
			// While an upload is under way, say.
			isLocked: isPostSavingLocked() || isSavingPost(),
		};
	}, [] );
}

function useCommands() {
	const { isOffered, isLocked } = useOffer();
	const command: Command = {
		name: 'draft-blocks/save-for-later',
		label: getLabel(),
		callback( { close } ) {
			close();
			open();
		},
	};

	return {
		commands: isOffered && ! isLocked ? [ command ] : [],
		isLoading: false,
	};
}

function Controls() {
	const { isOffered, isLocked } = useOffer();
	useCommandLoader( { name: 'draft-blocks/later', hook: useCommands } );
	// A phone's top bar has no room.
	const isWide = useViewportMatch( 'medium' );
	const panel = useSavePanel();
	// The button stays while it has the focus, or has lent it to the dialog.
	const [ isInUse, setIsInUse ] = useState( false );
	if ( ! isOffered && ! isInUse ) {
		return null;
	}
	const button = (
		<Button
			className="draft-blocks-later-button"
			size="compact"
			variant="secondary"
			aria-haspopup="dialog"
			accessibleWhenDisabled
			disabled={ ! isOffered || isLocked }
			onClick={ open }
			onFocus={ () => setIsInUse( true ) }
			onBlur={ ( { relatedTarget }: FocusEvent ) =>
				setIsInUse( !! relatedTarget?.closest( '.draft-blocks-later' ) )
			}
		>
			{ getLabel() }
		</Button>
	);

	return (
		<>
			{ isWide ? (
				<Fill name="PinnedItems/core">{ button }</Fill>
			) : (
				<PluginMoreMenuItem
					{ ...{ disabled: isLocked } }
					onClick={ open }
				>
					{ getLabel() }
				</PluginMoreMenuItem>
			) }
			{ panel && createPortal( button, panel ) }
		</>
	);
}

/** @return What every request with a body has to pass through. */
export function registerControls(): APIFetchMiddleware {
	registerPlugin( 'draft-blocks-later', { render: Controls, icon: <></> } );
	noteSharedEdits();
	subscribe( debounce( noteSharedEdits, PAUSE ), 'core' );

	return holdPlainSave;
}
