/**
 * Warns when a draft's text is also kept outside the draft. The search is fetched only for content that may need it.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { isBound } from '../draft/bindings';
import { selectBlocks } from '../editor/stores';
import { isDraft } from '../model/fields';

const PAUSE = 300;

function mayHaveCopies(): boolean {
	const blocks = selectBlocks( select );
	const ids = blocks.getClientIdsWithDescendants();

	return (
		ids.some( ( id ) => isDraft( blocks.getBlockAttributes( id ) ) ) &&
		ids.some(
			( id ) =>
				! blocks.getBlockName( id )?.startsWith( 'core/' ) ||
				isBound( blocks.getBlockAttributes( id ) )
		)
	);
}

export function registerCopyWarnings(): void {
	let isFetched = false;
	const check = async () => {
		// Once it has run, it must run again to take its warning away.
		if ( isFetched || mayHaveCopies() ) {
			const { updateWarning } = await import(
				/* webpackChunkName: "copies" */ './warning'
			);
			isFetched = true;
			updateWarning();
		}
	};
	subscribe( debounce( check, PAUSE ), blockEditorStore );
}
