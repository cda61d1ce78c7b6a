/**
 * Warns when a draft's text is also kept outside the draft, and asks before saving that. The search is fetched only for content that may need it.
 *
 * Patches core: holds the requests of a save in a middleware.
 */
import apiFetch from '@wordpress/api-fetch';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { selectBlocks } from '../../editor/stores';
import { isDraft } from '../../model/fields';

const PAUSE = 300;

function mayHaveCopies(): boolean {
	const blocks = selectBlocks( select );
	const ids = blocks.getClientIdsWithDescendants();

	const mayCopy = ( id: string ) =>
		! /^core\/(?!table-of)/.test( blocks.getBlockName( id ) ?? '' );

	return (
		ids.some( ( id ) => isDraft( blocks.getBlockAttributes( id ) ) ) &&
		ids.some( mayCopy )
	);
}

const loadWarnings = () =>
	import( /* webpackChunkName: "copies" */ './warning' );

export function registerCopyWarnings(): void {
	// Only the post editor has a hook before a save. The site editor and the widgets screen save through this too.
	apiFetch.use( async ( request, next ) => {
		if (
			( request.data?.content || request.data?.requests ) &&
			mayHaveCopies()
		) {
			await ( await loadWarnings() ).holdSave( request );
		}
		return next( request );
	} );
	let isFetched = false;
	const check = async () => {
		// Once it has run, it must run again to take its warning away.
		if ( isFetched || mayHaveCopies() ) {
			const { updateWarning } = await loadWarnings();
			isFetched = true;
			updateWarning();
		}
	};
	const checkSoon = debounce(
		() => check().catch( notifyLoadFailure ),
		PAUSE
	);
	subscribe( checkSoon, blockEditorStore );
}
