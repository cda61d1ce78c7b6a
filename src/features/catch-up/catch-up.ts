/**
 * Brings one open source up to date. The server works out what it has become, with the unsaved edits in it, so the
 * editor has no timeline of its own: includes/sources/class-rest-route.php.
 */
import apiFetch from '@wordpress/api-fetch';
import type { Registry } from '../../editor/stores';
import { countAsSaved, findUnsaved } from '../../editor/unsaved';
import type { Footnote } from '../../model/footnotes';
import { store } from '../../store/handle';
import type { Swap } from '../../store/swaps';
import { hasReleases } from '../draft/release-name';
import { refreshReleases } from '../releases/requests';
import { refetch, selectCore } from './entities';
import { tellCancelled } from './shared';
import type { Source } from './sources';
import { tellCaughtUp, tellStatus } from './tell';

const PATH = '/draft-blocks/v1/timeline';

/** What an editor has seen of a source. */
export interface Seen {
	/** The server's time when its content was last up to date. */
	since: number;
	/** The stored version that it is in step with. Missing until the server has been asked, and after a save. */
	version?: string | undefined;
}

interface Stored {
	version: string;
	swaps: Swap[];
}

interface Present extends Stored {
	/** Null for a widget. */
	status: string | null;
	content: string;
	time: number;
	footnotes: Footnote[];
	keptEdits: boolean;
	notice: string;
}

function adopt( registry: Registry, source: Source, present: Present ): void {
	const { content: after, footnotes, keptEdits, notice } = present;
	const before = source.read();
	const unsaved = findUnsaved( registry );
	source.write( after, footnotes );

	// The server makes the same changes, so there is nothing new to save, unless the editor has kept more than it does.
	const caughtUp = findUnsaved( registry ).filter( ( { name, key } ) =>
		unsaved.every( ( each ) => each.name !== name || each.key !== key )
	);
	countAsSaved( registry, keptEdits ? [] : caughtUp );
	const isSaved = ! findUnsaved( registry ).length;
	if ( notice ) {
		tellCancelled( registry, notice );
	} else {
		tellCaughtUp( registry, { before, after, keptEdits, isSaved } );
	}
}

/**
 * @param canWrite Asked when the answer has arrived.
 * @return False if the user got in between, so that it has to be tried again.
 */
export async function catchUp(
	registry: Registry,
	source: Source,
	seen: Seen,
	canWrite: () => boolean
): Promise< boolean > {
	if ( seen.version ) {
		const path = `${ PATH }?source=${ source.key }`;
		if (
			seen.version === ( await apiFetch< Stored >( { path } ) ).version
		) {
			return true;
		}
	}
	const content = source.read();
	const present = await apiFetch< Present >( {
		path: PATH,
		method: 'POST',
		data: { source: source.key, content, since: seen.since },
	} );
	const { getSwap } = registry.select( store );
	const swaps = present.swaps.filter( ( { id } ) => ! getSwap( id ) );
	if ( swaps.length ) {
		void registry.dispatch( store ).receiveSwaps( swaps );
	}

	const isChanged = present.content !== content;
	if ( ! canWrite() || ( isChanged && source.read() !== content ) ) {
		return false;
	}
	if ( isChanged ) {
		adopt( registry, source, present );
	}
	seen.since = present.time;

	const saved = selectCore( registry ).getRawEntityRecord(
		...source.address
	);
	const wasPublished = saved?.status === 'publish';
	const hasOtherStatus = wasPublished !== ( present.status === 'publish' );
	if ( hasOtherStatus ) {
		tellStatus( registry, ! wasPublished );
	}
	// Save for later and "Draft a change" compare with the saved version, so that must follow too.
	if ( isChanged || hasOtherStatus || seen.version ) {
		await Promise.all( [
			refetch( registry, source.address ),
			hasReleases() && refreshReleases(),
		] );
	}
	seen.version = present.version;

	return true;
}
