/**
 * Remembers the release that something was last added to. The browser keeps it, so all editors and tabs agree at once.
 */
import type { ReleaseSummary } from '../../store/releases';

const KEY = 'draft-blocks/last-release';

/** A live release has published its members, and would not publish another. */
export const acceptsMembers = ( { status }: ReleaseSummary ) =>
	status !== 'live';

export function rememberRelease( id: string ): void {
	try {
		window.localStorage.setItem( KEY, id );
	} catch {
		// The browser stores nothing for this site, so the newest release is offered first.
	}
}

/** Finds the last release used, if it still takes members. */
export function findLastUsed(
	releases: ReleaseSummary[]
): ReleaseSummary | undefined {
	try {
		const id = window.localStorage.getItem( KEY );
		return releases
			.filter( acceptsMembers )
			.find( ( release ) => release.id === id );
	} catch {
		return undefined;
	}
}

/** Lists the releases that take members: the last one used, then those still to come, then those that are over. */
export function listOffered( releases: ReleaseSummary[] ): ReleaseSummary[] {
	const last = findLastUsed( releases );
	const rankOf = ( release: ReleaseSummary ) =>
		release === last ? -1 : Number( release.status === 'reverted' );

	return releases
		.filter( acceptsMembers )
		.sort( ( a, b ) => rankOf( a ) - rankOf( b ) );
}
