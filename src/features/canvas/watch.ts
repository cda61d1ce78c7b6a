/**
 * Tells the marked blocks when they go out of sight or come back, with one subscription for the whole editor.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import {
	dispatchBlocks,
	selectBlocks,
	type Registry,
} from '../../editor/stores';
import { getLineage, getOtherVersions } from './pairs';
import { selectVersion } from './select-version';
import {
	forgetPick,
	isOutOfSight,
	isPassedOver,
	pickSelection,
	setView,
} from './sight';
import type { View } from './view';
import { watchSelected } from './watch-selected';

type Listener = ( isHidden: boolean ) => void;

interface Watch {
	listeners: Map< string, Listener >;
	unsubscribe: () => void;
	isRefreshQueued?: boolean;
}

const watches = new Map< Registry, Watch >();

function refresh( registry: Registry ): void {
	const select = selectBlocks( registry.select );
	pickSelection( select );
	watches
		.get( registry )
		?.listeners.forEach( ( listener, clientId ) =>
			listener( isOutOfSight( select, clientId ) )
		);
}

// Many blocks arrive or leave at once, and one refresh serves them all.
function queueRefresh( registry: Registry, watch: Watch ): void {
	if ( ! watch.isRefreshQueued ) {
		watch.isRefreshQueued = true;
		queueMicrotask( () => {
			watch.isRefreshQueued = false;
			refresh( registry );
		} );
	}
}

function startWatch( registry: Registry ): Watch {
	const select = selectBlocks( registry.select );
	// Typing changes none of these. A block whose own fields change asks to be watched anew.
	const read = () => [
		select.getSelectionStart().clientId,
		select.getSelectionEnd().clientId,
		select.getClientIdsWithDescendants(),
		select.getSettings().isPreviewMode,
	];
	let last = read();
	const reportSelected = watchSelected( select );
	const unsubscribe = registry.subscribe( () => {
		reportSelected();
		const next = read();
		if ( next.some( ( value, index ) => value !== last[ index ] ) ) {
			last = next;
			refresh( registry );
		}
	}, blockEditorStore );

	return { listeners: new Map(), unsubscribe };
}

/**
 * Calls a listener with whether a block is out of sight: at once, and whenever that may have changed.
 *
 * @return A function that stops it.
 */
export function watchBlock(
	registry: Registry,
	clientId: string,
	listener: Listener
): () => void {
	const select = selectBlocks( registry.select );
	const watch = watches.get( registry ) ?? startWatch( registry );
	watches.set( registry, watch );
	watch.listeners.set( clientId, listener );
	pickSelection( select );
	listener( isOutOfSight( select, clientId ) );
	queueRefresh( registry, watch );

	return () => {
		watch.listeners.delete( clientId );
		forgetPick( clientId );
		listener( false );
		queueRefresh( registry, watch );
		if ( ! watch.listeners.size ) {
			watch.unsubscribe();
			watches.delete( registry );
		}
	};
}

// A selection would keep its version in sight, so it goes to the other one.
function moveSelectionIntoView( registry: Registry ): void {
	const select = selectBlocks( registry.select );
	const findHidden = () =>
		getLineage( select, select.getSelectionStart().clientId ).find(
			( id ) => isPassedOver( select, id )
		);

	registry.batch( () => {
		const hidden = findHidden();
		const shown =
			hidden &&
			getOtherVersions( select, hidden ).find(
				( id ) => ! isPassedOver( select, id )
			);
		if ( hidden && shown ) {
			selectVersion( registry, hidden, shown );
		}
		if ( findHidden() ) {
			dispatchBlocks( registry ).clearSelectedBlock();
		}
	} );
}

/** Applies a choice in the View menu. */
export function showView( view: View ): void {
	setView( view );
	for ( const registry of watches.keys() ) {
		moveSelectionIntoView( registry );
		refresh( registry );
	}
}
