import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { getCanvasDocument } from '../../editor/canvas-document';
import { fromMarkup } from '../../editor/markup';
import { selectBlocks } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { noteCopied } from '../guards/copied';
import { keyOf } from '../guards/paste';
import { listSources } from '../guards/sources';
import { stateInside, type State } from '../guards/state';
import { findTargets } from './find-targets';

function note( blocks: Block[], outer: State ): void {
	noteCopied(
		listSources( blocks, outer ).flatMap( ( { block, state } ) => {
			const key = keyOf( block );

			return key ? [ [ key, !! state?.draft ] ] : [];
		} )
	);
}

/**
 * Notes what is copied, so that a block from inside a draft is a draft in any page that it is pasted into.
 *
 * @param clientIds Blocks whose Options menu is open, or that are selected.
 */
export function useNoteCopies( clientIds: readonly string[] ): void {
	const { select } = useRegistry();

	useEffect( () => {
		const tree = selectBlocks( select );
		const getBlocks = ( ids: string[] ) =>
			ids.flatMap( ( id ) => tree.getBlock( id ) ?? [] );

		function onCopy( event: Event ) {
			const target = event.target as Element;
			const isClick = event.type === 'click';
			if (
				! target.closest ||
				( isClick &&
					! target.closest(
						'.block-editor-block-settings-menu__popover'
					) )
			) {
				return;
			}
			const ids = findTargets( target, [ ...clientIds ] );
			const outer = stateInside(
				getBlocks( tree.getBlockParents( ids[ 0 ] ?? '' ) )
			);
			note( getBlocks( ids ), outer );
			// A selection that ends within a text is known only once core has put it on the clipboard.
			if ( ! isClick && outer?.draft && ids.length > 1 ) {
				const readClipboard = () =>
					( event as ClipboardEvent ).clipboardData?.getData(
						'text/html'
					) ?? '';
				target.ownerDocument.defaultView?.addEventListener(
					event.type,
					() => note( fromMarkup( readClipboard() ), outer ),
					{ once: true }
				);
			}
		}

		// The menu's "Copy" and "Cut" send no event of their own, so any click in that menu counts.
		const stop = new AbortController();
		for ( const owner of new Set( [ document, getCanvasDocument() ] ) ) {
			for ( const type of [ 'copy', 'cut', 'click' ] ) {
				owner.addEventListener( type, onCopy, {
					capture: true,
					signal: stop.signal,
				} );
			}
		}
		return () => stop.abort();
	}, [ select, clientIds ] );
}
