/**
 * The two things that a user can ask for. Each changes all the blocks or none, as one undo step, and says what it did.
 */
import { applyFiltersAsync } from '@wordpress/hooks';
import { __, _n } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { updateBlocks } from '../block-editor';
import type { Registry } from '../block-editor';
import { writeDraft } from './fields';
import { allowsPublishing, explainObstacle } from './obstacles';
import { getDraftParent, getObstacle, isDraftBlock } from './selectors';

/** One id for every outcome, so that the latest replaces the one before. */
const NOTICE_ID = 'draft-blocks/status';

function announce( registry: Registry, message: string ): void {
	void registry
		.dispatch( noticesStore )
		.createSuccessNotice( message, { id: NOTICE_ID, type: 'snackbar' } );
}

function refuse( registry: Registry, reasons: readonly string[] ): void {
	void registry
		.dispatch( noticesStore )
		.createErrorNotice( [ ...new Set( reasons ) ].join( ' ' ), {
			id: NOTICE_ID,
		} );
}

// A check that breaks has not passed, so the draft stays hidden.
async function getPublishErrors( clientIds: string[] ): Promise< string[] > {
	try {
		/**
		 * Lets other code hold back the publishing of blocks. A callback may be async.
		 *
		 * @param {string[]} errors    Sentences for the user. With any at all, nothing is published.
		 * @param {string[]} clientIds The drafts that are about to go live.
		 */
		const errors: unknown = await applyFiltersAsync(
			'draftBlocks.publishErrors',
			[],
			clientIds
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

	// A `publishAt` left over on a live block would publish the new draft unasked.
	updateBlocks( registry, live, ( attributes ) =>
		writeDraft( attributes, true, { publishAt: undefined } )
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
 * Makes drafts live. Every control that publishes in the editor must call this, so that no check is missed.
 *
 * @param registry  From `useRegistry()`.
 * @param clientIds The blocks. Any that is not a draft is left alone.
 * @return Whether anything changed.
 */
export async function publishBlocks(
	registry: Registry,
	clientIds: readonly string[]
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

	// A block may have been removed, or published by a second click, while the checks ran.
	const left = drafts.filter( ( id ) => isDraftBlock( select, id ) );
	if ( ! left.length ) {
		return false;
	}
	updateBlocks( registry, left, ( attributes ) =>
		writeDraft( attributes, false )
	);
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
