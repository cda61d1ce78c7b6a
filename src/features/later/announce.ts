import apiFetch from '@wordpress/api-fetch';
import { dispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { listUnsaved } from '../../editor/items';
import type { ReleaseSummary } from '../../store/releases';
import { getReleaseAddress } from '../releases/describe';
import { getReleasePath } from '../releases/requests';
import type { Release } from '../releases/screen/types';

// With this id, it takes the place of core's notice of a save that was held back.
const SNACKBAR = { id: 'site-editor-save-success', type: 'snackbar' } as const;

export function announceDraftsSaved(): void {
	void dispatch( noticesStore ).createSuccessNotice(
		__( 'Drafts saved.', 'draft-blocks' ),
		SNACKBAR
	);
}

/** Links to the release, and warns if something would keep it from going live, such as a required check. */
export async function announceSaved( {
	id,
	name,
}: ReleaseSummary ): Promise< void > {
	const notices = dispatch( noticesStore );
	const actions = [
		{
			label: __( 'View release', 'draft-blocks' ),
			url: getReleaseAddress( id ),
		},
	];
	const message = listUnsaved().length
		? sprintf(
				/* translators: %s: a release's name. */
				__(
					'Saved to “%s”. Your other edits are still unsaved.',
					'draft-blocks'
				),
				name
			)
		: sprintf(
				/* translators: %s: a release's name. */
				__( 'Saved to “%s”.', 'draft-blocks' ),
				name
			);
	void notices.createSuccessNotice( message, {
		...SNACKBAR,
		actions,
	} );
	void notices.removeNotice( 'draft-blocks/status' );

	// The edits are saved either way, and the release's own screen lists its problems too.
	const { problems } = await apiFetch< Pick< Release, 'problems' > >( {
		path: getReleasePath( id ),
	} ).catch( () => ( { problems: [] } ) );
	const obstacle = problems.find( ( { blocking } ) => blocking );
	if ( obstacle ) {
		void notices.createWarningNotice(
			sprintf(
				/* translators: 1: a release's name. 2: a sentence with the reason. */
				__(
					'“%1$s” cannot go live as it stands. %2$s',
					'draft-blocks'
				),
				name,
				obstacle.message
			),
			{ id: 'draft-blocks/status', actions }
		);
	}
}
