/**
 * Asks before a plain save publishes edits that were made inside a draft, or on a page that has work in a release still to come.
 */
import { Button, Flex, Modal } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Item } from '../../editor/items';
import { getBlockTitle } from '../../editor/markup';
import { showDialog } from '../../editor/show-dialog';
import { SINGLE_PRESS } from '../../editor/single-press';
import { isPublicEdit } from '../../model/difference';
import type { ReleaseSummary } from '../../store/releases';
import { refreshReleases } from '../releases/requests';
import { readDifference } from './blocks';
import { showLaterDialog } from './dialog';
import { hasEditedBlocks } from './edits';
import { hasSavedTo } from './save';
import { compareItem } from './values';

// One that is over counts only if it has just been chosen again. After Undo, a plain save would publish what it got.
const isToCome = ( { id, status }: ReleaseSummary ) =>
	status !== 'live' && ( status !== 'reverted' || hasSavedTo( id ) );

async function wouldPublish( item: Item ): Promise< boolean > {
	const edits = hasEditedBlocks( item )
		? ( await readDifference( item ) ).edits.keys()
		: [];

	return (
		[ ...edits ].some( isPublicEdit ) ||
		( await compareItem( item ) ).values.length > 0
	);
}

async function explainRelease( items: Item[], ids: string[] ) {
	const release = ( await refreshReleases() ).find(
		( each ) => ids.includes( each.id ) && isToCome( each )
	);
	if ( ! release ) {
		return undefined;
	}
	// If the edits cannot be compared, the user is asked, and can still save them.
	const answers = await Promise.all(
		items.map( ( item ) => wouldPublish( item ).catch( () => true ) )
	);

	return answers.includes( true )
		? sprintf(
				/* translators: %s: a release's name. */
				__(
					'This page has changes waiting in “%s”. Your latest edits are not part of them, so saving shows them to visitors at once.',
					'draft-blocks'
				),
				release.name
			)
		: undefined;
}

const explainDraft = ( type: string ) =>
	sprintf(
		/* translators: %s: The name of a block type, such as "Site Title" or "Navigation". */
		__(
			'What the draft “%s” block shows is stored outside the draft, so saving makes your edit to it public at once.',
			'draft-blocks'
		),
		getBlockTitle( type )
	);

/**
 * Tells whether a plain save may go ahead.
 *
 * @param items  The public items, with the edits that it sends.
 * @param ids    The releases that the page has work in.
 * @param drafts The types of the draft blocks in which some of the edits were made.
 */
export async function confirmPlainSave(
	items: Item[],
	ids: string[],
	drafts: string[]
): Promise< boolean > {
	const reasons = drafts.length
		? [ ...new Set( drafts ) ].map( explainDraft )
		: [ ( await explainRelease( items, ids ) ) ?? [] ].flat();
	if ( ! reasons.length ) {
		return true;
	}

	return showDialog( ( close ) => (
		<Modal
			title={ __( 'Publish now, or later?', 'draft-blocks' ) }
			size="medium"
			onRequestClose={ () => close( false ) }
		>
			{ reasons.map( ( reason ) => (
				<p key={ reason }>{ reason }</p>
			) ) }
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
