/**
 * Asks before a plain save publishes edits on a page that has work in a release still to come.
 */
import { Button, Flex, Modal } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { showDialog } from '../../editor/show-dialog';
import { SINGLE_PRESS } from '../../editor/single-press';
import { isPublicEdit } from '../../model/difference';
import type { ReleaseSummary } from '../../store/releases';
import { refreshReleases } from '../releases/requests';
import { readDifference } from './blocks';
import { showLaterDialog } from './dialog';
import { canSaveForLater, isPublished, type Item } from './items';
import { hasSavedTo } from './save';

// One that is over counts only if it has just been chosen again. After Undo, a plain save would publish what it got.
const isToCome = ( { id, status }: ReleaseSummary ) =>
	status !== 'live' && ( status !== 'reverted' || hasSavedTo( id ) );

async function wouldPublish( items: Item[] ): Promise< boolean > {
	const published = items.filter(
		( item ) =>
			canSaveForLater( item ) &&
			isPublished( { ...item.saved, ...item.edits } )
	);
	const differences = await Promise.all( published.map( readDifference ) );

	return differences.some( ( { edits } ) =>
		[ ...edits.keys() ].some( isPublicEdit )
	);
}

/**
 * Tells whether a plain save may go ahead.
 *
 * @param items The items whose blocks it sends.
 * @param ids   The releases that the page has work in.
 */
export async function confirmPlainSave(
	items: Item[],
	ids: string[]
): Promise< boolean > {
	const releases = items.length ? await refreshReleases() : [];
	const release = releases.find(
		( each ) => ids.includes( each.id ) && isToCome( each )
	);
	// If the edits cannot be compared, the user is asked, and can still save them.
	if ( ! release || ! ( await wouldPublish( items ).catch( () => true ) ) ) {
		return true;
	}

	return showDialog( ( close ) => (
		<Modal
			title={ __( 'Publish now, or later?', 'draft-blocks' ) }
			size="medium"
			onRequestClose={ () => close( false ) }
		>
			<p>
				{ sprintf(
					/* translators: %s: a release's name. */
					__(
						'This page has changes waiting in “%s”. Your latest edits are not part of them, so saving shows them to visitors at once.',
						'draft-blocks'
					),
					release.name
				) }
			</p>
			<Flex justify="end" wrap { ...SINGLE_PRESS }>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => close( true ) }
				>
					{ __( 'Publish these edits now', 'draft-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ () => {
						close( false );
						void showLaterDialog();
					} }
				>
					{ __( 'Save for later', 'draft-blocks' ) }
				</Button>
			</Flex>
		</Modal>
	) );
}
