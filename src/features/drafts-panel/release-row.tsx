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

/** Gives the open post's status if the user may publish it, and otherwise nothing. A template's id is no number. */
export function usePublishableStatus(): string {
	return useSelect( ( select ) => {
		const { id, status, _links } = Object(
			select( editorStore ).getCurrentPost()
		);
		return id > 0 && _links?.[ 'wp:action-publish' ] ? status : '';
	}, [] );
}

export function choosePostRelease(): void {
	import( /* webpackChunkName: "whole-post" */ './whole-post' ).then(
		( { showWholePostDialog } ) => showWholePostDialog(),
		notifyLoadFailure
	);
}

export function ReleaseRow() {
	const isWaiting = /draft|pending/.test( usePublishableStatus() );
	const postId = useSelect(
		( select ) => select( editorStore ).getCurrentPostId(),
		[]
	);
	// A site that uses no releases gets no row. There, the Drafts panel offers to make the first.
	const releases = useSelect(
		( select ) => {
			const { getFetchedReleases, getReleases } = select( store );
			return (
				isWaiting &&
				( getFetchedReleases() ?? ( hasReleases() && getReleases() ) )
			);
		},
		[ isWaiting ]
	);
	if ( ! releases || ! releases.length ) {
		return null;
	}
	const release = releases.find( ( { posts } ) =>
		posts.includes( Number( postId ) )
	);

	return <ReleaseStatus release={ release } onChoose={ choosePostRelease } />;
}
