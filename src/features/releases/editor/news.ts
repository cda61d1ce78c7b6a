/**
 * Tells the user when a release has changed the content that this editor has open.
 *
 * The blocks are left as they are. Only the server can publish a member so that it can be reverted, and it does so again
 * when this editor saves: includes/releases/saves.php. So nothing is lost, but an edit to a member is then public.
 */
import { dispatch, select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { getConfig } from '../../../editor/config';
import { selectBlocks, selectPost } from '../../../editor/stores';
import { readFields } from '../../../model/fields';
import { refreshReleases } from '../requests';
import { store } from '../../../store/handle';
import type { ReleaseSummary } from '../../../store/releases';

declare module '../../../editor/config' {
	interface EditorConfig {
		/** The ids of the releases that were live when the editor loaded. */
		liveReleases: string[];
	}
}

/** The ids of the releases that are live, as far as the user knows. */
let liveIds = getConfig().liveReleases ?? [];

const isLive = ( { status }: ReleaseSummary ) => status === 'live';

const hasChanged = ( release: ReleaseSummary ) =>
	isLive( release ) !== liveIds.includes( release.id );

function explain( { status, name }: ReleaseSummary ): string {
	return status === 'live'
		? sprintf(
				/* translators: %s: a release's name. */
				__(
					'The release “%s” has gone live since you opened this editor. Saving is safe, but your edits to anything in the release then reach visitors at once. Save and reload to see it as it is now.',
					'draft-blocks'
				),
				name
			)
		: sprintf(
				/* translators: %s: a release's name. */
				__(
					'The release “%s” has been reverted since you opened this editor. Saving keeps your edits and does not bring the release back. Save and reload to see the content as it is now.',
					'draft-blocks'
				),
				name
			);
}

export async function tellOfReleases(): Promise< void > {
	const tree = selectBlocks( select );
	const fields = tree
		.getClientIdsWithDescendants()
		.map( ( id ) => readFields( tree.getBlockAttributes( id ) ) );
	// A block that a release has published has such an id, which does not say whose it is.
	const holdsPublished = fields.some( ( { id } ) =>
		id?.startsWith( 'rel-' )
	);
	const postId = Number( selectPost( select )?.getCurrentPostId() );
	const holdsMember = ( { id, posts }: ReleaseSummary ) =>
		posts.includes( postId ) ||
		fields.some( ( { release } ) => release === id );

	const known = select( store ).getFetchedReleases();
	if ( known && ! holdsPublished && ! known.some( holdsMember ) ) {
		return;
	}

	const releases = await refreshReleases();
	for ( const release of releases.filter( hasChanged ) ) {
		if (
			holdsMember( release ) ||
			( holdsPublished && ! isLive( release ) )
		) {
			// It stays until it is dismissed: the user may be away.
			void dispatch( noticesStore ).createWarningNotice(
				explain( release ),
				{ id: `draft-blocks/release-${ release.id }` }
			);
		}
	}
	// The list is empty if it has never arrived.
	if ( releases.length ) {
		liveIds = releases.filter( isLive ).map( ( { id } ) => id );
	}
}
