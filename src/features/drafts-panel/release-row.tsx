/**
 * The row beside a post's status that names the release which publishes it as a whole.
 */
import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { PluginPostStatusInfo, store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { hasReleases } from '../draft/release-name';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { store } from '../../store/handle';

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

	return (
		<>
			<PluginPostStatusInfo className="draft-blocks-release-row">
				<span id="draft-blocks-release-row">
					{ __( 'Release', 'draft-blocks' ) }
				</span>
				<Button
					size="compact"
					variant="tertiary"
					aria-describedby="draft-blocks-release-row"
					onClick={ choosePostRelease }
				>
					{ release?.name ?? __( 'None', 'draft-blocks' ) }
				</Button>
			</PluginPostStatusInfo>
			{ release && (
				<PluginPostStatusInfo className="draft-blocks-release-note">
					{ __(
						'Autosaves count here: what you type can go live with the release, even if you do not save.',
						'draft-blocks'
					) }
				</PluginPostStatusInfo>
			) }
		</>
	);
}
