/**
 * Saves the chosen edits of all items to one release: all of them, or none.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import type { Plan } from '../../model/plan';
import type { ReleaseSummary } from '../../store/releases';
import { confirmDates } from '../releases/editor/dates';
import { acceptsMembers, rememberRelease } from '../releases/last-used';
import {
	createRelease,
	editRelease,
	getReleasePath,
	refreshReleases,
} from '../releases/requests';
import type { Changes, Row, Saved } from './changes';

export interface Target {
	/** Missing for a new release. */
	id: string | undefined;
	name: string;
	/** Missing if the release keeps the dates that it has. */
	plan: Plan | undefined;
}

const used = new Set< string >();

/** Tells whether edits have been saved to a release since the editor was opened. */
export const hasSavedTo = ( id: string ) => used.has( id );

async function findRelease( id: string ): Promise< ReleaseSummary > {
	const release = ( await refreshReleases() ).find(
		( each ) => each.id === id
	);
	if ( ! release || ! acceptsMembers( release ) ) {
		throw new Error(
			__(
				'That release has just gone live or been deleted. Choose another.',
				'draft-blocks'
			)
		);
	}
	return release;
}

// The reason for the failure is what the user needs to hear, so a failure to tidy up does not replace it.
async function takeBack( done: Saved[], newRelease: string | undefined ) {
	await Promise.allSettled( done.map( ( { undo } ) => undo() ) );
	if ( newRelease ) {
		const path = getReleasePath( newRelease );
		await Promise.allSettled( [ apiFetch( { path, method: 'DELETE' } ) ] );
		await refreshReleases();
	}
}

/** Rejects with the reason, and then leaves the editor as it was. */
export async function saveToRelease(
	all: Changes[],
	chosen: ReadonlySet< Row >,
	{ id, name, plan }: Target
): Promise< ReleaseSummary > {
	const dates = plan && confirmDates( plan );
	const release = id
		? await findRelease( id )
		: await createRelease( { name, ...dates } );

	const done: Saved[] = [];
	try {
		for ( const { rows, save } of all ) {
			if ( save && rows.some( ( row ) => chosen.has( row ) ) ) {
				done.push( await save( chosen, release.id ) );
			}
		}
		if ( id && dates ) {
			await editRelease( id, dates );
		}
	} catch ( error ) {
		await takeBack( done, id ? undefined : release.id );
		throw error;
	}

	done.forEach( ( { adopt } ) => adopt() );
	used.add( release.id );
	rememberRelease( release.id );

	return release;
}
