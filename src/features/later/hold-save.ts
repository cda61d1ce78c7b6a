/**
 * Holds back a plain save while the user is asked whether it should publish.
 *
 * It holds the requests, because the panel that saves several items has no hook. So one question covers every way to save.
 *
 * Patches core: holds the requests of a save in a middleware.
 */
import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { listUnsaved, selectCore, type Item } from './items';
import { load } from './load';

const RELEASE = /"release":"([^"]+)"/g;

/** The save that is being held: the items whose blocks it sends, and the releases that they name. */
let held:
	| { items: Item[]; releases: string[]; answer: Promise< boolean > }
	| undefined;

function isSavedBy( path: string, { address }: Item ): boolean {
	const core = selectCore();
	const [ kind, name, key ] = address;
	const base = core.getEntityConfig( kind, name ).baseURL;

	return (
		path === ( key ? `${ base }/${ key }` : base ) &&
		core.isSavingEntityRecord( ...address )
	);
}

const findReleases = ( contents: unknown[] ) =>
	Array.from( contents.join().matchAll( RELEASE ), ( [ , id = '' ] ) => id );

async function ask(): Promise< boolean > {
	try {
		const { confirmPlainSave } = await load();
		// The other requests of the same save start before any timer.
		await new Promise( ( resolve ) => setTimeout( resolve ) );
		return await confirmPlainSave(
			held?.items ?? [],
			held?.releases ?? []
		);
	} finally {
		held = undefined;
	}
}

export const holdPlainSave: APIFetchMiddleware = async ( options, next ) => {
	const { path = '', data } = options;
	const unsaved = data && ! data.draftBlocksForLater ? listUnsaved() : [];
	const item = unsaved.find( ( each ) => isSavedBy( path, each ) );
	const releases = item
		? findReleases( [
				data.content,
				select( editorStore ).getCurrentPostAttribute( 'content' ),
				...unsaved.map( ( { saved } ) => saved.content ),
			] )
		: [];
	if ( ! item || ! ( held || releases.length ) ) {
		return next( options );
	}

	held ??= { items: [], releases: [], answer: ask() };
	held.releases.push( ...releases );
	held.items.push(
		...( 'content' in data || 'meta' in data ? [ item ] : [] )
	);
	if ( await held.answer ) {
		return next( options );
	}
	// A workaround: this is the one code for which core does not report that updating failed.
	throw Object.assign(
		new Error( __( 'Your edits are not saved yet.', 'draft-blocks' ) ),
		{ code: 'rest_autosave_no_changes' }
	);
};
