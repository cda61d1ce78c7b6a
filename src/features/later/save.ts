/**
 * Saves the chosen edits of all items to one release: all of them, or none.
 *
 * After a failure, what the server already has is taken back. A theme's template or part then still counts as customised.
 */
import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import type { Plan } from '../../model/plan';
import type { ReleaseSummary } from '../../store/releases';
import { toRequestError } from '../../store/request-error';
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

/** A save has failed, and a part of it could not be taken back. */
class PartlySaved extends Error {}

export function describeFailure( error: unknown ): string {
	const { message } = toRequestError( error );

	return error instanceof PartlySaved
		? sprintf(
				/* translators: %s: a sentence with the reason. */
				__(
					'Only part of this was saved, and that part may go live with the release. Save again to complete it. %s',
					'draft-blocks'
				),
				message
			)
		: sprintf(
				/* translators: %s: a sentence with the reason. */
				__( 'Nothing was saved. %s', 'draft-blocks' ),
				message
			);
}

/**
 * Saves rows, or rejects with the reason and leaves the editor and the site as they were.
 *
 * @param release Empty if no row is for a release.
 * @param finish  A last request, with which the whole save stands or falls.
 */
export async function saveRows(
	all: Changes[],
	chosen: ReadonlySet< Row >,
	release: string,
	finish?: () => unknown
): Promise< void > {
	const done: Saved[] = [];
	try {
		for ( const { rows, save } of all ) {
			if ( save && rows.some( ( row ) => chosen.has( row ) ) ) {
				done.push( await save( chosen, release ) );
			}
		}
		await finish?.();
	} catch ( error ) {
		const undone = await Promise.allSettled(
			done.map( ( { undo } ) => undo() )
		);
		throw undone.some( ( { status } ) => status === 'rejected' )
			? new PartlySaved( toRequestError( error ).message )
			: error;
	}
	done.forEach( ( { adopt } ) => adopt() );
	all.forEach( ( { settle } ) => settle?.() );
}

async function deleteRelease( id: string ): Promise< void > {
	const path = getReleasePath( id );
	await Promise.allSettled( [ apiFetch( { path, method: 'DELETE' } ) ] );
	await refreshReleases();
}

export async function saveToRelease(
	all: Changes[],
	chosen: ReadonlySet< Row >,
	{ id, name, plan }: Target
): Promise< ReleaseSummary > {
	const dates = plan && confirmDates( plan );
	const release = await ( id
		? findRelease( id )
		: createRelease( { name } ) );
	// The dates come last, since a start approves what the release holds by then.
	const setDates = () => dates && editRelease( release.id, dates );
	try {
		await saveRows( all, chosen, release.id, setDates );
	} catch ( error ) {
		if ( ! id ) {
			await deleteRelease( release.id );
		}
		throw error;
	}
	used.add( release.id );
	rememberRelease( release.id );

	return release;
}
