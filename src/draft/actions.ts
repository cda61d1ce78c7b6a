/**
 * The two things that a user can ask for. Each changes all the blocks or none, as one undo step, and says what it did.
 */
import { applyFiltersAsync } from '@wordpress/hooks';
import { __, _n } from '@wordpress/i18n';
import { selectBlocks, updateBlocks } from '../block-editor';
import type { Registry } from '../block-editor';
import { asPublished } from '../staging/as-published';
import { now } from '../staging/dates';
import { withStaging } from '../staging/load';
import { readFields, writeDraft } from './fields';
import { announce, refuse } from './notices';
import { allowsPublishing, explainObstacle } from './obstacles';
import { getDraftParent, getObstacle, isDraftBlock } from './selectors';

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
 * Makes blocks drafts. Those that already are keep their schedules.
 *
 * @param registry  From `useRegistry()`.
 * @param clientIds The blocks.
 * @return Whether anything changed.
 */
export function draftBlocks(
	registry: Registry,
	clientIds: readonly string[]
): boolean {
	const { select } = registry;
	const live = clientIds.filter( ( id ) => ! isDraftBlock( select, id ) );
	if ( ! live.length ) {
		return false;
	}

	const obstacles = live.flatMap( ( id ) => getObstacle( select, id ) ?? [] );
	if ( obstacles.length ) {
		refuse( registry, [
			__( 'Nothing was set as a draft.', 'draft-blocks' ),
			...obstacles.map( explainObstacle ),
		] );
		return false;
	}

	// A `publishAt` left over on a live block would publish the new draft unasked, and a `replaces` would swap it.
	updateBlocks( registry, live, ( attributes ) =>
		writeDraft( attributes, true, {
			publishAt: undefined,
			replaces: undefined,
			base: undefined,
		} )
	);
	announce(
		registry,
		_n(
			'The block will be hidden from visitors when you save.',
			'The blocks will be hidden from visitors when you save.',
			live.length,
			'draft-blocks'
		)
	);
	return true;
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
