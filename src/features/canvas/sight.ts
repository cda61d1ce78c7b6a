/**
 * Decides which blocks are out of sight, from the View menu's choice and from the versions that the user has picked.
 */
import type { BlockSelectors } from '../../editor/stores';
import { isDraft, isWaitingOriginal } from '../../model/fields';
import { getLineage, getOtherVersions, getPair } from './pairs';
import type { View } from './view';

let chosenView: View = 'changes';

/** Client IDs of the blocks that are shown whatever the view is. */
const picks = new Set< string >();

export function setView( view: View ): void {
	chosenView = view;
	picks.clear();
}

export function forgetPick( clientId: string ): void {
	picks.delete( clientId );
}

export function pick( select: BlockSelectors, clientId: string ): void {
	getOtherVersions( select, clientId ).forEach( forgetPick );
	picks.add( clientId );
}

// A preview, such as a pattern's thumbnail, is no part of the page that the View menu is about.
function getView( select: BlockSelectors ): View {
	if ( ! select.getSettings().isPreviewMode ) {
		return chosenView;
	}
	// Core's comparison of revisions is a preview too, and what differs there may be in either version.
	return document.querySelector( '.editor-revisions-canvas__content' )
		? 'both'
		: 'changes';
}

/** Tells whether the view and the picks hide a block, whatever is selected. */
export function isPassedOver(
	select: BlockSelectors,
	clientId: string
): boolean {
	const view = getView( select );
	if ( view === 'both' ) {
		return false;
	}
	const pair = getPair( select, clientId );
	if ( ! pair ) {
		return (
			view === 'live' &&
			isDraft( select.getBlockAttributes( clientId ) ) &&
			! picks.has( clientId )
		);
	}
	// While a temporary change is live, that is the change to show, and not the original that waits.
	const isChange = ( id: string ) =>
		view === 'changes' &&
		! isWaitingOriginal( select.getBlockAttributes( id ) );
	const shown =
		[ pair.live, ...pair.changes ].find( ( id ) => picks.has( id ) ) ??
		pair.changes.find( isChange ) ??
		pair.live;

	return clientId !== shown;
}

/** Tells whether a block is itself out of sight. Its descendants go with it. */
export function isOutOfSight(
	select: BlockSelectors,
	clientId: string
): boolean {
	// Core hangs the toolbar of several blocks on the first and the last of them, so those two are always shown.
	return (
		select.getSelectionStart().clientId !== clientId &&
		select.getSelectionEnd().clientId !== clientId &&
		isPassedOver( select, clientId )
	);
}

/** Picks the selected block, and the blocks around it, where they are out of sight. */
export function pickSelection( select: BlockSelectors ): void {
	const { clientId } = select.getSelectionStart();
	const isSingle = clientId === select.getSelectionEnd().clientId;

	for ( const id of getLineage( select, clientId ) ) {
		if ( ( isSingle || id !== clientId ) && isPassedOver( select, id ) ) {
			pick( select, id );
		}
	}
}
