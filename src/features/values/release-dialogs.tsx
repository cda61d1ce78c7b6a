/**
 * Chooses a release for a value. The release stores that, so it needs no save.
 */
import { Modal } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { getRoute } from '../../editor/items';
import { showDialog } from '../../editor/show-dialog';
import type { ReleaseSummary } from '../../store/releases';
import type { Value } from '../../store/values';
import { ReleaseForm } from '../releases/release-form';
import { moveValue } from './change';
import { listOpen, refreshValues, stageValues } from './requests';

async function takeOffline( { id, name }: ReleaseSummary ) {
	const [ route = '' ] = listOpen().map( getRoute );
	await stageValues( id, route, [ { path: [ 'status' ], value: 'draft' } ] );
	await refreshValues();
	void dispatch( noticesStore ).createSuccessNotice(
		sprintf(
			/* translators: %s: a release's name. */
			__( 'This will go offline with “%s”.', 'draft-blocks' ),
			name
		),
		{ id: 'draft-blocks/status', type: 'snackbar' }
	);
}

function chooseRelease(
	title: string,
	explanation: string,
	onChoose: ( release: ReleaseSummary ) => unknown
): Promise< boolean > {
	return showDialog( ( close ) => (
		<Modal
			title={ title }
			size="medium"
			onRequestClose={ () => close( false ) }
		>
			<ReleaseForm
				submitLabel={ __( 'Apply', 'draft-blocks' ) }
				onChoose={ onChoose }
				onClose={ () => close( true ) }
			>
				{ explanation }
			</ReleaseForm>
		</Modal>
	) );
}

/** Has a release take the open post offline, by staging its status. */
export const showOfflineDialog = () =>
	chooseRelease(
		__( 'Take offline with a release', 'draft-blocks' ),
		__(
			'This stays published until the release goes live. It then becomes a draft, and is published again when the release is reverted.',
			'draft-blocks'
		),
		takeOffline
	);

export const showJoinDialog = ( staged: Value ) =>
	chooseRelease(
		__( 'Add to a release', 'draft-blocks' ),
		__(
			'Visitors see this value when the release goes live.',
			'draft-blocks'
		),
		( { id } ) => moveValue( staged, id )
	);
