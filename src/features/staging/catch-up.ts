/**
 * Makes the changes in the editor that the server makes when their time comes, on the blocks as they are being edited.
 */
import { __, _n, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { allowsPublishing } from '../draft/obstacles';
import { getObstacle } from '../draft/selectors';
import { toMarkup } from '../../editor/markup';
import { selectBlocks, selectPost, type Registry } from '../../editor/stores';
import { countAsSaved, findUnsaved } from '../../editor/unsaved';
import { isStagedChange, readFields } from '../../model/fields';
import { formatTime } from '../../model/site-time';
import { compareDue } from '../../model/swap';
import { applyChange } from './apply-publishing';
import { findPair } from './find-pair';
import { findDueBlocks } from './due-blocks';

// The server keeps a replaced block in a revision, but it has never seen the edits that are not saved yet.
function findEditedLiveBlock(
	registry: Registry,
	clientId: string
): string | undefined {
	const pair = findPair( registry, clientId );
	if ( ! pair ) {
		return undefined;
	}
	const saved = selectPost( registry.select )?.getCurrentPostAttribute(
		'content'
	);
	// With no fingerprint to go by, only a block that is just as it was saved counts as unedited.
	const isUnknown =
		! readFields( pair.change.attributes ).base &&
		! saved?.includes( toMarkup( pair.live ) );

	return pair.isOutdated || isUnknown ? pair.live.clientId : undefined;
}

function findNext( { select }: Registry, since: number, until: number ) {
	const { getBlockAttributes } = selectBlocks( select );

	// What is not saved from this editor, such as the template around a post, is left alone.
	return findDueBlocks( select, since, until )
		.filter( ( { clientId } ) =>
			allowsPublishing( getObstacle( select, clientId ) )
		)
		.sort( ( a, b ) =>
			compareDue(
				getBlockAttributes( a.clientId ),
				getBlockAttributes( b.clientId )
			)
		)[ 0 ];
}

/** Carries out every schedule that came due after `since` and by `until`, as one undo step, and says so. */
export function catchUp(
	registry: Registry,
	since: number,
	until: number
): void {
	const wasSaved = ! findUnsaved( registry ).length;
	const changed = new Set< string >();
	let last = 0;
	let hasKeptEdits = false;

	registry.batch( () => {
		for ( let next; ( next = findNext( registry, since, until ) ); ) {
			const { clientId, time } = next;
			const edited = findEditedLiveBlock( registry, clientId );
			applyChange( registry, clientId, time, !! edited );
			changed.add( clientId );
			// The other version of a temporary change stays in any case, and still as one of the pair.
			hasKeptEdits ||=
				!! edited &&
				! isStagedChange(
					selectBlocks( registry.select ).getBlockAttributes( edited )
				);
			last = time;
		}
	} );
	if ( ! changed.size ) {
		return;
	}
	// The server makes the same changes, so there is nothing to save, unless the editor has kept more than it does.
	const caughtUp = wasSaved && ! hasKeptEdits ? findUnsaved( registry ) : [];
	countAsSaved( registry, caughtUp );

	const sentences = [
		sprintf(
			/* translators: 1: a date and time. 2: a number of blocks. */
			_n(
				'A scheduled time has passed (%1$s), and the editor has updated %2$d block to match.',
				'A scheduled time has passed (%1$s), and the editor has updated %2$d blocks to match.',
				changed.size,
				'draft-blocks'
			),
			formatTime( last ),
			changed.size
		),
		hasKeptEdits &&
			__(
				'A replaced block had been edited, so it stays as a draft.',
				'draft-blocks'
			),
		! caughtUp.length &&
			__(
				'Your unsaved edits are kept. Those in live blocks reach visitors when you save.',
				'draft-blocks'
			),
	];
	// It stays until it is dismissed: the user may be away when the time passes.
	void registry
		.dispatch( noticesStore )
		.createInfoNotice( sentences.filter( Boolean ).join( ' ' ), {
			id: 'draft-blocks/caught-up',
		} );
}
