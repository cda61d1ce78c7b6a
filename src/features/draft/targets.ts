/**
 * Works out which blocks a schedule is for, from those that were selected.
 */
import { getDraftParent } from './selectors';
import { locate } from '../../editor/locate';
import { getLiveRelease } from './live-release';
import { nameBlock } from './name-block';
import type { Select } from '../../editor/stores';
import type { PlacedBlock } from '../../model/blocks';
import { isDraft, isWaitingOriginal, readFields } from '../../model/fields';
import { findChanges, findLiveBlock } from '../../model/links';
import { getKind, readPlan, type Kind, type Plan } from '../../model/plan';
import { readSchedule } from '../../model/schedule';

export interface Target {
	clientId: string;
	/** Its name for people. */
	title: string;
	kind: Kind;
	/** What is planned for it so far. */
	plan: Plan;
	/** For a staged change: the end that it takes over from its live block, unless it gets its own. */
	inherited: Plan;
	/** The id of the release that it is in. */
	release: string | undefined;
	isInsideDraft: boolean;
	/** Whether a live release has published or hidden it. */
	isReleased: boolean;
}

function toTarget(
	select: Select,
	all: PlacedBlock[],
	placed: PlacedBlock
): Target {
	const { clientId, attributes } = placed.block;
	const live = isDraft( attributes )
		? findLiveBlock( all, placed )
		: undefined;
	// A change whose live version is gone has no original to bring back.
	const kind =
		isDraft( attributes ) && ! live ? 'draft' : getKind( attributes );

	return {
		clientId,
		title: nameBlock( select, clientId ),
		kind,
		plan: readPlan( kind, readSchedule( attributes ) ),
		inherited: readPlan(
			'live',
			readSchedule( live?.block.attributes ?? null )
		),
		release: readFields( attributes ).release,
		isInsideDraft: !! getDraftParent( select, clientId ),
		isReleased: !! getLiveRelease( attributes ),
	};
}

/**
 * A live block gives way to its staged change if that is selected too, or scheduling the pair would hide both. It
 * always gives way to the original that waits to come back, whose date is the one that ends it.
 */
export function findTargets(
	select: Select,
	clientIds: readonly string[]
): Target[] {
	const targets = clientIds.flatMap( ( clientId ) => {
		const found = locate( select, clientId );
		if ( ! found ) {
			return [];
		}
		const change = findChanges( ...found ).find(
			( { block } ) =>
				clientIds.includes( block.clientId ) ||
				isWaitingOriginal( block.attributes )
		);
		return toTarget( select, found[ 0 ], change ?? found[ 1 ] );
	} );

	return [
		...new Map(
			targets.map( ( each ) => [ each.clientId, each ] )
		).values(),
	];
}
