/**
 * Works out which blocks visitors see, now and later. The twin of includes/checklist/outline.php.
 */
import {
	isDraft,
	isStagedRemoval,
	readFields,
	type Attributes,
} from '../../../model/fields';
import { getDueTime, getEntryState, isMember } from '../../../model/schedule';
import { asOf } from '../../../model/as-of';
import { readFacts, type Facts } from './html-facts';
import type { SourceBlock } from './source-block';

export interface OutlineBlock extends SourceBlock {
	facts: Facts;
	/** Whether some of its content is filled in when it is rendered, from a custom field for instance. */
	isBound: boolean;
	/** Whether visitors see it now. */
	isLive: boolean;
	/** Whether they see it once every scheduled draft is published. */
	isLiveLater: boolean;
	/** Whether it is a draft with no schedule or release, and not inside another such draft. */
	staysHidden: boolean;
}

const factsCache = new WeakMap< Attributes, Facts >();

const isScheduled = ( attributes: Attributes ) =>
	getEntryState( attributes ) === 'scheduled';

function replacedLater( blocks: SourceBlock[] ): string[] {
	return blocks.flatMap( ( { attributes, innerBlocks } ) => {
		if ( ! isDraft( attributes ) ) {
			return replacedLater( innerBlocks );
		}
		const { replaces } = readFields( attributes );
		return isScheduled( attributes )
			? replacedLater( innerBlocks ).concat( replaces || [] )
			: [];
	} );
}

/**
 * Lists the blocks, parents before their children, but for those that core's own Hide keeps from everyone.
 *
 * @param date The post's own date as a Unix time, if that is still to come. "Now" is then that date.
 */
export function outline(
	source: SourceBlock[],
	date?: number
): OutlineBlock[] {
	const blocks = date ? asOf( source, date ) : source;
	const replaced = new Set< unknown >( replacedLater( blocks ) );
	const nodes: OutlineBlock[] = [];

	// The flags say whether the block's parent is seen now, after the schedules, and after the releases too.
	function visit(
		block: SourceBlock,
		now: boolean,
		later: boolean,
		released: boolean
	) {
		const { attributes } = block;
		const metadata: Attributes = Object( attributes.metadata );
		if ( metadata.blockVisibility === false ) {
			return;
		}
		const draft = isDraft( attributes );
		const isLive = now && ! draft;
		const isLiveLater =
			later &&
			( draft
				? isScheduled( attributes )
				: ! (
						isStagedRemoval( attributes ) &&
						getDueTime( attributes )
					) && ! replaced.has( readFields( attributes ).id ) );
		const isReachable = now || later || released;
		const isReleased = isMember( attributes )
			? isReachable
			: released && ( ! draft || isScheduled( attributes ) );
		const facts = factsCache.get( attributes ) ?? readFacts( block.html );
		factsCache.set( attributes, facts );

		nodes.push( {
			...block,
			facts,
			isBound: Object.keys( Object( metadata.bindings ) ).length > 0,
			isLive,
			isLiveLater,
			staysHidden: draft && isReachable && ! isLiveLater && ! isReleased,
		} );
		block.innerBlocks.forEach( ( child ) =>
			visit( child, isLive, isLiveLater, isReleased )
		);
	}

	blocks.forEach( ( block ) => visit( block, true, true, false ) );
	return nodes;
}
