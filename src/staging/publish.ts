/**
 * Publishes blocks: all of them or none, as one undo step, with a notice that says what was done.
 */
import { applyFiltersAsync } from '@wordpress/hooks';
import { __, _n } from '@wordpress/i18n';
import { allowsPublishing, explainObstacle } from '../draft/obstacles';
import { getDraftParent, getObstacle, isDraftBlock } from '../draft/selectors';
import { updateBlocks } from '../editor/edit';
import { announce, refuse } from '../editor/notices';
import { selectBlocks, type Registry } from '../editor/stores';
import { asPublished } from '../model/as-published';
import { now } from '../model/dates';
import { readFields } from '../model/fields';
import { withStaging } from './load';

// A check that breaks has not passed, so the draft stays hidden.
export async function getPublishErrors(
	clientIds: string[],
	time?: number
): Promise< string[] > {
	try {
		/**
		 * Lets other code hold back the publishing of blocks. A callback may be async.
		 *
		 * @param {string[]} errors    Sentences for the user. With any at all, nothing is published.
		 * @param {string[]} clientIds The drafts that are about to go live, or to be scheduled.
		 * @param {number}   [time]    The Unix time for which they are being scheduled.
		 */
		const errors: unknown = await applyFiltersAsync(
			'draftBlocks.publishErrors',
			[],
			clientIds,
			time
		);
		return [ errors ?? [] ].flat().map( String );
	} catch ( error ) {
		return [
			__( 'A check could not be run.', 'draft-blocks' ),
			error instanceof Error ? error.message : '',
		];
	}
}

/**
 * Makes drafts live, and swaps staged changes. Every control that publishes in the editor must call this, so that no check is missed.
 *
 * @param registry           From `useRegistry()`.
 * @param clientIds          The blocks. Any that is not a draft is left alone.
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
	const drafts = clientIds.filter( ( id ) => isDraftBlock( select, id ) );
	if ( ! drafts.length ) {
		return false;
	}

	const obstacles = drafts
		.flatMap( ( id ) => getObstacle( select, id ) ?? [] )
		.filter( ( obstacle ) => ! allowsPublishing( obstacle ) );
	const errors = obstacles.length
		? obstacles.map( explainObstacle )
		: await getPublishErrors( [ ...drafts ] );
	if ( errors.length ) {
		refuse( registry, [
			__( 'Nothing was published.', 'draft-blocks' ),
			...errors,
		] );
		return false;
	}

	const staged = drafts.filter(
		( id ) =>
			readFields( selectBlocks( select ).getBlockAttributes( id ) )
				.replaces !== undefined
	);
	const swap =
		staged.length > 0 &&
		( await withStaging(
			registry,
			async ( { clearSwaps, applyPublishing } ) =>
				( await clearSwaps( registry, staged, isReviewed ) ) &&
				applyPublishing
		) );
	if ( staged.length && ! swap ) {
		return false;
	}

	// A block may have been removed, or published by a second click, while the checks ran.
	const left = drafts.filter( ( id ) => isDraftBlock( select, id ) );
	if ( ! left.length ) {
		return false;
	}
	if ( swap ) {
		swap( registry, left );
	} else {
		updateBlocks( registry, left, ( attributes ) =>
			asPublished( attributes, now() )
		);
	}
	announce(
		registry,
		left.every( ( id ) => getDraftParent( select, id ) )
			? __(
					'This stays hidden until the draft around it is published.',
					'draft-blocks'
				)
			: _n(
					'The block will go live when you save.',
					'The blocks will go live when you save.',
					left.length,
					'draft-blocks'
				)
	);
	return true;
}
