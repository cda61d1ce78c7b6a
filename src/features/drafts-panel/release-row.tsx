/**
 * The row beside a post's status that names the release which publishes it as a whole.
 */
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { hasReleases } from '../draft/release-name';
import { lazyOrNotify, notifyLoadFailure } from '../../editor/lazy-or-notify';
import { store } from '../../store/handle';

const ReleaseStatus = lazyOrNotify(
	async () =>
		(
			await import(
				/* webpackChunkName: "release-status" */ './release-status'
			)
		).ReleaseStatus
);

/** Gives the open post's ID, if it waits to be published and the user may publish it. */
export function useUnpublishedPostId(): number | false {
	return useSelect( ( select ) => {
		const { id, status, _links } = Object(
			select( editorStore ).getCurrentPost()
		);
		return (
			/draft|pending/.test( status ) &&
			!! _links?.[ 'wp:action-publish' ] &&
			id
		);
	}, [] );
}

export function choosePostRelease(): void {
	import( /* webpackChunkName: "whole-post" */ './whole-post' ).then(
		( { showWholePostDialog } ) => showWholePostDialog(),
		notifyLoadFailure
	);
}

export function ReleaseRow() {
	const postId = useUnpublishedPostId();
	// A site that uses no releases gets no row. There, the Drafts panel offers to make the first.
	const releases = useSelect(
		( select ) => {
			const { getFetchedReleases, getReleases } = select( store );
			return (
				postId &&
				( getFetchedReleases() ?? ( hasReleases() && getReleases() ) )
			);
		},
		[ postId ]
	);
	if ( ! releases || ! releases.length ) {
		return null;
	}
	const release = releases.find( ( { posts } ) =>
		posts.includes( Number( postId ) )
	);

	return <ReleaseStatus release={ release } onChoose={ choosePostRelease } />;
}
