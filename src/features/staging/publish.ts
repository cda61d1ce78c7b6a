/**
 * Publishes blocks: all of them or none, as one undo step, with a notice that says what was done.
 */
import { applyFiltersAsync } from '@wordpress/hooks';
import { __, _n } from '@wordpress/i18n';
import { explainObstacles } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { isDraftBlock } from '../draft/selectors';
import { announce, refuse } from '../../editor/notices';
import { onDemand } from '../../editor/on-demand';
import { selectBlocks, type Registry } from '../../editor/stores';
import {
	isDraft,
	isStagedChange,
	isStagedRemoval,
	isWaitingOriginal,
} from '../../model/fields';
import { applyPublishing } from './apply-publishing';
import { isWaiting } from '../draft/live-release';

const withReview = onDemand(
	() => import( /* webpackChunkName: "staging" */ './review' )
);

/**
 * Asks why drafts and staged removals may not be published together. A check that breaks has not passed, so the draft stays hidden.
 *
 * @param time The Unix time for which they are being scheduled.
 */
export async function getPublishErrors(
	drafts: string[],
	removals: string[],
	time?: number
): Promise< string[] > {
	try {
		// The checklist's own filter. Taking a block away can leave a fault too.
		const faults: unknown = await applyFiltersAsync(
			'draftBlocks.checkErrors',
			[],
			[ ...drafts, ...removals ],
			time
		);
		/**
		 * Lets other code hold back the publishing of blocks. A callback may be async.
		 *
		 * @param {string[]} errors    Sentences for the user. With any at all, nothing is published.
		 * @param {string[]} clientIds The drafts that are about to go live, or to be scheduled.
		 * @param {number}   [time]    The Unix time for which they are being scheduled.
		 */
		const errors: unknown = drafts.length
			? await applyFiltersAsync(
					'draftBlocks.publishErrors',
					faults,
					[ ...drafts ],
					time
				)
			: faults;
		return [ errors ?? [] ].flat().map( String );
	} catch ( error ) {
		return [
			__( 'A check could not be run.', 'draft-blocks' ),
			error instanceof Error ? error.message : '',
		];
	}
}

function describePublishing(
	{ select }: Registry,
	clientIds: string[]
): string {
	const drafts = clientIds.filter( ( id ) => isDraftBlock( select, id ) );
	if ( ! drafts.length ) {
		return _n(
			'The block will be hidden from visitors when you save.',
			'The blocks will be hidden from visitors when you save.',
			clientIds.length,
			'draft-blocks'
		);
	}
	if ( drafts.length < clientIds.length ) {
		return __( 'The changes will go live when you save.', 'draft-blocks' );
	}
	// A draft around them may be published along with them.
	const staysHidden = ( id: string ) =>
		selectBlocks( select )
			.getBlockParents( id )
			.some(
				( parent ) =>
					isDraftBlock( select, parent ) &&
					! drafts.includes( parent )
			);

	return drafts.every( staysHidden )
		? __(
				'This stays hidden until the draft around it is published.',
				'draft-blocks'
			)
		: _n(
				'The block will go live when you save.',
				'The blocks will go live when you save.',
				drafts.length,
				'draft-blocks'
			);
}

/**
 * Makes drafts live, swaps staged changes and hides staged removals. Every control that publishes in the editor must
 * call this, so that no check is missed.
 *
 * @param registry           From `useRegistry()`.
 * @param clientIds          The blocks. Any that has nothing to publish is left alone.
 * @param options            How to go about it.
 * @param options.isReviewed Whether the user has just compared the staged changes with their live blocks.
 * @return Whether anything changed.
 */
export async function publishBlocks(
	registry: Registry,
	clientIds: readonly string[],
	{ isReviewed = false } = {}
): Promise< boolean > {
	const { select } = registry;
	const { getBlockAttributes } = selectBlocks( select );
	const isPending = ( id: string ) => {
		const attributes = getBlockAttributes( id );
		// Publishing many blocks must not end an offer early. What waits for its end comes back when it alone is chosen.
		return isWaiting( attributes )
			? clientIds.length === 1
			: isDraft( attributes ) || isStagedRemoval( attributes );
	};
	const pending = clientIds.filter( isPending );
	const drafts = pending.filter( ( id ) => isDraftBlock( select, id ) );

	const errors = explainObstacles(
		select,
		pending,
		( obstacle ) => ! allowsPublishing( obstacle )
	);
	if (
		! pending.length &&
		clientIds.some( ( id ) =>
			isWaitingOriginal( getBlockAttributes( id ) )
		)
	) {
		errors.push(
			__(
				'To end a temporary change early, select only its original and publish that.',
				'draft-blocks'
			)
		);
	}
	if ( pending.length && ! errors.length ) {
		const removals = pending.filter(
			( id ) => ! isDraftBlock( select, id )
		);
		errors.push( ...( await getPublishErrors( drafts, removals ) ) );
	}
	if ( errors.length ) {
		refuse( registry, [
			__( 'Nothing was published.', 'draft-blocks' ),
			...errors,
		] );
		return false;
	}

	const staged = drafts.filter( ( id ) =>
		isStagedChange( getBlockAttributes( id ) )
	);
	const isCleared =
		! staged.length ||
		( await withReview( registry, ( { confirmSwaps } ) =>
			confirmSwaps( registry, staged, isReviewed )
		) );

	// A block may have been removed, or published by a second click, while the checks ran.
	const left = pending.filter(
		( id ) =>
			isPending( id ) &&
			isDraftBlock( select, id ) === drafts.includes( id )
	);
	if ( ! isCleared || ! left.length ) {
		return false;
	}
	const message = describePublishing( registry, left );
	applyPublishing( registry, left );
	announce( registry, message );
	return true;
}
