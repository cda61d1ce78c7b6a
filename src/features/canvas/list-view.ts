/**
 * Marks the rows of List View, and of a pattern's Content list, with their blocks' labels.
 * Core has no slot in a row, so a badge is added to its element.
 *
 * Patches core: changes the rows' elements, and reads React's internals.
 */
import { select as selectStore, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { getShortLabel } from '../draft/label';
import { selectBlocks, type BlockSelectors } from '../../editor/stores';
import { isDraft, readFields } from '../../model/fields';
import { getEntryState } from '../../model/schedule';
import { listViewRows as rows } from './list-view-rows';

const BADGE = 'draft-blocks-badge';

const items = document.getElementsByClassName(
	'block-editor-block-quick-navigation__item'
);

// A workaround: core's markup for the Content list names no block, so this asks React which one a button is for.
function findItemBlock( item: Element ): string {
	let [ , fiber ] =
		Object.entries( item ).find( ( [ key ] ) =>
			key.startsWith( '__reactFiber' )
		) ?? [];
	while ( fiber && ! fiber.memoizedProps?.clientId ) {
		fiber = fiber.return;
	}
	return fiber?.memoizedProps.clientId ?? '';
}

function findLabel(
	select: BlockSelectors,
	clientId: string
): string | undefined {
	const attributes = select.getBlockAttributes( clientId ) ?? {};
	const { id } = readFields( attributes );
	const root = select.getBlockRootClientId( clientId );
	const hasChange =
		id !== undefined &&
		select
			.getBlocks( root )
			.some(
				( sibling ) =>
					isDraft( sibling.attributes ) &&
					readFields( sibling.attributes ).replaces === id
			);

	// A pattern's groups and columns have no rows, so the blocks inside them carry their labels.
	return (
		getShortLabel( attributes, hasChange ) ??
		( root && select.getBlockEditingMode( root ) === 'disabled'
			? findLabel( select, root )
			: undefined )
	);
}

// A collapsed row stands for the blocks inside it.
function findCollapsedLabel(
	select: BlockSelectors,
	clientId: string
): string | undefined {
	return select
		.getClientIdsOfDescendants( clientId )
		.some( ( id ) => getEntryState( select.getBlockAttributes( id ) ) )
		? __( 'Changes inside', 'draft-blocks' )
		: undefined;
}

/** @param title The selector of the element that the badge follows. */
function mark(
	row: Element,
	label: string | false | undefined,
	title: string
): void {
	let badge = row.querySelector( `.${ BADGE }` );
	if ( ! label ) {
		badge?.remove();
	} else if ( badge?.textContent !== label ) {
		badge ??= document.createElement( 'span' );
		badge.className = BADGE;
		badge.textContent = label;
		row.querySelector( title )?.after( badge );
	}
}

function markRows(): void {
	const select = selectBlocks( selectStore );
	for ( const row of Array.from( rows ) ) {
		const clientId = row.getAttribute( 'data-block' ) ?? '';
		const label =
			findLabel( select, clientId ) ??
			( row.getAttribute( 'data-expanded' ) === 'false' &&
				findCollapsedLabel( select, clientId ) );
		mark(
			row,
			label,
			'.block-editor-list-view-block-select-button__title'
		);
	}
	for ( const item of Array.from( items ) ) {
		mark(
			item,
			findLabel( select, findItemBlock( item ) ),
			'.components-flex-block'
		);
	}
}

export function watchListView(): void {
	let isQueued = false;
	const queue = () => {
		if ( ! isQueued && rows.length + items.length ) {
			isQueued = true;
			requestAnimationFrame( () => {
				isQueued = false;
				markRows();
			} );
		}
	};
	new MutationObserver( queue ).observe( document.body, {
		childList: true,
		subtree: true,
	} );
	// A label can also change with our own store, once a block's release is known.
	subscribe( queue );
	queue();
}
