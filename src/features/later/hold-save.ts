/**
 * Holds back a plain save while the user is asked whether it should publish.
 *
 * It holds the requests, because the panel that saves several items has no hook. So one question covers every way to save.
 */
import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import {
	getRoute,
	listUnsaved,
	selectCore,
	type Item,
} from '../../editor/items';
import { pick } from '../../model/values';
import { hasReleases } from '../draft/release-name';
import { fetchValues, listOpen } from '../values/requests';
import { isPublic, isPublished } from './edits';
import { load } from './load';
import { withPresentValues } from './present';
import { findSharedEdits } from './shared-edits';

const RELEASE = /"release":"([^"]+)"/g;

/** The save that is being held. Its items have only the edits that it sends. */
let held: { items: Item[]; answer: Promise< boolean > } | undefined;

/** Finds the releases that the open page or the edited items have work in. */
async function findReleases( items: Item[] ): Promise< string[] > {
	const contents = [
		select( editorStore ).getCurrentPostAttribute( 'content' ),
		...listUnsaved().map( ( { saved } ) => saved.content ),
		...items.map( ( { edits } ) => edits.content ),
	];
	const routes = [
		...listOpen().filter( ( [ kind ] ) => kind === 'postType' ),
		...items.map( ( { address } ) => address ),
	].map( getRoute );
	// The edits can be saved though this fails.
	const values = hasReleases()
		? await fetchValues( routes ).catch( () => [] )
		: [];

	return [
		...Array.from(
			contents.join().matchAll( RELEASE ),
			( [ , id = '' ] ) => id
		),
		...values.flatMap( ( { release } ) => release ?? [] ),
	];
}

async function ask(): Promise< boolean > {
	try {
		// The other requests of the same save start before any timer.
		await new Promise( ( resolve ) => setTimeout( resolve ) );
		const items = held?.items ?? [];
		const drafts = findSharedEdits( items );
		const releases = items.length ? await findReleases( items ) : [];

		return (
			! ( drafts.length || releases.length ) ||
			( await (
				await load()
			).confirmPlainSave( items, releases, drafts ) )
		);
	} finally {
		held = undefined;
	}
}

export const holdPlainSave: APIFetchMiddleware = async ( options, next ) => {
	const { path, data } = options;
	const unsaved = data && ! data.draftBlocksForLater ? listUnsaved() : [];
	const item = unsaved.find(
		( { address } ) =>
			path === getRoute( address ) &&
			selectCore().isSavingEntityRecord( ...address )
	);
	if ( ! item ) {
		return next( options );
	}

	held ??= { items: [], answer: ask() };
	if (
		isPublic( item ) &&
		isPublished( { status: data.status ?? 'publish' } )
	) {
		const names = [ ...Object.keys( data ), 'blocks' ];
		held.items.push( { ...item, edits: pick( item.edits, names ) } );
	}
	if ( await held.answer ) {
		return next( {
			...options,
			data: await withPresentValues( item, data ),
		} );
	}
	// A workaround: this is the one code for which core does not report that updating failed.
	throw Object.assign(
		new Error( __( 'Your edits are not saved yet.', 'draft-blocks' ) ),
		{ code: 'rest_autosave_no_changes' }
	);
};
